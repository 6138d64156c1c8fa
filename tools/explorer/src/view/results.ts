import type { Answer } from "../model/answers";
import type { Report } from "../model/report";
import { drawCumulative, drawDensity } from "./charts";
import { brief, byId, element } from "./dom";
import { control } from "./form";

function list(id: string, answers: readonly Answer[]): void {
  // A refused argument draws the same message from every method.
  const isNew = ({ value }: Answer, i: number): boolean => typeof value === "number" || value !== answers[i - 1]?.value;
  const rows = answers
    .filter(isNew)
    .flatMap(({ label, value }) => [
      element("dt", {}, label),
      element("dd", { className: typeof value === "string" ? "refused" : "" }, brief(String(value))),
    ]);
  byId(id).replaceChildren(...rows);
}

/** Shows a report, or in its place the reason that there is none. */
export function showResults(report: Report | string): void {
  const refused = typeof report === "string";
  byId("problem").textContent = refused ? brief(report) : "";
  byId("results").hidden = refused;
  if (refused) return;

  for (const id of ["summaries", "tails", "quantiles"] as const) list(id, report[id]);
  byId("code").textContent = report.code;
  byId("copied").textContent = "";
  control("logX").disabled = !report.allowsLogX;

  const { graphs } = report;
  byId("notes").textContent = typeof graphs === "string" ? "" : graphs.notes.map(brief).join(" ");
  for (const [id, draw] of Object.entries({ density: drawDensity, cumulative: drawCumulative })) {
    if (typeof graphs === "string") byId(id).replaceChildren(element("p", { className: "problem" }, brief(graphs)));
    else draw(byId(id), graphs);
  }
}

/** Copies the code. Where the clipboard is closed to the page, it selects the code for the user to copy. */
export async function copyCode(): Promise<void> {
  try {
    await navigator.clipboard.writeText(byId("code").textContent ?? "");
    byId("copied").textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(byId("code"));
    byId("copied").textContent = "Selected: now copy it";
  }
}
