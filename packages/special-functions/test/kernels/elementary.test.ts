/** Each elementary kernel against the bound in its comment. "About" allows a factor of two. */
import { ConvergenceError } from "@dist/core";
import * as k from "@dist/special-functions/kernels";
import { describe, expect, test } from "vitest";
import {
  absolute,
  carriedBy,
  expectBound,
  hp,
  logUniform,
  oneOf,
  relative,
  signed,
  sum,
  ulps,
  uniform,
  withLow,
} from "./bounds";

const anyPositive = () => logUniform(5e-324, 1.7e308);
const moderate = () => signed(logUniform(1e-120, 1e120));
const nearOne = () => 1 + signed(logUniform(1e-16, 0.5));

test("the constants are the nearest doubles", () => {
  const root = hp.pi.mul(2).sqrt();
  expect([k.ROOT_TWO_PI, k.NORMAL_PEAK, k.LOG_ROOT_TWO_PI, k.EULER, k.TURN]).toEqual(
    [root, root.pow(-1), root.log(), hp.euler, hp.pi.mul(2)].map(Number),
  );
  expect(absolute(sum(k.LOG_ROOT_TWO_PI, k.LOG_ROOT_TWO_PI_LOW), root.log())).toBeLessThan(2 ** -72);
  expect([k.MIN_NORMAL, k.HEADROOM]).toEqual([2 ** -1022, 2 ** 32]);
});

describe("powers of two", () => {
  test("exponentOf is exact", () => {
    expectBound(
      0,
      () => signed(anyPositive()),
      (x) => Math.abs(k.exponentOf(x) - hp(x).exponent),
    );
    expect([5e-324, 2 ** -1022, 1 - 2 ** -53, 1, Number.MAX_VALUE].map(k.exponentOf)).toEqual([
      -1074, -1022, -1, 0, 1023,
    ]);
  });

  test("ldexp rounds only outside the normal range", () => {
    const draw = () => [signed(anyPositive()), Math.round(uniform(-2200, 2200))];
    expectBound(0, draw, (x, n) => +(k.ldexp(x, n) !== hp(x).ldexp(n).toNumber()), 5000);
  });
});

describe("double-double arithmetic", () => {
  test("highHalf keeps the leading 26 bits", () => {
    expectBound(
      2 ** -26,
      () => signed(logUniform(1e-300, 1e300)),
      (x) => {
        const half = k.highHalf(x);
        return hp(half)
          .ldexp(25 - hp(half).exponent)
          .isInteger()
          ? relative(half, x)
          : Infinity;
      },
    );
  });

  test("sumError, productError and normalize are exact", () => {
    const pair = (a = moderate()) => [a, a * signed(logUniform(1e-30, 1e30))];
    expectBound(0, pair, (a, b) => absolute(sum(a + b, k.sumError(a, b, a + b)), sum(a, b)));
    const factors = () =>
      oneOf(pair(), [logUniform(1e290, 1e300), logUniform(1e-300, 1)], [logUniform(1e-290, 1e-280), uniform(1, 2)]);
    expectBound(0, factors, (a, b) => absolute(sum(a * b, k.productError(a, b, a * b)), hp(a).mul(b)));
    expectBound(
      0,
      (a = moderate()) => [a, a * signed(logUniform(1e-30, 1))],
      (high, low) => {
        const result = k.normalize(high, low);
        return result === high + low ? absolute(carriedBy(result), sum(high, low)) : Infinity;
      },
    );
    expect([k.normalize(Infinity, NaN), k.carry.low]).toEqual([Infinity, 0]);
  });

  test("a wide sum is good to 2^-103 of its terms", () => {
    const draw = (a = moderate()) => [
      ...withLow(a),
      ...withLow(a * oneOf(-nearOne(), signed(logUniform(1e-20, 1e20)))),
    ];
    expectBound(2 ** -103, draw, (a, aLow, b, bLow) => {
      const got = carriedBy(k.addWide(a, aLow, b, bLow));
      return absolute(got, sum(a, aLow).add(sum(b, bLow))) / Math.max(Math.abs(a), Math.abs(b));
    });
  });

  test.each([
    ["multiplyWide", k.multiplyWide, "mul"],
    ["divideWide", k.divideWide, "div"],
  ])("%s is good to 2^-103, and beyond 1e300 to a double", (_, operation, method) => {
    const error = (a, aLow, b, bLow) =>
      relative(carriedBy(operation(a, aLow, b, bLow)), sum(a, aLow)[method](sum(b, bLow)));
    expectBound(2 ** -103, () => [...withLow(moderate()), ...withLow(moderate())], error);
    expectBound(2 ** -52, () => [...withLow(logUniform(1e301, 1e307)), ...withLow(uniform(0.5, 2))], error);
  });
});

