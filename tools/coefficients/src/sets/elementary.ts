import type { BigFloat, HighPrecision } from "@dist/testing";
import { constant, rounded, table } from "../emit";

/** The multiple of 2^-bits nearest to a value. */
function onGrid(value: BigFloat, bits: number): BigFloat {
  return value.ldexp(bits).round().ldexp(-bits);
}

/** The table of `exp`. */
export function expTable(hp: HighPrecision): string[] {
  const step = hp(2).log().div(32);
  const powers = Array.from({ length: 32 }, (_, j) => step.mul(j).exp());
  // The remainder is under 2^-13, so 14 digits of it reach 2^-59.
  const entries = powers.flatMap((power) => [
    onGrid(power, 12).ldexp(12).toNumber(),
    rounded(power.sub(onGrid(power, 12)), 14),
  ]);
  return [
    constant(
      "log(2) / 32, so short that its product with a 17-bit count is exact.",
      "STEP_HIGH",
      rounded(onGrid(step, 40)),
    ),
    constant("The rest of log(2) / 32.", "STEP_LOW", rounded(step.sub(onGrid(step, 40)))),
    table("2^(j/32) for j below 32, in pairs: whole 4096ths, and the rest.", "POWERS_OF_ROOT", entries),
  ];
}

/** The table of `log`. */
export function logTable(hp: HighPrecision): string[] {
  const entries = Array.from({ length: 65 }, (_, j) => {
    const reciprocal = Math.round((512 * 64) / (64 + j));
    const log = hp(512).div(reciprocal).log();
    return [
      reciprocal,
      onGrid(log, 26).ldexp(26).toNumber(),
      rounded(log.sub(onGrid(log, 26)).ldexp(26), j === 64 ? 17 : 14),
    ];
  });
  return [
    constant("log(2) in whole units of 2^-26.", "LN2_UNITS", entries[64][1]),
    constant("The rest of log(2), in those units.", "LN2_REST", entries[64][2]),
    table(
      "For c near 1 + j/64, in threes: 512/c, a whole number; log(c) in whole units of 2^-26; and its rest.",
      "LOG_CELLS",
      entries.flat(),
    ),
  ];
}
