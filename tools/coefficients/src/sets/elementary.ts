import type { HighPrecision } from "@dist/testing";
import { constant, rounded } from "../emit";

/** The step by which `exp` reduces its argument. */
export function expStep(hp: HighPrecision): string[] {
  const step = hp(2).log().div(128);
  const high = step.ldexp(40).round().ldexp(-40);
  return [
    constant("log(2) / 128, so short that its product with a 20-bit count is exact.", "STEP_HIGH", rounded(high)),
    constant("The rest of log(2) / 128.", "STEP_LOW", rounded(step.sub(high))),
  ];
}
