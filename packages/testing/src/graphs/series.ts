import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { checkOptions } from "../options";
import type { Real } from "../precision/big-float";
import { type Axis, canShow, checkAxis, isNarrow, type Ruler, rulerFor } from "./axes";
import { CHARACTER_WIDTH, type Entry, legend, penFor, plainText } from "./legend";

/** One curve, or one set of points. */
export interface Series {
  /** What the legend calls it. A series without a name is left out of the legend. */
  readonly name?: string;
  /** The pairs [x, y], in the order in which a line joins them. */
  readonly points: Iterable<readonly Real[]>;
  /** Overrides the graph's style. */
  readonly style?: "line" | "points";
}

/** Options of every graph. */
export interface PlotOptions {
  /** The text above the graph. */
  readonly title?: string;
  /** The horizontal axis. */
  readonly x?: Axis;
  /** The vertical axis. */
  readonly y?: Axis;
  /** Whether the points are joined. */
  readonly style?: "line" | "points";
  /** In pixels; 760 by default. */
  readonly width?: number;
  /** In pixels; 420 by default. */
  readonly height?: number;
}

/** The names in `PlotOptions`. */
export const PLOT_OPTIONS = ["title", "x", "y", "style", "width", "height"] as const;

type Point = [x: number, y: number];

const GAP: Point = [NaN, NaN];
const MARGIN_BOTTOM = 46;

function draw(points: Point[], { style, colour, dash }: Entry, clip: boolean): Plot.Markish[] {
  const isGap = (index: number): boolean => (points[index] ?? GAP) === GAP;
  // A line through one point alone would not be seen.
  const dots = points.filter((_, i) => !isGap(i) && (style === "points" || (isGap(i - 1) && isGap(i + 1))));
  return [
    style === "line" ? Plot.line(points, { stroke: colour, strokeWidth: 1.75, strokeDasharray: dash, clip }) : null,
    dots.length > 0 ? Plot.dot(dots, { fill: colour, r: dots.length > 100 ? 1.75 : 2.75, clip }) : null,
  ];
}

/** The room that the ticks of the vertical axis need, in pixels. */
function tickWidth({ scale, label }: Ruler): number {
  const [low, high] = scale.domain;
  if (isNarrow(low, high)) {
    return Math.max(label(low).length, label(high).length) * CHARACTER_WIDTH;
  }
  if (scale.type !== "linear") return 6 * CHARACTER_WIDTH;
  const largest = Math.max(Math.abs(low), Math.abs(high));
  const digits = Math.min(13, 2 + Math.max(0, Math.round(Math.log10(largest / (high - low)))));
  const sample = Math.sign(low || 1) * Number(`${(10 / 9).toPrecision(digits)}e${Math.floor(Math.log10(largest))}`);
  return Math.max(4, label(sample).length) * CHARACTER_WIDTH;
}

/**
 * Draws series as a standalone SVG document, with axes and a legend. A point that has no place on the axes, such as
 * NaN, or zero on a logarithmic one, breaks its line, and a note under the graph counts such points.
 */
export function plotSeries(series: readonly Series[], options: PlotOptions = {}): string {
  checkOptions(options, ...PLOT_OPTIONS);
  const { title, x = {}, y = {}, width = 760, height = 420 } = options;
  for (const axis of [x, y]) checkAxis(axis);
  if (!(width >= 200 && height >= 150 && Number.isFinite(width + height))) {
    throw new RangeError(`A graph needs at least 200 by 150 pixels, but has ${width} by ${height}`);
  }
  const curves = series.map(({ points }) =>
    Array.from(points, (pair): Point => {
      const point: Point = [Number(pair[0]), Number(pair[1])];
      return canShow(x, point[0]) && canShow(y, point[1]) ? point : GAP;
    }),
  );
  const all = curves.flat();
  if (all.length === 0) throw new RangeError("There are no points to draw");
  const shown = all.filter((point) => point !== GAP);
  const [xRuler, yRuler] = [x, y].map((axis, i) =>
    rulerFor(
      axis,
      shown.map((point) => point[i]),
    ),
  );
  for (const point of shown) [point[0], point[1]] = [xRuler.place(point[0]), yRuler.place(point[1])];

  const entries = series.map(
    ({ name = "", style = options.style ?? "line" }, i): Entry => ({ name, style, ...penFor(i) }),
  );
  const marginLeft = tickWidth(yRuler) + (y.label ? 40 : 18);
  const marginTop = title ? 44 : 20;
  const key = legend(
    entries.filter(({ name }) => name),
    height - marginTop - MARGIN_BOTTOM,
  );
  const hidden = all.length - shown.length;
  const axis = ({ label }: Axis, ruler: Ruler) =>
    ({
      label: label ? plainText(label) : null,
      labelAnchor: "center",
      labelArrow: "none",
      tickFormat: ruler.label,
      grid: true,
      inset: 6,
      ...ruler.scale,
    }) as const;

  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width,
    height,
    marginTop,
    marginBottom: MARGIN_BOTTOM,
    marginLeft,
    marginRight: Math.min(key.width, width / 2),
    x: { ...axis(x, xRuler), labelOffset: MARGIN_BOTTOM - 8 },
    y: { ...axis(y, yRuler), labelOffset: marginLeft - 8 },
    marks: [
      Plot.frame({ strokeOpacity: 0.4 }),
      curves.map((points, i) => draw(points, entries[i], Boolean(x.domain ?? y.domain))),
      key.marks,
      title ? Plot.text([plainText(title)], { frameAnchor: "top-left", dy: -28, fontSize: 15, fontWeight: 600 }) : null,
      hidden > 0
        ? Plot.text([`${hidden} not drawn`], { frameAnchor: "bottom-right", dy: MARGIN_BOTTOM - 8, fill: "#b00020" })
        : null,
    ],
  });
  return standalone(svg, title);
}

/** Makes the graph readable as a file of its own, also on a dark page. */
function standalone(svg: Element, title: string | undefined): string {
  const prepend = (name: string): Element =>
    svg.insertBefore(svg.ownerDocument.createElementNS("http://www.w3.org/2000/svg", name), svg.firstChild);
  const background = prepend("rect");
  for (const [name, value] of Object.entries({ width: "100%", height: "100%", fill: "white" }))
    background.setAttribute(name, value);
  if (title) prepend("title").textContent = plainText(title);
  const attributes = { xmlns: "http://www.w3.org/2000/svg", color: "#222222", "font-size": "12", role: "img" };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  // Plot numbers its clip paths across calls, and the same graph should be the same file.
  return `${svg.outerHTML.replace(/(id="|"url\(#)plot-clip-\d+/g, "$1plot-clip")}\n`;
}
