import { type Family, families } from "../families";
import { relevance } from "../search";
import { byId, element } from "./dom";

const dialog = byId("picker") as HTMLDialogElement;
const search = byId("search") as HTMLInputElement;

const entryOf = ({ name, about }: Family): HTMLButtonElement =>
  element("button", { type: "button", value: name }, element("strong", {}, name), element("span", {}, about));

/** Lists the families that answer the search, by group, and marks the one that Enter will choose. */
function listMatches(): void {
  const scores = families.map((family) => relevance(family, search.value));
  const matches = families.filter((_, i) => scores[i] > 0);
  const groups = [...new Set(matches.map(({ group }) => group))].map((name) =>
    element("section", {}, element("h2", {}, name), ...matches.filter(({ group }) => group === name).map(entryOf)),
  );
  byId("matches").replaceChildren(...(groups.length > 0 ? groups : [element("p", {}, "No distribution matches.")]));
  const best = search.value.trim() ? families[scores.indexOf(Math.max(...scores))].name : byId("title").textContent;
  const marked = dialog.querySelector(`[value="${best}"]`);
  marked?.classList.add("best");
  marked?.scrollIntoView({ block: "nearest" });
}

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [search, ...byId("matches").querySelectorAll("button")];
  stops[stops.indexOf(event.target as HTMLButtonElement) + step]?.focus();
}

/** Makes the family's name open a list of them all, which can be searched. */
export function setUpPicker(choose: (family: Family) => void): void {
  byId("choose").addEventListener("click", () => {
    search.value = "";
    dialog.showModal();
    listMatches();
  });
  search.addEventListener("input", listMatches);
  search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    // The focus returns to the button that opens the list, and the same key would press it.
    event.preventDefault();
    dialog.querySelector<HTMLElement>(".best")?.click();
  });
  dialog.addEventListener("keydown", moveFocus);
  dialog.addEventListener("click", ({ target }) => {
    const button = (target as Element).closest("button");
    if (button || target === dialog) dialog.close();
    const family = families.find(({ name }) => name === button?.value);
    if (family) choose(family);
  });
}
