/** The library's test of fit, by parametric bootstrap, within a limit of time. */
import { createRng } from "@dist/core";
import { goodnessOfFit } from "@dist/inference";
import type { Family } from "../../families";
import { classFor, type Params } from "../build";
import { literal, shows } from "../code";
import { orMessage, withWarnings } from "../problems";

/** The samples that are drawn and fitted. The least p-value is then 1 / 200. */
const RESAMPLES = 199;

const SEED = 1;

/**
 * A trial run of this many samples shows whether a test could finish. Each sample may take this many times as long as in
 * the test itself, since the engine has not yet optimized the code.
 */
const [TRIAL_RESAMPLES, TRIAL_SLOWNESS] = [9, 3];

/** The clock is read at every so many random numbers, since reading it costs more than drawing one. */
const DRAWS_PER_READING = 32;

/** What stands in for a result that was given up. */
export const OUT_OF_TIME = "it would take too long";

/** A test of fit. */
export interface Goodness {
  readonly pValue: number;
  readonly statistic: "anderson-darling" | "ks";
  readonly warnings: string[];
}

/** The seeded generator, which throws once the deadline has passed. That is the one way to stop a bootstrap midway. */
function rngUntil(deadline: number): () => number {
  const rng = createRng(SEED);
  let draws = 0;
  return () => {
    if (draws++ % DRAWS_PER_READING === 0 && performance.now() > deadline) throw new Error(OUT_OF_TIME);
    return rng();
  };
}

function testUntil(
  deadline: number,
  resamples: number,
  family: Family,
  values: number[],
  fixed: Params,
): Goodness | string {
  const testBy = (statistic: Goodness["statistic"]): Goodness | string =>
    orMessage(() => {
      const options = { fixed, statistic, resamples, rng: rngUntil(deadline) };
      const [{ pValue }, warnings] = withWarnings(() => goodnessOfFit(classFor(family), values, options));
      return { pValue, statistic, warnings };
    });
  if (family.discrete) return testBy("ks");
  const preferred = testBy("anderson-darling");
  // Where the fitted support ends at a value, as a uniform's does, the library asks for the other statistic.
  return typeof preferred === "string" && preferred.endsWith('use statistic: "ks"') ? testBy("ks") : preferred;
}

/** The test of a family's fit, or the reason that there is none. `deadline` is a time of `performance.now()`. */
export const goodnessOf = (family: Family, values: number[], fixed: Params, deadline: number): Goodness | string =>
  testUntil(deadline, RESAMPLES, family, values, fixed);

/** Whether a short trial suggests that the test would finish within these milliseconds. */
export function isAffordable(family: Family, values: number[], milliseconds: number): boolean {
  const deadline = performance.now() + (milliseconds * TRIAL_SLOWNESS * TRIAL_RESAMPLES) / RESAMPLES;
  return testUntil(deadline, TRIAL_RESAMPLES, family, values, {}) !== OUT_OF_TIME;
}

/** The line of a program that repeats a test on its array `data`. */
export function goodnessLine({ name }: Family, fixed: Params, { statistic, pValue }: Goodness): string {
  const options = [
    ...(Object.keys(fixed).length > 0 ? [`fixed: ${literal(fixed)}`] : []),
    ...(statistic === "ks" ? ['statistic: "ks"'] : []),
    `resamples: ${RESAMPLES}, rng: createRng(${SEED})`,
  ];
  return shows(`goodnessOfFit(${name}, data, { ${options.join(", ")} }).pValue`, pValue);
}
