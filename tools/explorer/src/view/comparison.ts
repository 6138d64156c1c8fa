/** Shows the view that compares groups. */
import type { Comparison, Outcome } from "../model/comparing/compare";
import { type GroupSummary, MOST_POINTS } from "../model/comparing/summaries";
import { percent, range, rounded, scaleOf } from "../model/comparing/wording";
import { shortened } from "../model/words";
import { byId, element, paragraph, tableOf } from "./dom";
import { drawGroups } from "./figures/group-plot";

/** The rows of the groups' table. All have the decimals that the narrowest interval needs. */
function rowsOf(groups: GroupSummary[]): string[][] {
  const scales = groups.flatMap(({ interval }) => (interval ? scaleOf(interval) : []));
  const scale = scales.length > 0 ? Math.min(...scales) : 0;
  return groups.map(({ name, size, mean, interval, sd, median }) => [
    shortened(name),
    String(size),
    rounded(mean, scale),
    interval ? range(interval, scale) : "none",
    sd === undefined ? "none" : rounded(sd, scale),
    rounded(median, scale),
  ]);
}

function cardOf({ title, assumes, finding, warnings }: Outcome, isFinal: boolean): HTMLElement {
  const card = element("section", { className: "card finding" }, element("h2", {}, title));
  if (typeof finding !== "object") {
    const reason = finding ?? "it would take too long";
    card.append(
      finding || isFinal ? paragraph(`Not computed: ${reason}.`, "warning") : paragraph("Calculating…", "hint"),
    );
    return card;
  }
  card.classList.toggle("wide", finding.table !== undefined);
  card.append(
    ...finding.sentences.map((sentence) => paragraph(sentence)),
    ...(finding.table ? [tableOf(title, finding.table)] : []),
    ...(finding.figures ? [paragraph(finding.figures, "figures")] : []),
    ...warnings.map((warning) => paragraph(`Warning: ${warning}.`, "warning")),
    paragraph(`It assumes ${assumes}.`, "hint"),
  );
  return card;
}

/** Shows the groups and their tests. In a final report, a test that is still awaited was given up. */
export function showComparison(comparison: Comparison, isFinal: boolean): void {
  const { groups, level, outcomes } = comparison;
  drawGroups(byId("group-plot"), comparison);
  const header = ["group", "n", "mean", `${percent(level)} interval`, "sd", "median"];
  byId("group-table").replaceChildren(tableOf("The groups", [header, ...rowsOf(groups)]));
  byId("findings").replaceChildren(...outcomes.map((outcome) => cardOf(outcome, isFinal)));
  const isThinned = groups.some(({ size }) => size > MOST_POINTS);
  const thinning = `The plot shows ${MOST_POINTS} values of a larger group, with its extremes. The tests use all.`;
  byId("notes").textContent = isThinned ? thinning : "";
}
