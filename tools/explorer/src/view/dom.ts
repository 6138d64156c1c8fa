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
