import { fieldsOf, type Parameter } from "../families";
import { FORMATS } from "../model/cell";
import type { Problem } from "../model/problems";
import type { Report } from "../model/report";
import { CHOICES, type State } from "../state";
import { brief, byId, element } from "./dom";

/** The form that holds every control. */
export const form = byId("controls") as HTMLFormElement;

/** The box for pasted data. */
export const dataBox = byId("data") as HTMLTextAreaElement;

const settings = byId("settings") as HTMLDetailsElement;
const control = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

/** Fills the menus, once, and folds the settings away where they would push the graphs off the screen. */
export function fillMenus(): void {
  control("rounding").append(...CHOICES.rounding.map((name) => new Option(name)));
  control("format").append(...Object.entries(FORMATS).map(([name, example]) => new Option(example, name)));
  const phone = matchMedia("(max-width: 680px)");
  const fold = (): boolean => settings.toggleAttribute("open", !phone.matches);
  phone.addEventListener("change", fold);
  fold();
}

function sliderFor(text: HTMLInputElement, span: readonly number[], value: string): HTMLElement {
  const [min, max, step] = span.map(String);
  const slider = element("input", { type: "range", min, max, step, value, ariaLabel: `${text.name} slider` });
  slider.dataset.field = text.name;
  slider.addEventListener("input", () => (text.value = slider.value));
  text.addEventListener("input", () => (slider.value = text.value));
  return slider;
}

/** A parameter's label and text box, with the place for its message. */
function fieldFor({ name, slider }: Parameter, text: HTMLInputElement, ...extras: HTMLElement[]): HTMLElement {
  const message = element("p", { id: `${text.name}-message`, className: "message", role: "alert" });
  text.setAttribute("aria-describedby", message.id);
  const label = element("label", { className: "field" }, slider ? name : `${name} (list)`, text);
  return element("div", { className: "field" }, label, ...extras, message);
}

function parameterField(parameter: Parameter, value: string): HTMLElement {
  const text = element("input", { name: parameter.name });
  return fieldFor(parameter, text, ...(parameter.slider ? [sliderFor(text, parameter.slider, value)] : []));
}

function fixedField(parameter: Parameter): HTMLElement {
  const placeholder = parameter.estimable ? "estimate" : "give a value";
  return fieldFor(parameter, element("input", { name: `fixed.${parameter.name}`, placeholder }));
}

/** Sets the form up for a state. */
export function writeForm({ family, fields }: State): void {
  form.dataset.view = fields.view;
  byId("title").textContent = family.name;
  byId("about").textContent = family.about;
  byId("rounding").hidden = !family.discrete;
  document.title = `${family.name} · dist explorer`;

  const hint = (text: string): HTMLElement => element("p", { className: "hint" }, text);
  const parameters = fieldsOf(family).map((parameter) => parameterField(parameter, fields[parameter.name]));
  const none = `${family.name} has no parameters.`;
  byId("parameters").replaceChildren(...(parameters.length > 0 ? parameters : [hint(none)]));
  const advice = parameters.length > 0 ? "A parameter that has a value is held fixed." : none;
  byId("fixed").replaceChildren(...family.parameters.map(fixedField), hint(advice));

  for (const [name, value] of Object.entries(fields)) {
    const input = control(name);
    if (input.type === "checkbox") input.checked = value === "1";
    else input.value = value;
  }
}

/** The change to the state's fields that an edit of this control makes. The data box makes none. */
export function changeIn({ name, dataset, type, checked, value }: HTMLInputElement): State["fields"] {
  const field = dataset.field ?? name;
  if (!field) return {};
  return { [field]: type === "checkbox" ? String(Number(checked)) : value };
}

/** Puts each message under its field, and takes the old ones away. */
export function showProblems(problems: readonly Problem[]): void {
  for (const place of form.querySelectorAll(".message")) {
    const field = place.id.replace(/-message$/, "");
    const text = brief(problems.find((problem) => problem.field === field)?.message ?? "");
    // Screen readers announce an alert each time that it is written.
    if (place.textContent !== text) place.textContent = text;
    control(field)?.setAttribute("aria-invalid", String(text !== ""));
    if (text && settings.contains(place)) settings.open = true;
  }
}

/** Shows the x and the horizontal scale that were chosen for the user. */
export function showChosen({ fields }: State, { exploration, fitted }: Report): void {
  const x = control("x");
  x.placeholder = exploration && fields.x.trim() === "" ? String(exploration.x) : "";
  if (x.placeholder && x !== document.activeElement) x.value = x.placeholder;
  const graphs = (exploration ?? fitted)?.graphs;
  if (typeof graphs !== "object") return;
  control("logX").disabled = !graphs.scales.allowsLogX;
  if (fields.logX === "") control("logX").checked = graphs.scales.logX;
}