describe("exponentials", () => {
  const exponent = (most) => oneOf(uniform(-most, most), signed(logUniform(1e-20, most)));

  test("exp and expInRange are within 0.52 ulp", () => {
    expectBound(
      0.52,
      () => oneOf(exponent(708), uniform(708, 709.78)),
      (x) => ulps(k.exp(x), hp(x).exp()),
      5000,
    );
    expectBound(
      0.52,
      () => [exponent(708), signed(logUniform(1e-18, 1e-4))],
      (x, low) => ulps(k.expInRange(x, low), sum(x, low).exp()),
      5000,
    );
    expect([-Infinity, -746, 0, 710, Infinity, NaN].map(k.exp)).toEqual([0, 0, 1, Infinity, Infinity, NaN]);
  });

  test("a subnormal exp, which is rounded twice, is within 0.76 ulp", () => {
    expectBound(
      0.76,
      () => uniform(-745, -708),
      (x) => ulps(k.exp(x), hp(x).exp()),
      5000,
    );
  });

  test("scaledExp leaves the doubles only if the product does", () => {
    const draw = (factor = anyPositive()) => [factor, uniform(-744, 709) - Math.log(factor), uniform(-1e-4, 1e-4)];
    expectBound(2, draw, (factor, x, low) => ulps(k.scaledExp(factor, x, low), sum(x, low).exp().mul(factor)));
  });

  test("expm1 is within about an ulp", () => {
    expectBound(
      2,
      () => oneOf(exponent(700), uniform(-1, 1), signed(logUniform(5e-324, 1))),
      (x) => ulps(k.expm1(x), hp(x).expm1()),
      5000,
    );
  });
});

describe("logarithms", () => {
  const argument = () => oneOf(anyPositive(), uniform(0.5, 2), nearOne());

  test("log is within 0.6 ulp, or 0.8 beside 1, and about 2^-72 with its low word", () => {
    expectBound(1, argument, (x) => ulps(k.log(x), hp(x).log()) / (Math.abs(x - 1) < 1e-5 ? 0.8 : 0.6), 3000);
    expectBound(2 ** -71, argument, (x) => absolute(carriedBy(k.log(x)), hp(x).log()), 3000);
    expect([-1, 0, 1, Infinity, NaN].map(k.log)).toEqual([NaN, -Infinity, 0, Infinity, NaN]);
  });

  test("logWide and logScaledExp are as good", () => {
    expectBound(
      2 ** -71,
      () => withLow(argument()),
      (x, low) => absolute(carriedBy(k.logWide(x, low)), sum(x, low).log()),
    );
    expectBound(
      2 ** -71,
      () => [argument(), ...withLow(uniform(-1e5, 1e5))],
      (factor, x, low) => absolute(carriedBy(k.logScaledExp(factor, x, low)), hp(factor).log().add(sum(x, low))),
    );
  });

  test("log1p is good to about 2^-62 relatively and 2^-72 absolutely", () => {
    const draw = () =>
      oneOf(signed(logUniform(1e-100, 1)), signed(logUniform(1e-4, 1e-2)), anyPositive(), logUniform(1e-16, 1) - 1);
    expectBound(2 ** -61, draw, (x) => relative(carriedBy(k.log1p(x)), hp(x).log1p()), 3000);
    expectBound(2 ** -71, draw, (x) => absolute(carriedBy(k.log1p(x)), hp(x).log1p()), 3000);
  });

  test("log1mExp does not cancel at either end", () => {
    const truth = (x) => (x > -1 ? hp(x).expm1().neg().log() : hp(x).exp().neg().log1p());
    expectBound(
      2,
      () => -oneOf(logUniform(5e-324, 700), uniform(0, 3)),
      (x) => ulps(k.log1mExp(x), truth(x)),
    );
  });

  test("deviance is good to 2^-60 relatively", () => {
    const draw = (a = logUniform(...oneOf([0.01, 1e6], [1e-250, 1e300]))) => [
      a,
      ...withLow(a * oneOf(nearOne(), uniform(0.8, 1.2), logUniform(1e-6, 1e6))),
    ];
    const truth = (a, x) => x.sub(a).sub(x.div(a).log().mul(a));
    expectBound(2 ** -60, draw, (a, x, low) => relative(carriedBy(k.deviance(a, x, low)), truth(a, sum(x, low))), 3000);
    expect([k.deviance(0, 3, 0), k.deviance(3, 3, 0), k.deviance(3, 0, 0)]).toEqual([3, 0, Infinity]);
  });
});

