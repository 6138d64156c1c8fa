import * as Plot from "@observablehq/plot";
import type { FitGraphs } from "../../model/fitting/fit";
import { LARGEST } from "../../model/graphs/frame";
import { marginFor, originOf, variableScale } from "./axes";
import { drawFigure, horizontalRoom, type Key, verticalRoom } from "./figure";

const KEYS: Key[] = [
  { name: "sorted data", swatch: "dot" },
  { name: "a perfect fit", swatch: "guide" },
];

/** The pixels that keep the extreme points off the edges. */
const INSET = 8;

/** Draws the sorted data against the fitted distribution's quantiles, with the same scale on both axes. */
export function drawQuantilePlot(target: HTMLElement, { pairs, frame }: FitGraphs): void {
  const drawable = pairs.filter((pair) => pair.every((x) => Math.abs(x) < LARGEST && (x > 0 || !frame.log)));
  const [least, greatest] = [Math.min(...drawable.flat()), Math.max(...drawable.flat())];
  const span = least < greatest ? { ...frame, low: least, high: greatest } : frame;
  const origin = originOf(span);
  const diagonal = [span.low, span.high].map((x) => [x - origin, x - origin]);
  const points = drawable.map((pair) => pair.map((x) => x - origin));
  const y = variableScale(span, verticalRoom(target) - 2 * INSET, false, "data");
  const x = variableScale(span, horizontalRoom(target, marginFor(y)) - 2 * INSET, true, "fitted quantile");
  drawFigure(target, "Q-Q plot", KEYS, {
    marginLeft: marginFor(y),
    x: { ...x, inset: INSET },
    y: { ...y, inset: INSET },
    marks: [
      Plot.line(diagonal, { stroke: "var(--marker)", strokeWidth: 1 }),
      Plot.dot(points, { fill: "var(--first)", fillOpacity: 0.6, r: 2.6 }),
    ],
  });
}
