import type { DiscreteQuantile } from "@dist/core";
import { families, fieldsOf, type Parameter } from "../families";
import type { State } from "../state";
import { byId, element } from "./dom";

const ROUNDINGS: DiscreteQuantile[] = ["outwards", "inwards", "up", "down", "nearest"];

/** The form that holds every control. */
export const form = byId("controls") as HTMLFormElement;

/** The control for a field of the state, or for the family, which is `d`. */
export const control = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

/** Fills the menus, once. */
export function fillMenus(): void {
  for (const home of new Set(families.map((family) => family.package))) {
    const options = families.filter((family) => family.package === home).map(({ name }) => new Option(name));
    control("d").append(element("optgroup", { label: `@dist/${home}` }, ...options));
  }
  control("rounding").append(...ROUNDINGS.map((name) => new Option(name)));
}

function parameterField({ name, slider: span }: Parameter, value: string): HTMLElement {
  const text = element("input", { name, spellcheck: false });
  const label = element("label", { className: "field" }, span ? name : `${name}, one for each term`, text);
  if (!span) return label;

  const [min, max, step] = span.map(String);
  const slider = element("input", { type: "range", min, max, step, value, ariaLabel: `${name} slider` });
  slider.addEventListener("input", () => (text.value = slider.value));
  text.addEventListener("input", () => (slider.value = text.value));
  return element("div", { className: "field" }, label, slider);
}

/** Sets the form up for a state. */
export function writeForm({ family, fields }: State): void {
  control("d").value = family.name;
  byId("title").textContent = family.name;
  byId("about").textContent = family.about;
  byId("density-title").textContent = family.discrete ? "Probability mass" : "Density";
  byId("rounding").hidden = !("rounding" in fields);
  document.title = `${family.name} · dist explorer`;
  byId("parameters").replaceChildren(
    element("legend", {}, "Parameters"),
    ...fieldsOf(family).map((parameter) => parameterField(parameter, fields[parameter.name])),
  );
  // An unknown rounding is an error, and its menu would be hidden with the other results.
  const rounding = ROUNDINGS.find((name) => name === fields.rounding) ?? ROUNDINGS[0];
  for (const [name, value] of Object.entries<string>({ ...fields, rounding })) {
    const input = control(name);
    if (input.type === "checkbox") input.checked = value === "1";
    else input.value = value;
  }
}

/** The state with its fields as the form now has them. */
export function readForm({ family, fields }: State): State {
  const textOf = ({ type, checked, value }: HTMLInputElement): string => {
    if (type !== "checkbox") return value;
    return checked ? "1" : "";
  };
  return { family, fields: Object.fromEntries(Object.keys(fields).map((name) => [name, textOf(control(name))])) };
}
