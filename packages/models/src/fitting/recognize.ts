import { MIN_NORMAL } from "@dist/special-functions/kernels";
import { largest, replaced, type Vector } from "./axis";
import { type ClosedForm, closedForms, type Solution } from "./closed-forms";
import type { Model } from "./model";
import { type Group, totalOf } from "./observations";
import { noEstimate } from "./refusals";

/** Two members, and some points, with nothing special about them. */
const PROBE_VALUES = [
  [0.37, 0.81],
  [0.93, 0.22],
];
const PROBE_POINTS = [0, 1, 2, 7];

/** Whether the law has the form's log density at these values and points, as far as rounding lets the formula say. */
function agrees(model: Model, form: ClosedForm, values: Vector, points: Iterable<number>, trials: number): boolean {
  const agreesAt = (x: number, actual: number): boolean => {
    const expected = form.logpdf(x, values, trials);
    const nudged = values.map((value, i) =>
      form.logpdf(x, replaced(values, i, value * (1 - 4 * Number.EPSILON)), trials),
    );
    const rounding = largest(nudged.map((other) => other - expected));
    return Number.isFinite(expected) && Math.abs(actual - expected) <= 1e-12 * (10 + Math.abs(expected)) + rounding;
  };
  const inDomain = [...points].filter((x) => x >= form.from);
  return model.measure(values, (member) => +inDomain.every((x) => agreesAt(x, member.logpdf(x)))) === 1;
}

/**
 * The estimates from tallied exact data, if the law is one with a closed form. A user's law may share its names with
 * ours, so its density is compared with the form's: at two fixed members, and at the estimates over the `landmarks`.
 */
export function solveInClosedForm(model: Model, data: Group, landmarks: Float64Array): Solution | undefined {
  const { values, weights } = data;
  if (values.length < 2) return undefined;
  const sample = { values, weights, count: totalOf(weights), least: values[0], greatest: values[values.length - 1] };
  const names = model.axes.map(({ name }) => name).join(" ");
  const trials = typeof model.fixed.trials === "number" ? model.fixed.trials : 1;
  const points = PROBE_POINTS.filter((x) => x <= trials || !("trials" in model.fixed || names === "p"));
  for (const form of closedForms()) {
    if (form.names !== names || sample.least < form.from) continue;
    if (!PROBE_VALUES.every((probe) => agrees(model, form, probe.slice(0, model.axes.length), points, trials)))
      continue;
    const solution = form.solve(sample, trials);
    if (typeof solution === "string") throw noEstimate(model, solution);
    const isOrdinary = solution?.values.every((value) => value === 0 || Math.abs(value) >= MIN_NORMAL);
    if (solution && isOrdinary && agrees(model, form, solution.values, landmarks, trials)) return solution;
  }
  return undefined;
}
