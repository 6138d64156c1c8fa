import type { Exploration } from "../model/exploring/explore";
import type { Report } from "../model/report";
import type { State } from "../state";
import { showComparison } from "./comparison";
import { byId, fillList } from "./dom";
import { drawAll, drawCumulative, drawDensity } from "./figures/charts";
import { showFit } from "./fit";

const INVITATIONS: Readonly<Record<string, string>> = {
  fit: "Paste a column of numbers to see the fitted distribution, and which families fit best.",
  compare:
    "Paste a column for each group, or a column of labels beside a column of values, to see their plot and tests.",
};

function showExploration(exploration: Exploration): void {
  for (const id of ["summaries", "tails", "quantiles"] as const) fillList(id, exploration[id]);
  drawAll(exploration.graphs, { density: drawDensity, cumulative: drawCumulative });
}

function awaited({ problems, reading }: Report, { fields }: State): string {
  if (problems.some(({ replies }) => replies?.length))
    return "There is nothing to show until you say how to read the data.";
  if (problems.length > 0) return "There is nothing to show until the marked input is changed.";
  return reading ? "Fitting…" : (INVITATIONS[fields.view] ?? "");
}

/** Shows a report's results, or in their place what they wait for. */
export function showResults(report: Report, state: State, isFinal: boolean): void {
  const { exploration, fitted, comparison } = report;
  const result = exploration ?? fitted ?? comparison;
  byId("waiting").textContent = result ? "" : awaited(report, state);
  for (const id of ["results", "program"]) byId(id).hidden = !result;
  if (exploration) showExploration(exploration);
  if (fitted) showFit(fitted, isFinal);
  if (comparison) showComparison(comparison, isFinal);
}
