import * as Plot from "@observablehq/plot";
import { type Graphs, whyNoDensity } from "../../model/graphs/curves";
import { byId } from "../dom";
import { densityRange, marginFor, originOf, scale, variableScale } from "./axes";
import { drawFigure, drawReason, horizontalRoom, type Key, verticalRoom } from "./figure";

interface Line {
  readonly name: string;
  readonly values: Float64Array;
  /** Its place among the pens. */
  readonly pen: number;
}

interface Chart {
  readonly title: string;
  readonly range: [number, number];
  readonly lines: Line[];
  /** Whether these are densities or masses, which go over the histogram. */
  readonly isDensity: boolean;
}

const PENS = [{ swatch: "first" }, { swatch: "second", dash: "6 4" }, { swatch: "third", dash: "1 4" }] as const;

const isMarked = ({ x, frame }: Graphs): boolean => x >= frame.low && x <= frame.high;

function marksOf(graphs: Graphs, { range: [bottom, top], lines, isDensity }: Chart): Plot.Markish[] {
  const { frame, scales, histogram, x: chosen } = graphs;
  const origin = originOf(frame);
  const [xs, edges] = [frame.xs, frame.edges].map((points) => points.map((x) => x - origin));
  // Values off the scale are brought near it and clipped, so that a curve leaves the graph in the right direction.
  const place = (y: number): number => (scales.logY && y <= 0 ? NaN : Math.min(Math.max(y, bottom / 4), 2 * top));
  const pointsOf = ({ values }: Line): number[][] => xs.map((x, i) => [x, place(values[i])]);
  const bars = (ends: number[], heights: ArrayLike<number>, style: Plot.RectOptions): Plot.Markish => {
    const bins = Array.from(heights).flatMap((y, i) => (y > bottom ? [[ends[i], ends[i + 1], place(y)]] : []));
    return Plot.rect(bins, { x1: "0", x2: "1", y1: bottom, y2: "2", insetLeft: ends.length > 80 ? 0 : 0.5, ...style });
  };

  const shade = { fill: "var(--shade)", ariaDescription: "P[X > x]" };
  const shading = (): Plot.Markish => {
    const masses = frame.xs.map((x, i) => (x > chosen ? lines[0].values[i] : 0));
    const between = [xs[0] - 0.5, ...xs.map((x, i) => (x + (xs[i + 1] ?? x + 1)) / 2)];
    const tail = pointsOf(lines[0]).filter((_, i) => frame.xs[i] >= chosen);
    return frame.discrete ? bars(between, masses, shade) : Plot.areaY(tail, { x: "0", y1: bottom, y2: "1", ...shade });
  };

  const drawn = lines.map((line): Plot.Markish => {
    const pen = PENS[line.pen];
    const colour = `var(--${pen.swatch})`;
    const points = pointsOf(line);
    const stroke = { stroke: colour, strokeWidth: 2, strokeDasharray: "dash" in pen ? pen.dash : undefined };
    if (!frame.discrete) return Plot.line(points, stroke);
    // Crowded stems would hide the histogram and the shading.
    const isCrowded = points.length > 40;
    const dots = Plot.dot(points, { fill: colour, r: isCrowded ? 1.6 : 3 });
    const stems = Plot.ruleX(points, { x: "0", y1: bottom, y2: "1", stroke: colour, strokeWidth: 1.5 });
    if (isDensity) return [isCrowded ? null : stems, dots];
    const last = [frame.high - origin, points[points.length - 1][1]];
    return [Plot.line([...points, last], { ...stroke, strokeWidth: 1.5, curve: "step-after" }), dots];
  });
  return [
    isDensity && histogram
      ? bars(edges, histogram.heights, { fill: "var(--bars)", ariaDescription: histogram.name })
      : null,
    isDensity && chosen < frame.high ? shading() : null,
    Plot.ruleY([bottom], { strokeOpacity: 0.4 }),
    isMarked(graphs) ? Plot.ruleX([chosen - origin], { stroke: "var(--marker)", strokeWidth: 1.5 }) : null,
    drawn,
  ];
}

function keysOf(graphs: Graphs, { lines, isDensity }: Chart): Key[] {
  const { histogram, x, frame } = graphs;
  const named = lines.filter(({ pen }, i) => pen === i);
  const keys = named.map(({ name, pen }): Key => ({ name, swatch: PENS[pen].swatch }));
  if (isDensity && histogram) keys.push({ name: histogram.name, swatch: "bars" });
  if (isMarked(graphs)) keys.push({ name: `x = ${x}`, swatch: "marker" });
  if (isDensity && x < frame.high) keys.push({ name: "P[X > x]", swatch: "shade" });
  return keys;
}

function draw(target: HTMLElement, graphs: Graphs, chart: Chart): void {
  const [low, high] = chart.range;
  const y = scale({ low, high, log: graphs.scales.logY }, verticalRoom(target), false);
  drawFigure(target, chart.title, keysOf(graphs, chart), {
    marginLeft: marginFor(y),
    x: variableScale(graphs.frame, horizontalRoom(target, marginFor(y)), true),
    y: { ...y, insetTop: 5, insetBottom: 4 },
    marks: marksOf(graphs, chart),
  });
}

/** Draws the density or the masses, over the histogram. */
export function drawDensity(target: HTMLElement, graphs: Graphs): void {
  const { frame, curves } = graphs;
  const title = frame.discrete ? "Probability mass" : frame.log ? "Density of log₁₀ x" : "Density";
  const lines = curves.map(({ name, pdf }, pen) => ({ name, values: pdf, pen }));
  const reason = whyNoDensity(graphs);
  if (reason) drawReason(target, reason);
  else draw(target, graphs, { title, range: densityRange(graphs), lines, isDensity: true });
}

/** Draws the cdf. A log scale shows only its lower tail, so there the upper tail is drawn too. */
export function drawCumulative(target: HTMLElement, graphs: Graphs): void {
  const { curves, scales } = graphs;
  const isAlone = curves.length === 1;
  const lower = curves.map(({ name, cdf }, pen) => ({ name: isAlone ? "P[X ≤ x]" : name, values: cdf, pen }));
  const upper = curves.map(({ sf }, pen) => ({ name: "P[X > x]", values: sf, pen: isAlone ? 1 : pen }));
  const least = Math.min(0.1, ...[...curves[0].cdf, ...curves[0].sf].filter((p) => p > 1e-30));
  const chart: Omit<Chart, "isDensity"> = scales.logY
    ? { title: "Lower tail (rising) and upper tail (falling)", range: [least, 1], lines: [...lower, ...upper] }
    : { title: "Cumulative probability", range: [0, 1], lines: lower };
  draw(target, graphs, { ...chart, isDensity: false });
}

/** Draws each graph into the element with its id, or gives there the reason that there is none. */
export function drawAll<G extends Graphs>(
  graphs: G | string,
  drawers: Record<string, (target: HTMLElement, graphs: G) => void>,
  warnings: string[] = [],
): void {
  byId("notes").textContent = [...warnings, ...(typeof graphs === "string" ? [] : graphs.notes)].join(" ");
  for (const [id, draw] of Object.entries(drawers)) {
    if (typeof graphs === "string") drawReason(byId(id), graphs);
    else draw(byId(id), graphs);
  }
}
