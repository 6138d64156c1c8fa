import { type Family, families, fieldsOf, firstFamily } from "./families";

/** All that the page shows follows from this. The fields hold text as typed, so that a link reproduces mistakes too. */
export interface State {
  readonly family: Family;
  readonly fields: Readonly<Record<string, string>>;
}

/** The state that a family opens with. A checkbox is "1" or empty. */
export function initialState(family: Family): State {
  const parameters = Object.fromEntries(fieldsOf(family).map(({ name, initial }) => [name, initial]));
  const rounding = family.discrete && { rounding: "outwards" };
  const settings = { x: family.x, prob: "0.05", draws: "5000", seed: "1", logY: "", logX: "" };
  return { family, fields: { ...parameters, ...settings, ...rounding } };
}

/** The state in a query string, with a notice of whatever in it has no meaning here. */
export function readQuery(search: string): { state: State; notice: string } {
  const query = new URLSearchParams(search);
  const name = query.get("d") ?? firstFamily.name;
  const family = families.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (!family) return { state: initialState(firstFamily), notice: `There is no distribution named “${name}”.` };

  const initial = Object.entries(initialState(family).fields);
  const fields = Object.fromEntries(initial.map(([key, text]) => [key, query.get(key) ?? text]));
  const unknown = [...query.keys()].filter((key) => key !== "d" && !Object.hasOwn(fields, key));
  const names = family.parameters.map((parameter) => parameter.name).join(", ");
  const notice = unknown.length > 0 ? `Ignored in the link: ${unknown.join(", ")}. ${family.name} takes ${names}.` : "";
  return { state: { family, fields }, notice };
}

/** The query string of a state: every parameter, and the settings that were changed. */
export function writeQuery({ family, fields }: State): string {
  const initial = initialState(family).fields;
  const kept = Object.entries(fields).filter(
    ([key, text]) => text !== initial[key] || family.parameters.some(({ name }) => name === key),
  );
  return `?${new URLSearchParams([["d", family.name], ...kept])}`;
}
