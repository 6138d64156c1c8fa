/** Shows the fit of the chosen family. */
import type { Estimate, Fitted } from "../model/fitting/fit";
import type { Goodness } from "../model/fitting/goodness";
import { brief, byId, element, fillList, type Row } from "./dom";
import { drawAll, drawDensity } from "./figures/charts";
import { drawQuantilePlot } from "./figures/quantile-plot";

const STATISTICS = { "anderson-darling": "Anderson–Darling", ks: "Kolmogorov–Smirnov" };

/** A row of the table. An estimate has the digits that its standard error makes worth reading, and at least six. */
function estimateRow({ name, value, standardError }: Estimate): HTMLElement {
  const row = (...cells: string[]): HTMLElement =>
    element("tr", {}, element("th", { scope: "row" }, name), ...cells.map((text) => element("td", {}, text)));
  if (standardError === undefined || Array.isArray(value)) return row(brief([value].flat().join(", ")), "fixed");
  if (Number.isNaN(standardError)) return row(String(value), "none");
  const digits = Math.min(Math.max(Math.ceil(Math.log10(Math.abs(value) / standardError)) + 3 || 0, 6), 17);
  return row(String(Number(value.toPrecision(digits))), String(Number(standardError.toPrecision(3))));
}

/** The p-value of a test of fit, or what stands in for it. */
export function goodnessText(goodness: Goodness | string | undefined, isFinal: boolean): string {
  if (typeof goodness === "object") return goodness.pValue.toFixed(3);
  return goodness || isFinal ? "not computed" : "…";
}

/** The reason that a fit has no test, unless it has one or that is still awaited. */
export function whyUntested(goodness: Fitted["goodness"], isFinal: boolean): string | undefined {
  if (typeof goodness === "object") return undefined;
  return goodness ?? (isFinal ? "the time ran out" : undefined);
}

/** The warnings of a fit, and then those of its test. */
export const warningsOf = ({ warnings, goodness }: Pick<Fitted, "warnings" | "goodness">): string[] => [
  ...warnings,
  ...(typeof goodness === "object" ? goodness.warnings : []),
];

function goodnessRow(goodness: Fitted["goodness"], isFinal: boolean): Row {
  const row = { label: "goodness of fit, p", value: goodnessText(goodness, isFinal) };
  if (typeof goodness !== "object") return { ...row, reason: whyUntested(goodness, isFinal) };
  return { ...row, remark: `${STATISTICS[goodness.statistic]} test, allowing for the fitted parameters` };
}

/** Shows a fit. In a final report, a test that is still awaited was given up. */
export function showFit({ estimates, quality, goodness, graphs, warnings }: Fitted, isFinal: boolean): void {
  byId("estimates").replaceChildren(...estimates.map(estimateRow));
  fillList("quality", [...quality, goodnessRow(goodness, isFinal)]);
  const atEdge = estimates.filter(({ standardError }) => Number.isNaN(standardError));
  const all = new Set(warningsOf({ warnings, goodness }));
  drawAll(graphs, { density: drawDensity, qq: drawQuantilePlot }, [
    ...[...all].map((warning) => `Warning: ${warning}.`),
    ...atEdge.map(({ name }) => `The estimate of ${name} lies at an edge, so it has no standard error.`),
  ]);
}
