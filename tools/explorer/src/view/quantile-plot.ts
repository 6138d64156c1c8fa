import * as Plot from "@observablehq/plot";
import type { FitGraphs } from "../model/fitting";
import { LARGEST } from "../model/frame";
import { originOf, variableScale } from "./axes";
import { drawFigure, type Key, widthIn } from "./figure";

const KEYS: Key[] = [
  { name: "sorted data", swatch: "dot" },
  { name: "a perfect fit", swatch: "guide" },
];

/** Draws the sorted data against the fitted distribution's quantiles, with the same scale on both axes. */
export function drawQuantilePlot(target: HTMLElement, { pairs, frame }: FitGraphs): void {
  const drawable = pairs.filter((pair) => pair.every((x) => Math.abs(x) < LARGEST && (x > 0 || !frame.log)));
  const [least, greatest] = [Math.min(...drawable.flat()), Math.max(...drawable.flat())];
  const span = least < greatest ? { ...frame, low: least, high: greatest } : frame;
  const origin = originOf(span);
  const diagonal = [span.low, span.high].map((x) => [x - origin, x - origin]);
  const points = drawable.map((pair) => pair.map((x) => x - origin));
  drawFigure(target, "Q-Q plot", KEYS, {
    marginLeft: 72,
    x: { ...variableScale(span, widthIn(target), "fitted quantile"), inset: 8 },
    y: { ...variableScale(span, 400, "data"), inset: 8 },
    marks: [
      Plot.line(diagonal, { stroke: "var(--marker)", strokeWidth: 1 }),
      Plot.dot(points, { fill: "var(--first)", fillOpacity: 0.6, r: 2.6 }),
    ],
  });
}
