/** `Wide`, `Scaled`, `Tail` and their helpers, against the bounds in their comments. "About" allows a factor of two. */
import * as k from "@dist/special-functions/kernels";
import { describe, expect, test } from "vitest";
import {
  absolute,
  eps,
  expectBound,
  hp,
  logUniform,
  mixedEps,
  oneOf,
  relative,
  signed,
  special,
  sum,
  ulps,
  uniform,
  withLow,
} from "./bounds";

const exact = ({ high, low }) => sum(high, low);
const exactScaled = ({ factor, exponent }) => exact(exponent).exp().mul(factor);
const wideOf = (high, low) => new k.Wide(high, low);
const moderate = () => signed(logUniform(1e-120, 1e120));
const nearOne = () => 1 + signed(logUniform(1e-15, 0.5));
const anyPositive = () => logUniform(5e-324, 1.7e308);

describe("Wide", () => {
  const binary = (name, method) => (a, aLow, b, bLow) =>
    relative(exact(wideOf(a, aLow)[name](wideOf(b, bLow))), sum(a, aLow)[method](sum(b, bLow)));
  const unary = (name, measure) => (x, low) => measure(exact(wideOf(x, low)[name]()), sum(x, low)[name]());

  test.each([
    ["times", "mul"],
    ["over", "div"],
  ])("%s is good to about 2^-104", (name, method) => {
    expectBound(2 ** -103, () => [...withLow(moderate()), ...withLow(moderate())], binary(name, method));
  });

  test.each([
    ["plus", "add", 1],
    ["minus", "sub", -1],
  ])("%s is good to about 2^-104 of its terms", (name, method, sign) => {
    const draw = (a = moderate()) => [...withLow(a), ...withLow(sign * a * logUniform(1e-20, 1e20))];
    expectBound(2 ** -103, draw, binary(name, method));
  });

  test("products and quotients keep their low words at the ends of the doubles", () => {
    const [huge, tiny] = [() => withLow(logUniform(1e290, 1e308)), () => withLow(logUniform(1e-308, 1e-270))];
    expectBound(2 ** -103, () => [...huge(), ...withLow(logUniform(1e-290, 1e-10))], binary("times", "mul"));
    expectBound(2 ** -103, () => [...huge(), ...huge()], binary("over", "div"));
    expectBound(2 ** -103, () => [...tiny(), ...tiny()], binary("over", "div"));
  });

  test("sqrt is good to about 2^-104", () => {
    expectBound(2 ** -103, () => withLow(logUniform(1e-270, 1e300)), unary("sqrt", relative));
    expect([0, Infinity].map((x) => k.wide(x).sqrt())).toEqual([k.wide(0), k.wide(Infinity)]);
  });

  test("log and log1p are good to about 2^-72 absolutely and 2^-62 relatively", () => {
    for (const [measure, bound] of [
      [absolute, 2 ** -71],
      [relative, 2 ** -61],
    ]) {
      expectBound(bound, () => withLow(oneOf(nearOne(), anyPositive())), unary("log", measure));
      expectBound(
        bound,
        () => withLow(oneOf(signed(logUniform(1e-40, 0.99)), logUniform(0.5, 1e300))),
        unary("log1p", measure),
      );
    }
    expectBound(2 ** -71, anyPositive, (x) => absolute(exact(k.logOf(x)), hp(x).log()));
  });

  test("exp is good to about 2^-71, and expm1 to about 2^-62", () => {
    const draw = () => withLow(oneOf(uniform(-660, 709), signed(logUniform(1e-20, 2))));
    expectBound(2 ** -70, draw, unary("exp", relative));
    expectBound(2 ** -61, draw, unary("expm1", relative));
  });

  test("signs are exact, an infinite value has no low word, and carried takes a kernel's", () => {
    expect([wideOf(-2, 1e-20).abs(), wideOf(2, 1e-20).negated()]).toEqual([wideOf(2, -1e-20), wideOf(-2, -1e-20)]);
    const huge = k.wide(1e308);
    expect([huge.plus(huge), huge.times(7), huge.over(0.1), huge.exp()]).toEqual(Array(4).fill(k.wide(Infinity)));
    expect(k.carried(k.addWide(1, 0, 1e-30, 0))).toEqual(wideOf(1, 1e-30));
  });
});

describe("Scaled", () => {
  const make = (factor, high, low) => k.scaled(factor, wideOf(high, low));
  const far = () => [anyPositive(), ...withLow(-logUniform(1, 1e7))];

  test.each([
    ["times", "mul"],
    ["over", "div"],
    ["plus", "add"],
  ])("%s keeps its digits far outside the doubles", (name, method) => {
    const draw = (first = far()) => [
      ...first,
      ...oneOf(far(), [first[0] * uniform(0.1, 1), ...withLow(first[1] + uniform(-3, 3))]),
    ];
    expectBound(2 * Number.EPSILON, draw, (...args) => {
      const [a, b] = [make(...args), make(...args.slice(3))];
      return relative(exactScaled(a[name](b)), exactScaled(a)[method](exactScaled(b)));
    });
  });

  test("its value and its logarithm keep theirs", () => {
    const draw = (factor = anyPositive()) => [factor, ...withLow(uniform(-744, 709) - Math.log(factor))];
    expectBound(2, draw, (...args) => ulps(make(...args).value(), exactScaled(make(...args))));
    expectBound(2 ** -71, far, (...args) => absolute(exact(make(...args).log()), exactScaled(make(...args)).log()));
  });

  test("zeros, and exponents too large to compare", () => {
    const [zero, nothing, tiny] = [k.scaled(0), make(2, -Infinity, 0), make(1, -1e20, 0)];
    expect([zero, nothing, tiny].map((each) => [each.isZero(), each.value()])).toEqual([
      [true, 0],
      [true, 0],
      [false, 0],
    ]);
    expect([zero.plus(k.scaled(3)).value(), nothing.over(make(4, -Infinity, 0)).value()]).toEqual([3, 0.5]);
    const others = [make(1, -1e20, 0), k.scaled(1), tiny.times(2)];
    expect(others.map((other) => tiny.isComparableTo(other))).toEqual([false, true, true]);
    expect(nothing.isComparableTo(nothing)).toBe(false);
  });
});

