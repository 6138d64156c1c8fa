/**
 * Fits every family of the catalogue to small, tied, rounded and binned samples in three units. No answer may be beaten
 * by a profile scan, and none may be refused where that scan finds a peak. `SEEDS=20` makes the sweep longer.
 */
import { describe, expect, test } from "vitest";
import { faultsOn, isCostly, SAMPLES, variantsOf } from "./fitting/awkward-samples";
import { subjects } from "./fitting/subjects";

const SEEDS = Number(process.env.SEEDS ?? 2);

describe.each(subjects.map((subject) => [subject.family.name, subject]))("%s", (_, subject) => {
  const seeds = Array.from({ length: isCostly(subject) ? Math.ceil(SEEDS / 2) : SEEDS }, (_, seed) => seed);
  test.each(Object.keys(SAMPLES))("%s samples", (kind) => {
    expect(variantsOf(subject).flatMap((variant) => seeds.flatMap((seed) => faultsOn(variant, kind, seed)))).toEqual(
      [],
    );
  });
});
