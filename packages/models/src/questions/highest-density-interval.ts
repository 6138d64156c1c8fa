import { type AnyDistribution, mustBe, readNumber } from "@dist/core";
import { readComponent } from "../combining/wrap";
import { isEmpirical } from "../data/empirical/is-empirical";
import { shortestInterval } from "./shortest/continuous";
import { shortestRun } from "./shortest/discrete";
import { naming, reject } from "./subject";

const OWNER = "highestDensityInterval";

/** The ends of a continuous law's interval are placed by a difference of densities, whose error grows as 1 / level. */
const MIN_LEVEL = 0.001;

/**
 * The shortest interval `[low, high]` that holds at least `level` of the probability, with both ends included. The level
 * is 0.95 by default; it must be in (0, 1], and at least 0.001 for a continuous law. With several modes it is still one
 * interval. Of equally short ones it is the most probable, and then the lowest.
 */
export function highestDensityInterval(distribution: AnyDistribution, level = 0.95): [low: number, high: number] {
  const component = readComponent(OWNER, "the first argument", distribution);
  const { law, isDiscrete } = component;
  if (Number.isNaN(readNumber(OWNER, "level", level)) || Number.isNaN(law.low)) return [NaN, NaN];
  if (!(level <= 1 && (isDiscrete ? level > 0 : level >= MIN_LEVEL))) {
    const nan = reject(OWNER, distribution, mustBe("level", isDiscrete ? "in (0, 1]" : `in [${MIN_LEVEL}, 1]`, level));
    return [nan, nan];
  }
  if (level === 1 || law.low === law.high) return [law.low, law.high];
  return naming(OWNER, () => {
    if (isEmpirical(law)) return shortestRun(component.like(law.ranks), level, law.tally.values);
    return isDiscrete ? shortestRun(component, level) : shortestInterval(component, level);
  });
}
