/** A quick slice of `fitting-awkward.sweep.ts`: each family that is cheap to evaluate meets one awkward sample. */
import { expect, test } from "vitest";
import { faultsOn, isCostly, SAMPLES, variantsOf } from "./fitting/awkward-samples";
import { subjects } from "./fitting/subjects";

const KINDS = Object.keys(SAMPLES);

for (const subject of subjects.filter((one) => !isCostly(one))) {
  const { name } = subject.family;
  const kind = KINDS[name.length % KINDS.length];
  test(`no profile scan beats the fit of ${name} to a ${kind} sample`, () => {
    // Three free parameters cost more than all the other families together, and are left to the sweep.
    const variant = variantsOf(subject, 0).find(({ free }) => free.length <= 2);
    expect(faultsOn(variant, kind, "quick")).toEqual([]);
  });
}
