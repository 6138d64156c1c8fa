/** What a law gets from its two formulas, and the quadrature under it, against closed forms at high precision. */
import { ConvergenceError, integrate } from "@dist/core";
import * as k from "@dist/special-functions/kernels";
import { describe, expect, test } from "vitest";
import { eps, expectBound, hp, logUniform, mixedEps, oneOf, sum, uniform } from "./bounds";

describe("integrate is good to a few eps", () => {
  const of = (f) => (x, width) => f(hp(x)).mul(width).toNumber();

  test.each([
    ["a smooth function", (x) => x.sin(), [0, 3], hp(1).sub(hp(3).cos())],
    ["a pole at an end", (x) => x.pow(-0.5), [0, 2], hp(8).sqrt()],
    ["a logarithm at an end", (x) => x.log(), [0, 1], hp(-1)],
    [
      "a kink at a given point",
      (x) => x.sub(0.3).abs(),
      [0, 0.3, 1],
      sum(1, -0.3).square().add(hp(0.3).square()).div(2),
    ],
    ["hundreds of octaves", (x) => x.pow(-1), [1e-100, 1e100], hp(1e100).div(1e-100).log()],
    ["a tail that is steep against the doubles", (x) => x.sub(1e9).neg().exp(), [1e9, 1e9 + 3], hp(-3).expm1().neg()],
    ["an integrand below the doubles", (x) => x.pow(-2), [1e200, 3e200], hp(1e200).pow(-1).sub(hp(3e200).pow(-1))],
    [
      "an interval of two doubles",
      (x) => x.square(),
      [1, 1 + 2 ** -51],
      hp(1 + 2 ** -51)
        .pow(3)
        .sub(1)
        .div(3),
    ],
  ])("for %s", (_, f, points, truth) => {
    expect(eps(integrate(of(f), points), truth)).toBeLessThanOrEqual(8);
  });

  test.each([
    ["diverges", (x, width) => width / Math.abs(x - 0.3)],
    ["is NaN", () => NaN],
  ])("or throws, for an integral that %s", (_, f) => {
    expect(() => integrate(f, [0, 1])).toThrow(ConvergenceError);
  });
});

/** cdf(x) = exp(-exp(-z)). */
class Gumbel extends k.LocationScaleLaw {
  density(x) {
    const logH = this.standardize(x).negated();
    return logH.high > 710 ? k.scaled(0) : k.scaled(1, logH.minus(logH.exp())).over(this.scale);
  }

  smallerTail(x) {
    return k.tailFromLogHazard(false, this.standardize(x).negated());
  }
}

/** sf(x) = (1 + x)^-a. */
class Lomax extends k.NumericLaw {
  constructor(a) {
    super(0);
    this.a = a;
  }

  density(x) {
    return k.scaled(this.a, k.wide(x).log1p().times(k.wide(-1).minus(this.a)));
  }

  smallerTail(x) {
    return k.tailFromExponent(true, k.wide(x).log1p().times(-this.a));
  }
}

/** cdf(x) = x^a on (0, 1). */
class Power extends k.NumericLaw {
  constructor(a) {
    super(0, 1);
    this.a = a;
  }

  density(x) {
    return k.scaled(this.a, k.logOf(x).times(k.wide(this.a).minus(1)));
  }

  smallerTail(x) {
    return k.tailFromExponent(false, k.wide(x).log().times(this.a));
  }
}

/** The first four summaries, from E Xⁿ. */
function fromMoments(raw) {
  const [m1, m2, m3, m4] = [1, 2, 3, 4].map(raw);
  const variance = m2.sub(m1.square());
  const third = m3.sub(m1.mul(m2).mul(3)).add(m1.pow(3).mul(2));
  const fourth = m4.sub(m1.mul(m3).mul(4)).add(m1.square().mul(m2).mul(6)).sub(m1.pow(4).mul(3));
  return { mean: m1, variance, skewness: third.div(variance.pow(1.5)), kurtosis: fourth.div(variance.square()) };
}

const gumbel = (location, scale) => ({
  name: `Gumbel(${location}, ${scale})`,
  law: new Gumbel(location, scale),
  pointAt: (logcdf) => logcdf.neg().log().mul(-scale).add(location),
  unit: scale,
  summaries: {
    mean: hp.euler.mul(scale).add(location),
    variance: hp.pi.mul(scale).square().div(6),
    skewness: hp(3).zeta().mul(hp(864).sqrt()).div(hp.pi.pow(3)),
    kurtosis: hp("5.4"),
    mode: location,
    entropy: hp(scale).log().add(hp.euler).add(1),
  },
});

