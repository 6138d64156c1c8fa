/** The limits of a likelihood at the edges of the domain, where the family names the laws that it tends to there. */
import type { LimitingLaw } from "@dist/special-functions/internal";
import { estimatorFor } from "../likelihood/closed-form";
import type { Likelihood } from "../likelihood/likelihood";
import type { Vector } from "../model/axis";
import { type Model, modelOf } from "../model/model";
import type { Ascent } from "./ascent";
import { GlobalSearch, guessesOf } from "./global";

/** A limit that is this far below a peak on a sketch, for each observation, is below it on the full data too. */
const CLEARLY_BELOW = 0.05;

/** A limiting law, and the highest log likelihood of its kind. */
export interface Limit {
  readonly law: LimitingLaw;
  readonly value: number;
}

/** The limiting laws that a model can reach, because the parameters that lead to them are free. */
export function limitingLawsOf(model: Model): LimitingLaw[] {
  const isFree = (name: string): boolean => model.axes.some((axis) => axis.name === name);
  return (estimatorFor(model)?.limits ?? []).filter(({ at }) => Object.keys(at).every(isFree));
}

/** The highest log likelihood of the same observations under another model. */
function supremum(other: Likelihood, model: Model): number {
  const likelihood = other.under(model);
  const guesses = guessesOf(likelihood, {});
  return guesses.starts.length === 0 ? -Infinity : (new GlobalSearch(likelihood, guesses).best()?.value ?? -Infinity);
}

/** The highest limit that can be computed exactly. One that is clearly below the values `rival` may be left out. */
export function highestLimit({ full, coarse }: Ascent, laws: readonly LimitingLaw[], rival: Vector): Limit | undefined {
  const { fixed } = full.model;
  const height = coarse.at(rival);
  let highest: Limit | undefined;
  for (const law of laws) {
    if (!law.family) continue;
    const model = modelOf("fit", law.family(fixed), fixed, {});
    if (coarse !== full && supremum(coarse, model) < height - CLEARLY_BELOW * coarse.sizeAt(height)) continue;
    const value = supremum(full, model);
    if (value > (highest?.value ?? -Infinity)) highest = { law, value };
  }
  return highest;
}
