/** Shows the ranking of families in the fitting view. */
import type { Family } from "../families";
import type { Ranked, Ranking } from "../model/fitting/ranking";
import { counted, listed } from "../model/words";
import { brief, byId, element, keepingFocus, paragraph, tableOf } from "./dom";
import { goodnessText, warningsOf, whyUntested } from "./fit";

/** Each table shows this many families until all are asked for. */
const FIRST_FEW = 6;

function buttonFor({ name }: Family, chosen: Family): HTMLElement {
  const ariaCurrent = String(name === chosen.name);
  return element("button", { type: "button", className: "link", id: `open-${name}`, value: name, ariaCurrent }, name);
}

/** A line for each different remark on these rows, with the families that it is about. */
function remarksOn(rows: Ranked[], isFinal: boolean): string[] {
  const about = new Map<string, string[]>();
  for (const row of rows) {
    const reason = whyUntested(row.goodness, isFinal);
    const remarks = warningsOf(row).map((warning) => `Warning: ${warning}`);
    if (reason !== undefined) remarks.push(`No p-value: ${reason}`);
    for (const remark of remarks) about.set(remark, [...(about.get(remark) ?? []), row.family.name]);
  }
  return [...about].map(([remark, names]) => `${brief(remark)} (${listed(names)}).`);
}

function pValueOf({ family, goodness }: Ranked, isFinal: boolean): string {
  const isUnusual = typeof goodness === "object" && goodness.statistic === "ks" && !family.discrete;
  return (isUnusual ? "(KS) " : "") + goodnessText(goodness, isFinal);
}

function sectionOf(title: string, rows: Ranked[], chosen: Family, isFinal: boolean): HTMLElement[] {
  if (rows.length === 0) return [];
  const isWhole = (byId("ranking-all") as HTMLInputElement).checked;
  const shown = rows.filter(({ family }, i) => isWhole || i < FIRST_FEW || family.name === chosen.name);
  const cells = shown.map((row) => [
    element("span", {}, `${rows.indexOf(row) + 1}. `, buttonFor(row.family, chosen)),
    row.aic.toFixed(1),
    (row.aic - rows[0].aic).toFixed(1),
    pValueOf(row, isFinal),
  ]);
  const remarks = remarksOn(shown, isFinal).map((remark) => paragraph(remark, "hint"));
  return [tableOf(title, [[title, "AIC", "above best", "p-value"], ...cells]), ...remarks];
}

/** Shows a ranking, or hides its card. In a final report, whatever is still awaited was given up. */
export function showRanking(ranking: Ranking | undefined, chosen: Family, isFinal: boolean): void {
  byId("ranking").hidden = !ranking;
  if (!ranking) return;
  const { counts, continuous, waiting, notes } = ranking;
  const refused = [
    ...ranking.refused,
    ...(isFinal ? waiting.map((family) => ({ family, reason: "the time ran out" })) : []),
  ];
  const apart =
    "The data are whole numbers, so there are two lists. The AIC of a mass cannot be compared with that of a density.";
  const progress = waiting.length > 0 ? `Fitting ${waiting[0].name}…` : "Testing the fits…";
  byId("ranking-progress").textContent = isFinal ? "" : progress;
  byId("ranking-notes").textContent = [...(counts.length > 0 && continuous.length > 0 ? [apart] : []), ...notes].join(
    " ",
  );
  byId("refusals").hidden = refused.length === 0;
  byId("refusals-count").textContent = `No fit for ${counted(refused.length, "distribution")}`;
  keepingFocus(() => {
    byId("ranking-tables").replaceChildren(
      ...sectionOf("counts", counts, chosen, isFinal),
      ...sectionOf("continuous", continuous, chosen, isFinal),
    );
    byId("refusals-list").replaceChildren(
      ...refused.map(({ family, reason }) => element("li", {}, buttonFor(family, chosen), `: ${brief(reason)}.`)),
    );
  });
}
