/**
 * R's functions for the normal distribution. Its formulas take less time than the shared code takes to read options
 * and make a law, so the commonest calls are answered in front of that code, where V8 can inline them.
 */
import {
  ContinuousEvaluator,
  type ContinuousLaw,
  type DensityFunction,
  densityFunction,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RFamily,
  randomFunction,
  type TailFunction,
} from "@dist/core";
import { NormalLaw, normalLaw } from "./law";

const family: RFamily<ContinuousLaw> = {
  name: "norm",
  evaluator: ContinuousEvaluator,
  required: [],
  optional: ["mean", "sd"],
  law: normalLaw,
};

const density = /* @__PURE__ */ densityFunction(family);
const probability = /* @__PURE__ */ probabilityFunction(family);
const quantile = /* @__PURE__ */ quantileFunction(family);
const scratch = /* @__PURE__ */ new NormalLaw(0, 1);
const NO_OPTIONS = {};

/** Whether the options are a valid mean and sd and nothing else. If so, `scratch` is their law. */
function movesScratch(options: unknown = NO_OPTIONS, extra?: unknown): boolean {
  if (extra !== undefined || options?.constructor !== Object) return false;
  for (const key in options) if (key !== "mean" && key !== "sd") return false;
  const { mean = 0, sd = 1 } = options as { mean?: number; sd?: number };
  if (!(Number.isFinite(mean) && Number.isFinite(sd) && sd > 0)) return false;
  scratch.moveTo(mean, sd);
  return true;
}

/** The normal density, for a finite mean and sd > 0. */
export const dnorm: DensityFunction<[], "mean" | "sd"> = (x: unknown, options?: unknown, extra?: unknown) =>
  Number.isFinite(x) && movesScratch(options, extra) ? scratch.pdf(x as number) : density(x, options, extra);

/** The normal tail probability, for a finite mean and sd > 0. */
export const pnorm: TailFunction<[], "mean" | "sd"> = (x: unknown, options?: unknown, extra?: unknown) =>
  Number.isFinite(x) && movesScratch(options, extra)
    ? scratch.tail(x as number, false)
    : probability(x, options, extra);

/** The normal quantile, for a finite mean and sd > 0. */
export const qnorm: TailFunction<[], "mean" | "sd"> = (p: unknown, options?: unknown, extra?: unknown) =>
  typeof p === "number" && p > 0 && p < 1 && movesScratch(options, extra)
    ? scratch.quantile(p, false)
    : quantile(p, options, extra);

/** Draws from the normal distribution, for a finite mean and sd > 0. */
export const rnorm: RandomFunction<[], "mean" | "sd"> = /* @__PURE__ */ randomFunction(family);
