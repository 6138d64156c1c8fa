import type { Answer } from "../model/answers";
import type { Exploration } from "../model/explore";
import type { Estimate, Fitted } from "../model/fitting";
import type { Graphs } from "../model/graphs";
import type { Report } from "../model/report";
import { drawCumulative, drawDensity } from "./charts";
import { brief, byId, element } from "./dom";
import { drawQuantilePlot } from "./quantile-plot";

function list(id: string, answers: readonly Omit<Answer, "call">[]): void {
  const rows = answers.map(({ label, value, reason }) =>
    element(
      "div",
      {},
      element("dt", {}, label),
      element("dd", {}, String(value)),
      ...(reason ? [element("dd", { className: "reason" }, brief(reason))] : []),
    ),
  );
  byId(id).replaceChildren(...rows);
}

/** Draws each graph into the element with its id, or gives there the reason that there is none. */
function drawAll<G extends Graphs>(
  graphs: G | string,
  drawers: Record<string, (target: HTMLElement, graphs: G) => void>,
  warnings: string[] = [],
): void {
  byId("notes").textContent = [...warnings, ...(typeof graphs === "string" ? [] : graphs.notes)].join(" ");
  for (const [id, draw] of Object.entries(drawers)) {
    if (typeof graphs === "string") byId(id).replaceChildren(element("p", { className: "problem" }, brief(graphs)));
    else draw(byId(id), graphs);
  }
}

function showExploration(exploration: Exploration): void {
  for (const id of ["summaries", "tails", "quantiles"] as const) list(id, exploration[id]);
  drawAll(exploration.graphs, { density: drawDensity, cumulative: drawCumulative });
}

/** A row of the table. An estimate has the digits that its standard error makes worth reading, and at least six. */
function estimateRow({ name, value, standardError }: Estimate): HTMLElement {
  const row = (...cells: string[]): HTMLElement =>
    element("tr", {}, element("th", { scope: "row" }, name), ...cells.map((text) => element("td", {}, text)));
  if (standardError === undefined || Array.isArray(value)) return row(brief([value].flat().join(", ")), "fixed");
  if (Number.isNaN(standardError)) return row(String(value), "none");
  const digits = Math.min(Math.max(Math.ceil(Math.log10(Math.abs(value) / standardError)) + 3 || 0, 6), 17);
  return row(String(Number(value.toPrecision(digits))), String(Number(standardError.toPrecision(3))));
}

function showFit({ estimates, quality, graphs, warnings }: Fitted): void {
  byId("estimates").replaceChildren(...estimates.map(estimateRow));
  list("quality", quality);
  const atEdge = estimates.filter(({ standardError }) => Number.isNaN(standardError));
  const notes = atEdge.map(({ name }) => `The estimate of ${name} lies at an edge, so it has no standard error.`);
  drawAll(graphs, { density: drawDensity, qq: drawQuantilePlot }, [...warnings, ...notes]);
}

function awaited({ problems, reading }: Report): string {
  if (problems.length > 0) return "There is nothing to show until the marked input is changed.";
  return reading
    ? "Fitting…"
    : "Paste a column of numbers to see the fitted distribution, a Q-Q plot and the estimates.";
}

/** Shows a report's results, or in their place what they wait for. */
export function showResults(report: Report): void {
  const { exploration, fitted, reading = [] } = report;
  const result = exploration ?? fitted;
  byId("waiting").textContent = result ? "" : awaited(report);
  byId("reading").replaceChildren(...reading.map((sentence) => element("p", {}, sentence)));
  byId("results").hidden = !result;
  byId("code").textContent = result?.code ?? "";
  byId("copied").textContent = "";
  if (exploration) showExploration(exploration);
  if (fitted) showFit(fitted);
}

/** Copies a report's code. Where the clipboard is closed to the page, it selects the code for the user to copy. */
export async function copyCode({ exploration, fitted }: Report): Promise<void> {
  const code = fitted?.wholeCode ?? exploration?.code ?? "";
  try {
    await navigator.clipboard.writeText(code);
    byId("copied").textContent = "Copied";
  } catch {
    byId("code").textContent = code;
    getSelection()?.selectAllChildren(byId("code"));
    byId("copied").textContent = "Selected: now copy it";
  }
}
