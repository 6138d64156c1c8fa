import { expExcess, logExcess, logMinusDigammaDrop } from "@dist/special-functions/kernels";
import { highPrecision } from "@dist/testing";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

const hp = await highPrecision(1024);
const SIZES = [3e-100, 1e-17, 7e-5, 0.03, 0.49, 0.51, 0.999, 3.7, 19.9, 20, 700];

test("logExcess and expExcess are within 8 eps", () => {
  for (const x of SIZES.flatMap((size) => [size, -size])) {
    if (x > -1) expect(logExcess(x), `${x}`).toBeWithinEps(hp(x).sub(hp(x).log1p()).toNumber(), 8);
    expect(expExcess(x), `${x}`).toBeWithinEps(hp(x).expm1().sub(x).toNumber(), 8);
  }
  expect([logExcess(-1), logExcess(Infinity), expExcess(-Infinity), expExcess(Infinity)]).toEqual(
    Array(4).fill(Infinity),
  );
});

test("logMinusDigammaDrop is within 8 eps", () => {
  const exact = (x) => x.log().sub(x.digamma());
  for (const a of [...SIZES, 4e15]) {
    for (const b of [0, 1e-40, 0.5, 31, 1e200]) {
      const expected = exact(hp(a))
        .sub(exact(hp(a).add(b)))
        .toNumber();
      expect(logMinusDigammaDrop(a, b), `${a}, ${b}`).toBeWithinEps(expected, 8);
    }
  }
});
