/** A quick slice of `fitting-awkward.sweep.ts`: each family that is cheap to evaluate meets one awkward sample. */
import { expect, test } from "vitest";
import { faultsOn, isCostly, SAMPLES } from "./fitting/awkward-samples";
import { subjects } from "./fitting/subjects";

const KINDS = Object.keys(SAMPLES);

for (const subject of subjects.filter((one) => !isCostly(one))) {
  const { name } = subject.family;
  const kind = KINDS[name.length % KINDS.length];
  test(`no profile scan beats the fit of ${name} to a ${kind} sample`, () => {
    expect(faultsOn(subject, kind, "quick")).toEqual([]);
  });
}
