/** The boxes for pasted data, and the controls that say how to read them. */
import type { Format } from "../model/paste/cell";
import { type Choices, openingOf, type Paste, type Role } from "../model/paste/paste";
import type { Report } from "../model/report";
import { shortened } from "../model/words";
import { changed, type State } from "../state";
import { byId, element, keepingFocus, paragraph } from "./dom";

const ROLES: readonly Role[] = ["values", "labels", "ignored"];

const headerMenu = byId("header") as HTMLSelectElement;

/** The choices for the text in each box, with the opening of the text for which they were made. */
const made = new Map<HTMLTextAreaElement, { opening: string; choices: Choices }>();

/** The number format in which the text of each box was last read. */
const formats = new Map<HTMLTextAreaElement, string>();

/** The box of a state's view. Each view keeps its own text. */
export const boxFor = ({ fields }: State): HTMLTextAreaElement =>
  byId(fields.view === "compare" ? "table" : "data") as HTMLTextAreaElement;

/** The text of a state's view, with the choices that were made for it. Those for earlier text are dropped. */
export function pasteFor(state: State): Paste {
  const box = boxFor(state);
  if (made.get(box)?.opening !== openingOf(box.value)) made.delete(box);
  const choices = made.get(box)?.choices ?? {};
  if (state.fields.view !== "explore") formats.set(box, state.fields.format);
  headerMenu.value = choices.header ?? "";
  return { text: state.fields.view === "explore" ? "" : box.value, format: state.fields.format as Format, choices };
}

/** The state with the format that its view's text had, so that a choice for the other view's text does not change it. */
export function withOwnFormat(state: State): State {
  const box = boxFor(state);
  const format = formats.get(box);
  return format && box.value !== "" ? changed(state, { format }) : state;
}

/** Records a choice about the text of a state's view. */
export function choose(state: State, choice: Choices): void {
  const { text, choices } = pasteFor(state);
  const roles = { ...choices.roles, ...choice.roles };
  made.set(boxFor(state), { opening: openingOf(text), choices: { ...choices, ...choice, roles } });
}

/** The choice that an edit of this control makes, if it makes one. */
export function choiceIn({ id, name, value, dataset }: HTMLInputElement): Choices | undefined {
  if (name === "format") return { format: value as Format };
  if (id === "header") return { header: (value || undefined) as Choices["header"] };
  return dataset.column ? { roles: { [dataset.column]: value as Role } } : undefined;
}

function roleMenu({ index, name, role }: NonNullable<Report["columns"]>[number]): HTMLElement {
  const options = ROLES.map((each) => new Option(each, each, false, each === role));
  const menu = element("select", { id: `role-${index}` }, ...options);
  menu.dataset.column = String(index);
  return element("label", { className: "field inline" }, element("span", {}, shortened(name)), menu);
}

/** Shows what was read and each column's role, and offers the replies to any question about the text. */
export function showReading({ reading = [], columns = [], problems }: Report, reply: (choices: Choices) => void): void {
  const replies = problems.flatMap((problem) => problem.replies ?? []);
  const buttons = replies.map(({ label, choices }, i) =>
    element("button", { type: "button", id: `reply-${i}`, onclick: () => reply(choices) }, label),
  );
  // Screen readers announce a status each time that it is written.
  if (byId("reading").textContent !== reading.join("")) {
    byId("reading").replaceChildren(...reading.map((sentence) => paragraph(sentence)));
  }
  byId("columns").hidden = columns.length < 2;
  keepingFocus(() => {
    byId("replies").replaceChildren(...buttons);
    const roles = JSON.stringify(columns);
    // Each draft of a report comes here, and a menu that is replaced would close.
    if (byId("roles").dataset.shown !== roles) byId("roles").replaceChildren(...columns.map(roleMenu));
    byId("roles").dataset.shown = roles;
  });
}
