import { type Family, families } from "./families";
import type { Choices } from "./model/paste/paste";
import type { Report, Task } from "./model/report";
import { createRanker } from "./ranker";
import { createReporter } from "./reporter";
import { changed, readQuery, type State, writeQuery } from "./state";
import { adopting, inView, withFamily, withNothingFixed } from "./transitions";
import { CodeCard } from "./view/code-card";
import { boxFor, choiceIn, choose, pasteFor, showReading, withOwnFormat } from "./view/data-box";
import { brief, byId } from "./view/dom";
import { changeIn, fillMenus, form, showChosen, showProblems, writeField, writeForm } from "./view/form";
import { setUpPicker } from "./view/picker";
import { showResults } from "./view/results";

/** Browsers ration changes of the address, and a dragged slider would use the ration up. */
const ADDRESS_DELAY = 150;

const codeCard = new CodeCard();
const ranker = createRanker();

/** The state in which each family was left, so that its parameters are there when it is chosen again. */
const left = new Map<Family, State>();

let state: State;
let latest: Task;
/** The report on show. It is current unless the input has changed since it was asked for. */
let shown: { report: Report; isCurrent: boolean; isFinal: boolean } | undefined;
let addressTimer: ReturnType<typeof setTimeout> | undefined;

function show(report: Report, isCurrent: boolean, isFinal: boolean): void {
  shown = { report, isCurrent, isFinal };
  showProblems(report);
  showChosen(state, report);
  showReading(report, reply);
  showResults(report, state, isFinal);
  if (isCurrent) codeCard.show(report.program);
  const { goodness, estimates = [] } = report.fitted ?? {};
  const isFree = estimates.every(({ standardError }) => standardError !== undefined);
  if (isCurrent && isFree && typeof goodness === "object") ranker.learn(state.family, goodness);
  form.classList.toggle("stale", !isCurrent);
  byId("results").ariaBusy = String(!isFinal);
}

const request = createReporter({
  show(report, task, isFinal) {
    if (task.state.family === state.family && task.job === latest.job) show(report, task === latest, isFinal);
  },
  stop(reason, hasDraft) {
    if (!hasDraft) show({ problems: [] }, true, true);
    byId("waiting").textContent = "";
    byId("problem").textContent = reason;
  },
});

function update(next: State, notice = ""): void {
  clearTimeout(addressTimer);
  state = next;
  left.set(state.family, state);
  latest = { job: state.fields.view as Task["job"], state, paste: pasteFor(state) };
  shown &&= { ...shown, isCurrent: false };
  codeCard.expire();
  byId("notice").textContent = brief(notice);
  byId("problem").textContent = "";
  byId("results").ariaBusy = "true";
  form.classList.add("stale");
  request(latest);
  if (latest.job === "fit") ranker.follow(latest);
}

function edit(change: State["fields"]): void {
  update(changed(state, change));
  addressTimer = setTimeout(() => history.replaceState(null, "", writeQuery(state)), ADDRESS_DELAY);
}

/** Takes the answer to a question about the pasted text. */
function reply(choices: Choices): void {
  choose(state, choices);
  if (choices.format) writeField("format", choices.format);
  boxFor(state).focus();
  edit(choices.format ? { format: choices.format } : {});
}

function open(next: State, notice?: string): void {
  const isNewView = next.fields.view !== state?.fields.view;
  shown = undefined;
  writeForm(next);
  // The cards of one view must not stand empty, or hold old numbers, while the other's report is awaited.
  if (isNewView) {
    for (const id of ["results", "program"]) byId(id).hidden = true;
    byId("waiting").textContent = "";
    showProblems({ problems: [] });
    showReading({ problems: [] }, reply);
  }
  update(next, notice);
}

function openAddress(): void {
  const { state: linked, notice } = readQuery(location.search);
  open(linked, notice);
}

/** Opens a state as a new entry of the browser's history. */
function goTo(next: State): void {
  history.replaceState(null, "", writeQuery(state));
  history.pushState(null, "", writeQuery(next));
  open(next);
}

const fittedFields = (): State["fields"] | undefined => (shown?.isCurrent ? shown.report.fitted?.fields : undefined);

function openRanked({ target }: Event): void {
  const family = families.find(({ name }) => name === (target as HTMLButtonElement).value);
  if (!family) return;
  goTo(withNothingFixed(withFamily(state, family, left.get(family))));
  document.querySelector("main")?.scrollIntoView();
}

async function useExample(): Promise<void> {
  const { exampleData } = await import("./model/example");
  const box = boxFor(state);
  // Unlike setting its value, this leaves what was in the box to Undo.
  box.select();
  document.execCommand("insertText", false, exampleData(state));
  box.scrollTo(0, 0);
}

form.addEventListener("input", (event) => {
  const control = event.target as HTMLInputElement;
  if (byId("ranking").contains(control)) return;
  const [change, choice] = [changeIn(control), choiceIn(control)];
  if (choice) choose(state, choice);
  if (change.view) goTo(withOwnFormat(inView(state, change.view, fittedFields())));
  else edit(change);
});
form.addEventListener("submit", (event) => event.preventDefault());
for (const button of form.querySelectorAll(".example")) button.addEventListener("click", useExample);
byId("ranking").addEventListener("click", openRanked);
byId("adopt").addEventListener("click", () => {
  const fitted = fittedFields();
  if (fitted) goTo(adopting(state, fitted));
});
addEventListener("popstate", openAddress);
addEventListener("resize", () => shown && !byId("results").hidden && showResults(shown.report, state, shown.isFinal));

fillMenus();
setUpPicker((family) => family !== state.family && goTo(withFamily(state, family, left.get(family))));
openAddress();