describe("Tail", () => {
  const logComplement = (log) => (log.gt(-1) ? log.expm1().neg().log() : log.exp().neg().log1p());

  /** The worst error of all that a division gives, from the true logarithm of its tail on one side. */
  function worst(tail, upper, log) {
    const logs = [
      [upper, log],
      [!upper, logComplement(log)],
    ];
    const errors = logs.flatMap(([side, truth]) => [
      eps(tail.value(side), truth.exp()),
      eps(tail.on(side).value(), truth.exp()),
      eps(tail.flipped().value(!side), truth.exp()),
      eps(tail.log(side).high, truth),
      mixedEps(tail.logHazard(side).high, truth.neg().log()),
    ]);
    return Math.max(...errors, mixedEps(tail.logOdds().high, logs[+upper][1].sub(logs[+!upper][1])));
  }

  test("gives both tails from a size, an exponent or a log hazard", () => {
    const side = () => oneOf(true, false);
    expectBound(
      4,
      () => [side(), oneOf(uniform(0, 0.7), logUniform(1e-300, 0.7))],
      (upper, p) => worst(new k.Tail(upper, k.scaled(p)), upper, hp(p).log()),
      200,
    );
    expectBound(
      4,
      () => [side(), ...withLow(-logUniform(1e-30, 1e5))],
      (upper, ...x) => worst(k.tailFromExponent(upper, wideOf(...x)), upper, sum(...x)),
      200,
    );
    expectBound(
      4,
      () => [side(), ...withLow(oneOf(uniform(-2000, 0), uniform(-50, 12)))],
      (upper, ...x) =>
        worst(
          k.tailFromLogHazard(upper, wideOf(...x)),
          upper,
          sum(...x)
            .exp()
            .neg(),
        ),
      200,
    );
  });

  test("is copied out of a kernel", () => {
    expectBound(
      8,
      () => [logUniform(0.1, 100), logUniform(0.01, 1000)],
      (a, x) => {
        const kernel = new k.GammaKernel(a).at(x);
        kernel.expand(false);
        const tail = k.tailOfKernel(kernel.isUpper, kernel);
        kernel.at(a).expand(false);
        return worst(tail, x > a, hp(special[x > a ? "logGammaQ" : "logGammaP"](a, x)));
      },
      100,
    );
  });

  test("the normal's keeps its digits far beyond underflow", () => {
    expectBound(
      4,
      () => withLow(signed(logUniform(1e-3, 1e4))),
      (...words) => {
        const z = sum(...words);
        const density = z.square().div(-2).exp().div(hp.pi.mul(2).sqrt());
        const { isUpper, size } = k.normalTailAt(wideOf(...words));
        if (isUpper !== z.gt(0)) return Infinity;
        const tail = z.abs().div(hp(2).sqrt()).erfc().div(2);
        return (
          Math.max(
            relative(exactScaled(size), tail),
            relative(exactScaled(k.normalDensityAt(wideOf(...words))), density),
          ) / Number.EPSILON
        );
      },
      200,
    );
  });
});

describe("standard forms", () => {
  const ordinary = () => [moderate(), moderate(), Math.abs(moderate())];
  const overflowing = () => [uniform(1e308, 1.7e308), -uniform(1e308, 1.7e308), logUniform(1e20, 1e308)];
  const standard = (x, location, scale) => sum(x, -location).div(scale);

  test("standardize is wide, also where the difference overflows", () => {
    for (const draw of [ordinary, overflowing])
      expectBound(2 ** -103, draw, (...args) => relative(exact(k.standardize(...args)), standard(...args)));
  });

  test("standardDistance goes beyond the doubles", () => {
    const draw = () => oneOf(overflowing(), [signed(anyPositive()), signed(anyPositive()), anyPositive()]);
    expectBound(Number.EPSILON, draw, (...args) =>
      relative(exactScaled(k.standardDistance(...args)), standard(...args).abs()),
    );
  });

  test("unstandardize rounds once, and is within an ulp of the product where that overflows", () => {
    const error = (z, low, location, scale) =>
      ulps(k.unstandardize(wideOf(z, low), location, scale), sum(z, low).mul(scale).add(location));
    expectBound(
      0.501,
      (scale = Math.abs(moderate())) => [...withLow(uniform(-9, 9)), scale * uniform(-9, 9), scale],
      error,
    );
    expectBound(
      2 ** 972,
      () => [...withLow(uniform(1.85, 2.5)), -uniform(1.5e308, 1.7e308)],
      (z, low, location) =>
        absolute(k.unstandardize(wideOf(z, low), location, 1e308), sum(z, low).mul(1e308).add(location)),
    );
  });

  test("logRatio is good to about 2^-62 however close its arguments", () => {
    const draw = (c = logUniform(1e-315, 1e307)) => [oneOf(c * nearOne(), c * uniform(0.8, 1.2), anyPositive()), c];
    expectBound(2 ** -61, draw, (x, c) => relative(exact(k.logRatio(x, c)), hp(x).div(c).log()));
  });

  test("preciseLog is good to about 2^-104", () => {
    expectBound(
      2 ** -103,
      () => oneOf(anyPositive(), nearOne(), uniform(0.3, 3)),
      (x) => relative(exact(k.preciseLog(x)), hp(x).log()),
    );
  });
});
