import { type Family, families } from "../families";
import { search } from "../search";
import { byId, element } from "./dom";

const dialog = byId("picker") as HTMLDialogElement;
const searchBox = byId("search") as HTMLInputElement;

const entryOf = ({ name, about }: Family): HTMLButtonElement =>
  element("button", { type: "button", value: name }, element("strong", {}, name), element("span", {}, about));

const sectionOf = (title: string, members: readonly Family[]): HTMLElement =>
  element("section", {}, element("h2", {}, title), ...members.map(entryOf));

/** Lists the families that answer the search, the best first, or else all by group. It marks the one for Enter. */
function listMatches(): void {
  const matches = search(families, searchBox.value);
  const groups = [...new Set(families.map(({ group }) => group))];
  const sections = matches
    ? [matches.length > 0 ? sectionOf("Best match first", matches) : element("p", {}, "No distribution matches.")]
    : groups.map((title) =>
        sectionOf(
          title,
          families.filter(({ group }) => group === title),
        ),
      );
  byId("matches").replaceChildren(...sections);
  const marked = dialog.querySelector(`[value="${matches?.[0]?.name ?? byId("title").textContent}"]`);
  marked?.classList.add("best");
  marked?.scrollIntoView({ block: "nearest" });
}

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [searchBox, ...byId("matches").querySelectorAll("button")];
  stops[stops.indexOf(event.target as HTMLButtonElement) + step]?.focus();
}

/** Makes the family's name open a list of them all, which can be searched. */
export function setUpPicker(choose: (family: Family) => void): void {
  byId("choose").addEventListener("click", () => {
    searchBox.value = "";
    dialog.showModal();
    listMatches();
  });
  searchBox.addEventListener("input", listMatches);
  searchBox.addEventListener("keydown", (event) => {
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
