import { families, firstFamily } from "./families";
import type { Report } from "./model/report";
import { createReporter } from "./reporter";
import { initialState, readQuery, type State, writeQuery } from "./state";
import { brief, byId } from "./view/dom";
import { control, fillMenus, form, readForm, writeForm } from "./view/form";
import { copyCode, showResults } from "./view/results";

/** Browsers ration changes of the address, and a dragged slider would use the ration up. */
const ADDRESS_DELAY = 150;

let state: State;
let shown: Report | string | undefined;
let addressTimer: ReturnType<typeof setTimeout> | undefined;

const request = createReporter((report, isLatest) => {
  shown = report;
  showResults(report);
  byId("results").ariaBusy = String(!isLatest);
});

function update(next: State, notice = ""): void {
  clearTimeout(addressTimer);
  state = readForm(next);
  byId("notice").textContent = brief(notice);
  byId("results").ariaBusy = "true";
  request(state);
}

function openAddress(): void {
  const { state: linked, notice } = readQuery(location.search);
  writeForm(linked);
  update(linked, notice);
}

function chooseFamily(): void {
  const { family, fields } = initialState(families.find(({ name }) => name === control("d").value) ?? firstFamily);
  const { draws, seed, logX, logY } = state.fields;
  const next = { family, fields: { ...fields, draws, seed, logX, logY } };
  history.replaceState(null, "", writeQuery(state));
  writeForm(next);
  update(next);
  history.pushState(null, "", writeQuery(state));
}

form.addEventListener("input", ({ target }) => {
  if (target === control("d")) return chooseFamily();
  update(state);
  addressTimer = setTimeout(() => history.replaceState(null, "", writeQuery(state)), ADDRESS_DELAY);
});
form.addEventListener("submit", (event) => event.preventDefault());
byId("copy").addEventListener("click", copyCode);
addEventListener("popstate", openAddress);
addEventListener("resize", () => shown && showResults(shown));

fillMenus();
openAddress();
