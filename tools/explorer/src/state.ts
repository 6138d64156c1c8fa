import { type Family, families, fieldsOf, firstFamily } from "./families";

/**
 * What a link holds: all but the pasted data. The fields hold text as typed, so that a link reproduces mistakes too.
 * An empty `x` or `logX` is chosen to suit the distribution.
 */
export interface State {
  readonly family: Family;
  readonly fields: Readonly<Record<string, string>>;
}

/** The values of the fields that are menus or checkboxes. The first is the default, and stands in for any other. */
export const CHOICES: Readonly<Record<string, readonly string[]>> = {
  view: ["explore", "fit", "compare"],
  logY: ["0", "1"],
  logX: ["", "0", "1"],
  rounding: ["outwards", "inwards", "up", "down", "nearest"],
  format: ["plain", "point", "comma"],
  paired: ["0", "1"],
  level: ["0.95", "0.9", "0.99"],
};

/** The state that a family opens with. */
export function initialState(family: Family): State {
  const choices = Object.entries(CHOICES).filter(([name]) => name !== "rounding" || family.discrete);
  const fields = Object.fromEntries([
    ...fieldsOf(family).map(({ name, initial }) => [name, initial]),
    ...family.parameters.map(({ name, initial, estimable }) => [`fixed.${name}`, estimable ? "" : initial]),
    ...Object.entries({ low: "", high: "", x: "", prob: "0.05", draws: "5000", seed: "1", against: "0" }),
    ...choices.map(([name, [first]]) => [name, first]),
  ]);
  return { family, fields };
}

/** A state with some fields changed. */
export const changed = ({ family, fields }: State, changes: State["fields"]): State => ({
  family,
  fields: { ...fields, ...changes },
});

/** The state in a query string, with a notice of whatever in it has no meaning here. */
export function readQuery(search: string): { state: State; notice: string } {
  const query = new URLSearchParams(search);
  const name = query.get("d") ?? firstFamily.name;
  const family = families.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (!family) return { state: initialState(firstFamily), notice: `There is no distribution named “${name}”.` };

  const read = (key: string, initial: string): string => {
    const text = query.get(key) ?? initial;
    return CHOICES[key]?.includes(text) === false ? initial : text;
  };
  const initial = Object.entries(initialState(family).fields);
  const fields = Object.fromEntries(initial.map(([key, text]) => [key, read(key, text)]));
  const unknown = [...query.keys()].filter((key) => key !== "d" && !Object.hasOwn(fields, key));
  const names = family.parameters.map((parameter) => parameter.name).join(", ") || "no parameters";
  const notice = unknown.length > 0 ? `Ignored in the link: ${unknown.join(", ")}. ${family.name} takes ${names}.` : "";
  return { state: { family, fields }, notice };
}

/** The query string of a state: the parameters on show, and whatever else was changed. */
export function writeQuery({ family, fields }: State): string {
  const initial = initialState(family).fields;
  const shown = fields.view === "explore" ? family.parameters.map(({ name }) => name) : [];
  const kept = Object.entries(fields).filter(([key, text]) => text !== initial[key] || shown.includes(key));
  return `?${new URLSearchParams([["d", family.name], ...kept])}`;
}
