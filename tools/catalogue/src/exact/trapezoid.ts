import type { BigFloat } from "@dist/testing";
import { hp } from "./precision";

const STEPS_PER_UNIT = 12;

/** The integral of a function that is analytic within π/4 of the line and negligible at both ends, to about 25 digits. */
export function trapezoid(f: (t: BigFloat) => BigFloat, from: number, to: number): BigFloat {
  const short = hp.withBits(128);
  let sum = short(0);
  for (let step = Math.floor(from * STEPS_PER_UNIT); step <= to * STEPS_PER_UNIT; step++) {
    sum = sum.add(f(short(step).div(STEPS_PER_UNIT)));
  }
  return hp(sum).div(STEPS_PER_UNIT);
}
