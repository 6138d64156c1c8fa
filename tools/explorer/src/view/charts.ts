import * as Plot from "@observablehq/plot";
import type { Graphs } from "../model/graphs";
import { densityRange, horizontal, originOf, scale } from "./axes";
import { element } from "./dom";

interface Line {
  readonly name: string;
  readonly values: Float64Array;
}

interface Chart {
  readonly description: string;
  readonly range: [number, number];
  readonly lines: Line[];
  /** Whether these are densities or masses, which go over the histogram. */
  readonly isDensity: boolean;
}

const PENS = [
  { colour: "var(--first)", dash: undefined, border: "2px solid" },
  { colour: "var(--second)", dash: "6 4", border: "2px dashed" },
  { colour: "var(--third)", dash: "1 4", border: "2px dotted" },
];

function keyEntry(name: string, pen: string): HTMLElement {
  const entry = element("span", {}, name);
  entry.style.setProperty("--pen", pen);
  return entry;
}

function marksOf({ frame, logY, histogram, x: chosen }: Graphs, { range, lines, isDensity }: Chart): Plot.Markish[] {
  const origin = originOf(frame);
  const [xs, edges] = [frame.xs, frame.edges].map((points) => points.map((x) => x - origin));
  const [bottom, top] = range;
  // Values off the scale are brought near it and clipped, so that a curve leaves the graph in the right direction.
  const place = (y: number): number => (logY && y <= 0 ? NaN : Math.min(Math.max(y, bottom / 4), 2 * top));
  const pointsOf = ({ values }: Line): number[][] => xs.map((x, i) => [x, place(values[i])]);
  const bins = histogram.flatMap((y, i) => (y > bottom ? [[edges[i], edges[i + 1], place(y)]] : []));
  const tail = pointsOf(lines[0]).filter((_, i) => frame.xs[i] > chosen);

  const drawn = lines.map((line, i): Plot.Markish => {
    const { colour, dash } = PENS[i];
    const points = pointsOf(line);
    const pen = { stroke: colour, strokeWidth: 2, strokeDasharray: dash };
    if (!frame.discrete) return Plot.line(points, pen);
    const dots = Plot.dot(points, { fill: colour, r: points.length > 40 ? 1.6 : 3 });
    if (isDensity) return [Plot.ruleX(points, { x: "0", y1: bottom, y2: "1", stroke: colour, strokeWidth: 1.5 }), dots];
    const last = [frame.high - origin, points[points.length - 1][1]];
    return [Plot.line([...points, last], { ...pen, strokeWidth: 1.5, curve: "step-after" }), dots];
  });
  return [
    isDensity ? Plot.rect(bins, { x1: "0", x2: "1", y1: bottom, y2: "2", fill: "var(--draws)", insetLeft: 0.5 }) : null,
    isDensity && !frame.discrete
      ? Plot.areaY(tail, { x: "0", y1: bottom, y2: "1", fill: PENS[0].colour, fillOpacity: 0.22 })
      : null,
    Plot.ruleY([bottom], { strokeOpacity: 0.4 }),
    chosen >= frame.low && chosen <= frame.high ? Plot.ruleX([chosen - origin], { strokeOpacity: 0.45 }) : null,
    drawn,
  ];
}

function draw(target: HTMLElement, graphs: Graphs, chart: Chart): void {
  const width = Math.max(target.clientWidth, 240);
  const svg = Plot.plot({
    ariaLabel: chart.description,
    width,
    height: Math.round(Math.min(Math.max(0.58 * width, 220), 340)),
    marginTop: 12,
    marginRight: 20,
    marginBottom: 38,
    marginLeft: graphs.logY || Math.abs(Math.log10(chart.range[1])) > 1.4 ? 72 : 44,
    clip: true,
    style: { fontSize: "12px" },
    x: { ...horizontal(graphs.frame, width), labelAnchor: "center", labelArrow: "none" },
    y: { ...scale(...chart.range, graphs.logY, 6), grid: true, insetTop: 5, insetBottom: 4 },
    marks: marksOf(graphs, chart),
  });
  svg.setAttribute("role", "img");
  const entries = chart.lines.map(({ name }, i) => keyEntry(name, `${PENS[i].border} ${PENS[i].colour}`));
  if (chart.isDensity && graphs.draws > 0) entries.push(keyEntry(`${graphs.draws} draws`, "10px solid var(--draws)"));
  target.replaceChildren(element("div", { className: "key" }, ...entries), svg);
}

const linesOf = ({ curves }: Graphs, method: "pdf" | "cdf", alone: string): Line[] =>
  curves.map((curve) => ({ name: curves.length > 1 ? curve.name : alone, values: curve[method] }));

/** Draws the density or the masses, over the histogram of the draws. */
export function drawDensity(target: HTMLElement, graphs: Graphs): void {
  const name = graphs.frame.discrete ? "pmf" : "pdf";
  const lines = linesOf(graphs, "pdf", name);
  draw(target, graphs, { description: `Graph of the ${name}`, range: densityRange(graphs), lines, isDensity: true });
}

/** Draws the cdf. A log scale shows only its lower tail, so there the upper tail is drawn too. */
export function drawCumulative(target: HTMLElement, graphs: Graphs): void {
  const { curves, logY } = graphs;
  const lines = linesOf(graphs, "cdf", "cdf");
  if (logY && curves.length === 1) lines.push({ name: "sf", values: curves[0].sf });
  const least = Math.min(0.1, ...[...curves[0].cdf, ...curves[0].sf].filter((p) => p > 1e-30));
  draw(target, graphs, { description: "Graph of the cdf", range: [logY ? least : 0, 1], lines, isDensity: false });
}
