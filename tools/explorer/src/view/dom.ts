/** The element of index.html with this id. */
export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** A new element. Strings among its children become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const MOST_CHARACTERS = 300;

/** A message cut to a readable length, since it may quote text of any length. */
export const brief = (text: string): string =>
  text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;

/** A paragraph of plain text. */
export const paragraph = (text: string, className = ""): HTMLElement => element("p", { className }, text);

/** A table whose first row and first column are headers. Where it is too wide, it scrolls. */
export function tableOf(name: string, [header, ...rows]: (Node | string)[][]): HTMLElement {
  const head = element("tr", {}, ...header.map((cell) => element("th", { scope: "col" }, cell)));
  const body = rows.map(([first, ...rest]) =>
    element("tr", {}, element("th", { scope: "row" }, first), ...rest.map((cell) => element("td", {}, cell))),
  );
  const table = element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
  table.style.setProperty("--columns", String(header.length - 1));
  return element("div", { className: "table", role: "group", ariaLabel: name }, table);
}

/** Replaces some elements, and gives the focus back to the one that takes the id of the one that had it. */
export function keepingFocus(replace: () => void): void {
  const id = document.activeElement?.id;
  replace();
  if (id && document.activeElement?.id !== id) document.getElementById(id)?.focus({ preventScroll: true });
}

/** Fills the list with this id with labels and their values. */
export function fillList(id: string, answers: readonly Row[]): void {
  const rows = answers.map(({ label, value, reason, remark = reason }) =>
    element(
      "div",
      {},
      element("dt", {}, label),
      element("dd", {}, String(value)),
      ...(remark ? [element("dd", { className: "reason" }, brief(remark))] : []),
    ),
  );
  byId(id).replaceChildren(...rows);
}

/** A labelled value, with any reason that it is no number, or remark on it. */
export interface Row {
  readonly label: string;
  readonly value: number | string;
  readonly reason?: string;
  readonly remark?: string;
}
