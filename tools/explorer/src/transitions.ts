/** How the state changes when another family or view is opened. Nothing that the user has typed is lost. */
import type { Family } from "./families";
import { changed, initialState, type State } from "./state";

/** The fields that belong to the page, and not to a family. */
const SHARED = ["view", "format", "draws", "seed", "logY", "paired", "level", "against"];

/** The state for another family, which resumes from where that family was `left`, if it has been open before. */
export function withFamily({ fields }: State, family: Family, left?: State): State {
  const shared = Object.fromEntries(SHARED.map((name) => [name, fields[name]]));
  const resumed = left ? inView(left, fields.view) : initialState(family);
  return changed(resumed, { ...shared, logX: fields.logX === "1" ? "1" : "" });
}

/** The state in which a fit estimates all that it can, as the ranking's fits do. */
export function withNothingFixed(state: State): State {
  const free = state.family.parameters.filter(({ estimable }) => estimable);
  return changed(state, Object.fromEntries(free.map(({ name }) => [`fixed.${name}`, ""])));
}

/** The state that explores a fitted distribution. */
export const adopting = (state: State, fitted: State["fields"]): State =>
  changed(state, { ...fitted, view: "explore", low: "", high: "", x: "" });

/**
 * The state in another view. A parameter that no fit can estimate, such as the number of trials, has a field in each of
 * two views, and its value is carried across. The `fitted` parameters are explored, unless that would replace typed ones.
 */
export function inView(state: State, view: string, fitted?: State["fields"]): State {
  const { family, fields } = state;
  const isUntouched = family.parameters.every(({ name, initial, estimable }) => !estimable || fields[name] === initial);
  if (view === "explore" && fitted && isUntouched) return changed(state, { ...fitted, view });
  if (view === fields.view || fields.view === "compare") return changed(state, { view });

  const [from, to] = fields.view === "fit" ? ["fixed.", ""] : ["", "fixed."];
  const given = family.parameters.filter(({ name, estimable }) => !estimable && fields[from + name].trim() !== "");
  return changed(state, { ...Object.fromEntries(given.map(({ name }) => [to + name, fields[from + name]])), view });
}
