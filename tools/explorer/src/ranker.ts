import type { Family } from "./families";
import type { Goodness } from "./model/fitting/goodness";
import type { Ranked } from "./model/fitting/ranking";
import type { Report, Task } from "./model/report";
import { createReporter } from "./reporter";
import { CodeCard } from "./view/code-card";
import { byId } from "./view/dom";
import { showRanking } from "./view/ranking";

/** The milliseconds for which a new ranking waits while the old one is being pressed. */
const PRESS_DELAY = 100;

/** Keeps the ranking of families in step with the fitting view. */
export interface Ranker {
  /** Ranks the families for a task's data, unless that is done or under way, and marks the task's family. */
  follow(fitting: Task): void;
  /** Takes the test of a family with nothing fixed from the view of its fit, which had more time for it. */
  learn(family: Family, goodness: Goodness): void;
}

/** The ranking has a worker of its own and depends on the data alone, so opening a family does not start it again. */
export function createRanker(): Ranker {
  const codeCard = new CodeCard("ranking-");
  let latest: Task | undefined;
  let chosen: Family;
  let shown: { report: Report; isFinal: boolean } | undefined;

  const learnt = new Map<string, Goodness>();

  function draw(): void {
    // A click is lost if its button is replaced between the press and the release.
    if (byId("ranking").matches(":active")) {
      setTimeout(draw, PRESS_DELAY);
      return;
    }
    const ranking = shown?.report.ranking;
    const completed = (rows: Ranked[]): Ranked[] =>
      rows.map((row) => ({ ...row, goodness: learnt.get(row.family.name) ?? row.goodness }));
    const whole = ranking && {
      ...ranking,
      counts: completed(ranking.counts),
      continuous: completed(ranking.continuous),
    };
    showRanking(whole, chosen, shown?.isFinal ?? false);
  }

  const request = createReporter({
    show(report, task, isFinal) {
      if (task !== latest) return;
      shown = { report, isFinal };
      draw();
      codeCard.show(report.program);
      byId("ranking").classList.remove("outdated");
      byId("ranking").ariaBusy = String(!isFinal);
    },
    stop(_, hasDraft) {
      if (!hasDraft) shown = undefined;
      draw();
      byId("ranking").ariaBusy = "false";
    },
  });
  byId("ranking-all").addEventListener("input", draw);

  function follow({ state, paste }: Task): void {
    chosen = state.family;
    if (JSON.stringify(paste) === JSON.stringify(latest?.paste)) {
      draw();
      return;
    }
    // A page without data need not load the library a second time.
    if (!latest && paste.text === "") return;
    latest = { job: "rank", state, paste };
    learnt.clear();
    codeCard.expire();
    byId("ranking").classList.add("outdated");
    byId("ranking").ariaBusy = "true";
    request(latest);
  }

  function learn({ name }: Family, goodness: Goodness): void {
    learnt.set(name, goodness);
    if (!byId("ranking").classList.contains("outdated")) draw();
  }

  return { follow, learn };
}
