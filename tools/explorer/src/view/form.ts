import { fieldsOf, type Parameter } from "../families";
import { FORMATS } from "../model/paste/cell";
import type { Report } from "../model/report";
import { CHOICES, type State } from "../state";
import { brief, byId, element, paragraph } from "./dom";

/** The form that holds every control. */
export const form = byId("controls") as HTMLFormElement;

const STEPS = "The cdf of a count rises in steps, so it seldom equals a probability exactly.";

/** What each rounding of a count's quantile does. */
const ROUNDINGS: Readonly<Record<string, string>> = {
  outwards: `${STEPS} Outwards takes the count farther from the middle, so the range between the two, with its ends, has at least the coverage asked for. For R's and SciPy's answer, choose “up”.`,
  inwards: `${STEPS} Inwards takes the count nearer the middle. For R's and SciPy's answer, choose “up”.`,
  up: `${STEPS} Up takes the higher of the two counts around it, as R and SciPy do.`,
  down: `${STEPS} Down takes the lower of the two counts around it. For R's and SciPy's answer, choose “up”.`,
  nearest: `${STEPS} Nearest takes the count whose cdf is closest. For R's and SciPy's answer, choose “up”.`,
};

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
  const remark = element("p", { id: `${text.name}-remark`, className: "hint remark", role: "status" });
  text.setAttribute("aria-describedby", `${message.id} ${remark.id}`);
  const label = element("label", { className: "field" }, slider ? name : `${name} (list)`, text);
  return element("div", { className: "field" }, label, ...extras, message, remark);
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
  document.title = `${fields.view === "compare" ? "Compare groups" : family.name} · dist explorer`;

  const hint = (text: string): HTMLElement => paragraph(text, "hint");
  const parameters = fieldsOf(family).map((parameter) => parameterField(parameter, fields[parameter.name]));
  const none = `${family.name} has no parameters.`;
  byId("parameters").replaceChildren(...(parameters.length > 0 ? parameters : [hint(none)]));
  const advice = parameters.length > 0 ? "A parameter that has a value is held fixed." : none;
  byId("fixed").replaceChildren(...family.parameters.map(fixedField), hint(advice));

  for (const [name, value] of Object.entries(fields)) writeField(name, value);
}

/** Puts a value in the control of a field. */
export function writeField(name: string, value: string): void {
  const input = control(name);
  if (input.type === "checkbox") input.checked = value === "1";
  else input.value = value;
}

/** The change to the state's fields that an edit of this control makes. The data box makes none. */
export function changeIn({ name, dataset, type, checked, value }: HTMLInputElement): State["fields"] {
  const field = dataset.field ?? name;
  if (!field) return {};
  return { [field]: type === "checkbox" ? String(Number(checked)) : value };
}

/** Puts each message under its field, and takes the old ones away. */
export function showProblems({ problems, remarks = [] }: Report): void {
  for (const place of form.querySelectorAll(".remark")) {
    const text = brief(remarks.find(({ field }) => `${field}-remark` === place.id)?.message ?? "");
    if (place.textContent !== text) place.textContent = text;
  }
  for (const place of form.querySelectorAll(".message")) {
    const field = place.id.replace(/-message$/, "");
    const text = brief(problems.find((problem) => problem.field === field)?.message ?? "");
    // Screen readers announce an alert each time that it is written.
    if (place.textContent !== text) place.textContent = text;
    for (const input of form.querySelectorAll(`[aria-describedby~="${place.id}"]`)) {
      if (field !== "truncation") input.ariaInvalid = String(text !== "");
    }
    if (text && settings.contains(place)) settings.open = true;
  }
}

/** Shows the default of each empty parameter in its box and on its slider. */
function showDefaults({ family }: State, defaults: Readonly<Record<string, string>> = {}): void {
  for (const { name } of family.parameters) {
    control(name).placeholder = defaults[name] ?? "";
    const slider = form.querySelector<HTMLInputElement>(`[data-field="${name}"]`);
    if (slider && name in defaults) slider.value = defaults[name];
  }
}

/** Shows what was chosen for the user: defaults, x and the horizontal scale. It hides the settings that do not apply. */
export function showChosen(state: State, { exploration, fitted, comparison, problems }: Report): void {
  const { fields } = state;
  showDefaults(state, exploration?.defaults);
  const isOneGroup = comparison?.groups.length === 1 || problems.some(({ field }) => field === "against");
  byId("one-group").hidden = !isOneGroup;
  byId("pairing").hidden = isOneGroup;
  byId("rounding-help").textContent = ROUNDINGS[fields.rounding] ?? "";
  const x = control("x");
  x.placeholder = exploration && fields.x.trim() === "" ? String(exploration.x) : "";
  if (x.placeholder && x !== document.activeElement) x.value = x.placeholder;
  const graphs = (exploration ?? fitted)?.graphs;
  if (typeof graphs !== "object") return;
  control("logX").disabled = !graphs.scales.allowsLogX;
  if (fields.logX === "") control("logX").checked = graphs.scales.logX;
}
