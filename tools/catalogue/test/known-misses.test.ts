/** Summaries that miss 16 eps. When one is mended its test here fails: then put it back into its family's table. */
import { LambdaPrime } from "@dist/upsilon";
import { expect, test } from "vitest";

test.fails("lambda-prime's mode beside a sharp corner is within 16 eps of its standard deviation", () => {
  const distribution = new LambdaPrime({ df: 1, t: -1000 });
  // This is a skew normal law, and the root of its density's slope at 40 digits.
  const miss = Math.abs(distribution.mode() + 4.761516283099279);
  expect(miss / distribution.standardDeviation() / Number.EPSILON).toBeLessThanOrEqual(16);
});
