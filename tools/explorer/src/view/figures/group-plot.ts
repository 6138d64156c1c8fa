import * as Plot from "@observablehq/plot";
import type { Comparison } from "../../model/comparing/compare";
import { percent } from "../../model/comparing/wording";
import { LARGEST } from "../../model/graphs/frame";
import { shortened } from "../../model/words";
import { originOf, variableScale } from "./axes";
import { drawFigure, drawReason, horizontalRoom, type Key } from "./figure";

/** In pixels: the height of a group's strip, the margin on the left, and what keeps the extremes off the edges. */
const [STRIP, MARGIN, INSET] = [72, 12, 10];

/** More lines between pairs than this would hide the points. */
const MOST_LINES = 60;

/** The places within a strip, which runs from 0 down to 1. */
const [NAME_AT, POINTS_AT, POINTS_SPREAD, MEAN_AT] = [0.14, 0.47, 0.3, 0.8];

/** Steps of the golden ratio spread any number of points evenly, and the same way each time. */
const jitter = (index: number): number => POINTS_SPREAD * (((0.5 + index * 0.618034) % 1) - 0.5);

/** Draws a strip for each group, with its values, and below them its mean and the interval for that. */
export function drawGroups(target: HTMLElement, { groups, isPaired, level }: Comparison): void {
  const all = groups.flatMap(({ points, interval = [] }) => [...points, ...interval]);
  const [least, greatest] = [Math.min(...all), Math.max(...all)];
  if (Math.max(-least, greatest) > LARGEST) {
    drawReason(target, "There is no graph, because some numbers lie beyond ±1e300.");
    return;
  }
  const margin = least === greatest ? Math.abs(least) / 10 || 1 : 0;
  const span = { low: least - margin, high: greatest + margin, log: false };
  const origin = originOf(span);
  const points = groups.flatMap((group, i) =>
    group.points.map((x, row) => ({ x: x - origin, y: i + POINTS_AT + jitter(row), row })),
  );
  const means = groups.map(({ mean }, i) => [mean - origin, i + MEAN_AT]);
  const intervals = groups.flatMap(({ interval }, i) =>
    interval ? [[...interval.map((x) => x - origin), i + MEAN_AT]] : [],
  );
  const hasLines = isPaired && groups[0].size <= MOST_LINES;
  const keys: Key[] = [
    { name: "values", swatch: "dot" },
    { name: `mean, with its ${percent(level)} confidence interval`, swatch: "interval" },
    ...(hasLines ? [{ name: "one row", swatch: "guide" } as const] : []),
  ];
  const name = {
    frameAnchor: "left",
    fontWeight: 650,
    fontSize: 13,
    fill: "var(--text)",
    stroke: "var(--card)",
  } as const;
  drawFigure(target, "Groups", keys, {
    height: STRIP * groups.length + 50,
    marginLeft: MARGIN,
    x: { ...variableScale(span, horizontalRoom(target, MARGIN) - 2 * INSET, true, "value"), inset: INSET, grid: true },
    y: { domain: [groups.length, 0], axis: null, grid: false },
    marks: [
      Plot.ruleY(
        groups.map((_, i) => i + 1),
        { strokeOpacity: 0.25 },
      ),
      hasLines
        ? Plot.line(points, { x: "x", y: "y", z: "row", stroke: "var(--marker)", strokeOpacity: 0.4, strokeWidth: 1 })
        : null,
      Plot.dot(points, { x: "x", y: "y", fill: "var(--first)", fillOpacity: 0.55, r: 3.2, ariaDescription: "values" }),
      Plot.ruleY(intervals, { x1: "0", x2: "1", y: "2", stroke: "var(--second)", strokeWidth: 2.5 }),
      Plot.dot(means, { fill: "var(--second)", r: 4.5, symbol: "square" }),
      Plot.text(groups, { y: (_, i) => i + NAME_AT, text: (group) => shortened(group.name), ...name }),
    ],
  });
}
