import type { Family } from "./families";
import type { Report } from "./model/report";
import { createReporter } from "./reporter";
import { changed, initialState, readQuery, type State, writeQuery } from "./state";
import { brief, byId } from "./view/dom";
import { changeIn, dataBox, fillMenus, form, showChosen, showProblems, writeForm } from "./view/form";
import { setUpPicker } from "./view/picker";
import { copyCode, showResults } from "./view/results";

/** Browsers ration changes of the address, and a dragged slider would use the ration up. */
const ADDRESS_DELAY = 150;

let state: State;
let shown: Report | undefined;
let addressTimer: ReturnType<typeof setTimeout> | undefined;

function show(report: Report, isFinal: boolean): void {
  shown = report;
  showProblems(report.problems);
  showChosen(state, report);
  showResults(report);
  byId("results").classList.remove("stale");
  byId("results").ariaBusy = String(!isFinal);
}

const request = createReporter({
  show(report, { state: { family, fields } }, isFinal) {
    if (family === state.family && fields.view === state.fields.view) show(report, isFinal);
  },
  stop(reason, hasDraft) {
    if (!hasDraft) show({ problems: [] }, true);
    byId("waiting").textContent = "";
    byId("problem").textContent = reason;
  },
});

function update(next: State, notice = ""): void {
  clearTimeout(addressTimer);
  state = next;
  byId("notice").textContent = brief(notice);
  byId("problem").textContent = "";
  byId("results").ariaBusy = "true";
  byId("results").classList.add("stale");
  request({ state, data: state.fields.view === "fit" ? dataBox.value : "" });
}

function open(next: State, notice?: string): void {
  // The cards of one view must not stand empty, or hold old numbers, while the other's report is awaited.
  if (next.fields.view !== state?.fields.view) byId("results").hidden = true;
  shown = undefined;
  writeForm(next);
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

function chooseFamily(family: Family): void {
  const { view, format, draws, seed, logX, logY } = state.fields;
  goTo(changed(initialState(family), { view, format, draws, seed, logY, logX: logX === "1" ? logX : "" }));
}

async function useExample(): Promise<void> {
  const { exampleData } = await import("./model/example");
  // Unlike setting its value, this leaves what was in the box to Undo.
  dataBox.select();
  document.execCommand("insertText", false, exampleData(state));
  dataBox.scrollTop = 0;
}

form.addEventListener("input", ({ target }) => {
  const change = changeIn(target as HTMLInputElement);
  if (change.view) return goTo(changed(state, change));
  update(changed(state, change));
  addressTimer = setTimeout(() => history.replaceState(null, "", writeQuery(state)), ADDRESS_DELAY);
});
form.addEventListener("submit", (event) => event.preventDefault());
byId("copy").addEventListener("click", () => shown && copyCode(shown));
byId("example").addEventListener("click", useExample);
byId("adopt").addEventListener("click", () => {
  if (shown?.fitted) goTo(changed(state, { ...shown.fitted.fields, view: "explore", low: "", high: "", x: "" }));
});
addEventListener("popstate", openAddress);
addEventListener("resize", () => shown && !byId("results").hidden && showResults(shown));

fillMenus();
setUpPicker(chooseFamily);
openAddress();