describe("angles", () => {
  const upTo = (most) => () => oneOf(uniform(-most, most), signed(logUniform(1e-300, most)));

  test("tanPi and atanPi are within about an ulp", () => {
    expectBound(2, upTo(0.25), (t) => ulps(k.tanPi(t), hp.pi.mul(t).tan()));
    expectBound(2, upTo(1), (t) => ulps(k.atanPi(t), hp(t).atan().div(hp.pi)));
  });

  test("rotate errs by about an ulp of the angle, and keeps the versine of a small one", () => {
    const versine = (angle) => hp(angle).div(2).sin().square().mul(2);
    expectBound(2, upTo(1000), (angle) => {
      k.rotate(angle);
      return (
        Math.max(absolute(k.rotation.sin, hp(angle).sin()), absolute(k.rotation.versine, versine(angle))) /
        2 ** (hp(angle).exponent - 52)
      );
    });
    expectBound(
      2,
      () => logUniform(1e-100, 0.7),
      (angle) => {
        k.rotate(angle);
        return ulps(k.rotation.versine, versine(angle));
      },
    );
  });

  test("atan2 is within about an eps", () => {
    const draw = () => [signed(logUniform(1e-3, 1e3)), signed(logUniform(1e-3, 1e3))];
    expectBound(2 * Number.EPSILON, draw, (y, x) => absolute(k.atan2(y, x), hp(y).atan2(x)));
  });
});

describe("roots", () => {
  const cube = (target) => (x) => hp(x).pow(3).div(target).sub(1).toNumber();

  test("findRoot ends within an ulp, or within twice the tolerance", () => {
    expectBound(
      1,
      () => logUniform(1e-9, 1e9),
      (y) => ulps(k.findRoot(cube(y), 0, 2000), hp(y).cbrt()),
      100,
    );
    expectBound(
      2e-4,
      () => uniform(0, 1),
      (at) => Math.abs(k.findRoot((x) => Math.sign(x - at), 0, 1, 1e-4) - at),
      100,
    );
  });

  test.each([
    ["Newton's", (x, miss) => x - (x * miss) / (3 * (miss + 1))],
    ["no", () => NaN],
    ["wild", (x, miss) => (Math.abs(miss) > 1e-6 ? -7 * x : NaN)],
  ])("solve ends within an ulp from any start, with %s steps", (_, step) => {
    expectBound(
      1,
      () => [logUniform(1e-200, 1e200), logUniform(1e-30, 1e30)],
      (y, start) => {
        const probe = (x, miss = cube(y)(x)) => ({ miss, next: step(x, miss) });
        return ulps(k.solve(probe, start, 0, Infinity), hp(y).cbrt());
      },
      40,
    );
  });

  test("solve never probes an end, gives it for a root beyond the doubles, and refuses NaN", () => {
    const always = (miss) => (x) => ({ miss: x > 0 && x < Infinity ? miss : NaN, next: NaN });
    expect([1, -1].map((miss) => k.solve(always(miss), 1, 0, Infinity))).toEqual([0, Infinity]);
    expect(() => k.solve(always(NaN), 1, 0, Infinity)).toThrow(ConvergenceError);
  });
});