const lomax = (a) => ({
  name: `Lomax(${a})`,
  law: new Lomax(a),
  pointAt: (_, logsf) => logsf.div(-a).expm1(),
  unit: 0,
  summaries: {
    ...fromMoments((n) =>
      hp(n + 1)
        .gamma()
        .mul(sum(a, -n).gamma())
        .div(hp(a).gamma()),
    ),
    mode: 0,
    entropy: hp(1).div(a).add(1).sub(hp(a).log()),
  },
});

const power = (a) => ({
  name: `Power(${a})`,
  law: new Power(a),
  pointAt: (logcdf) => logcdf.div(a).exp(),
  unit: 0,
  summaries: {
    ...fromMoments((n) => hp(a).div(sum(a, n))),
    mode: a > 1 ? 1 : 0,
    entropy: hp(1).sub(hp(1).div(a)).sub(hp(a).log()),
  },
});

describe.each([
  gumbel(3, 0.7),
  gumbel(-1e9, 40),
  gumbel(2e-100, 1e-100),
  lomax(4.6),
  lomax(300),
  power(0.6),
  power(7.3),
])("$name, from two formulas,", ({ law, pointAt, unit, summaries }) => {
  const error = (x, log, upper) => {
    const other = log.gt(-1) ? log.expm1().neg().log() : log.exp().neg().log1p();
    const truth = upper ? pointAt(other, log) : pointAt(log, other);
    return Math.abs(truth) < unit ? mixedEps(x / unit, truth.div(unit)) : eps(x, truth);
  };

  test("has quantiles within 8 eps", () => {
    const side = () => oneOf(true, false);
    expectBound(
      8,
      () => [oneOf(uniform(0, 0.5), logUniform(1e-300, 0.5)), side()],
      (p, upper) => error(law.inverse(p, upper), hp(p).log(), upper),
      200,
    );
    expectBound(
      8,
      () => [-logUniform(1e-30, 3000), side()],
      (log, upper) => error(law.inverseLog(log, upper), hp(log), upper),
      200,
    );
  });

  test("draws the quantile of one uniform", () => {
    expectBound(
      8,
      () => uniform(0, 1),
      (u) => error(law.sample({ uniform: () => u }), hp(u).log(), false),
      50,
    );
  });

  test.each(Object.keys(summaries))("has its %s within 16 eps", (name) => {
    const got = name === "kurtosis" ? law.kurtosisExcess() + 3 : law[name]();
    expect((name === "entropy" || name === "skewness" ? mixedEps : eps)(got, summaries[name])).toBeLessThanOrEqual(16);
  });
});

test("a moment that diverges is refused with a reason, and those below it stand", () => {
  const law = new Lomax(2.5);
  expect([law.skewness(), law.kurtosisExcess(), new Lomax(1).mean()]).toEqual(Array(3).fill(expect.any(String)));
  expect(eps(law.variance(), hp(20).div(9))).toBeLessThanOrEqual(16);
});

test("the hazard is right far beyond underflow, and throws where it cannot be", () => {
  expectBound(
    8,
    () => logUniform(1e-10, 1e300),
    (x) => eps(new Lomax(300).hazard(x), hp(300).div(sum(1, x))),
    100,
  );
  expect(() => new Gumbel(0, 1).hazard(1e20)).toThrow(ConvergenceError);
});

test("a law too narrow for the doubles throws rather than guess", () => {
  expect(() => new Gumbel(1e20, 1).variance()).toThrow(ConvergenceError);
});

test("findQuantile serves a law that has only plain values", () => {
  const logTail = (x, upper) => (upper ? -x : Math.log(-Math.expm1(-x)));
  const tail = (x, upper) => (upper ? Math.exp(-x) : -Math.expm1(-x));
  const formulas = k.scaledFormulas({
    low: 0,
    high: Infinity,
    pdf: (x) => Math.exp(-x),
    logpdf: (x) => -x,
    tail,
    logTail,
  });
  expectBound(
    8,
    () => logUniform(1e-100, 1e10),
    (x) => eps(k.findQuantile(formulas, k.tailFromExponent(true, k.wide(-x))), x),
    100,
  );
});
