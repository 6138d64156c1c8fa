/** The kernels of the special functions. Where a comment states no bound, that of the plain functions holds: 8 eps. */
import * as k from "@dist/special-functions/kernels";
import { describe, test } from "vitest";
import {
  absolute,
  carriedBy,
  eps,
  expectBound,
  hp,
  logUniform,
  mixedEps,
  oneOf,
  signed,
  special,
  sum,
  uniform,
  withLow,
} from "./bounds";

const BUDGET = 8;
const STEP = 2 ** -80;

const shape = () => logUniform(...oneOf([1e-3, 1], [1, 40], [1, 3000]));
const tailProbability = () => oneOf(uniform(0, 0.5), logUniform(1e-300, 0.5));
const logProbability = () => -logUniform(...oneOf([1e-30, 1], [0.1, 1e4]));

/** The error in x of an inverse, in eps and over its condition, from the true log tail there and its slope in log x. */
const inverseError = (logTail, wanted, slope, doubt = 1) =>
  absolute(logTail, wanted) / Math.max(Math.abs(slope), doubt) / Number.EPSILON;

describe("the normal tail", () => {
  const tail = (z) => hp(hp(z).div(hp(2).sqrt()).withBits(112).erfc().div(2));
  const logTail = (z) => (hp(z).lt(0) ? tail(hp(z).neg()).neg().log1p() : tail(z).log());
  const gaussian = (z) => hp(z).square().div(-2).exp();
  const wideZ = () => withLow(oneOf(uniform(-37, 37), signed(logUniform(1e-10, 5))));

  test("keeps its digits at a wide z", () => {
    expectBound(BUDGET, wideZ, (z, low) => eps(k.normalTail(z, low), tail(sum(z, low))), 200);
    expectBound(BUDGET, wideZ, (z, low) => eps(k.logNormalTail(z, low), logTail(sum(z, low))), 200);
    expectBound(
      BUDGET,
      () => withLow(uniform(37, 52)),
      (z, low) => eps(k.scaledGaussian(1e300, z, low), gaussian(sum(z, low)).mul(1e300)),
      200,
    );
    expectBound(
      BUDGET,
      () => logUniform(1e-5, 1e4),
      (z) => eps(k.normalTailDivisor(z), gaussian(z).div(tail(z))),
      200,
    );
  });

  test("has a wide logarithm above 0", () => {
    const error = (z, low) => absolute(carriedBy(k.logNormalTail(z, low)), logTail(sum(z, low))) / Number.EPSILON;
    expectBound(BUDGET, () => withLow(uniform(0, 38)), error, 200);
  });

  test("is inverted, and a low word makes the tail itself right", () => {
    const slope = (z) => gaussian(z).div(tail(z)).toNumber() * z * 0.3989;
    expectBound(
      BUDGET,
      tailProbability,
      (q, z = k.normalTailInverse(q)) => inverseError(logTail(z), hp(q).log(), slope(z)),
      200,
    );
    expectBound(
      BUDGET,
      logProbability,
      (log, z = k.normalTailInverseLog(log)) => inverseError(logTail(z), log, slope(z), -log),
      200,
    );
    expectBound(
      BUDGET,
      tailProbability,
      (q, z = k.normalTailInverse(q)) => {
        const log = hp(q).log();
        return eps(q, tail(sum(z, k.normalQuantileLow(z, log.toNumber(), log.sub(log.toNumber()).toNumber()))));
      },
      200,
    );
  });
});

describe("the gamma function's parts", () => {
  const anywhere = () => logUniform(...oneOf([1e-3, 30], [1e-15, 1e15]));
  const stirling = (x) =>
    hp(x)
      .logGamma()
      .sub(hp(x).sub(0.5).mul(hp(x).log()))
      .add(x)
      .sub(hp.pi.mul(2).log().div(2));

  test("stirlingError is within 2^-54 from 1 to 10", () => {
    expectBound(
      2 ** -54,
      () => uniform(1, 10),
      (x) => absolute(k.stirlingError(x), stirling(x)),
      300,
    );
    expectBound(
      BUDGET,
      () => oneOf(logUniform(1e-10, 1), logUniform(10, 1e15)),
      (x) => eps(k.stirlingError(x), stirling(x)),
      300,
    );
  });

  test("logGamma1p keeps relative accuracy at its zeros", () => {
    const draw = () => oneOf(signed(logUniform(1e-30, 0.5)), 1 + signed(logUniform(1e-15, 0.5)), anywhere());
    expectBound(BUDGET, draw, (x) => eps(k.logGamma1p(x), sum(1, x).logGamma()), 300);
  });

  test("both log-gammas are wide enough for their exponentials to be right", () => {
    const draw = () => logUniform(0.01, 8000);
    expectBound(Number.EPSILON, draw, (x) => absolute(carriedBy(k.logGammaWide(x)), hp(x).logGamma()), 300);
    expectBound(Number.EPSILON, draw, (x) => absolute(carriedBy(k.logGamma1p(x)), sum(1, x).logGamma()), 300);
  });

  test("logMinusDigamma does not cancel, and trigammaExcess loses under two bits below 10", () => {
    expectBound(BUDGET, anywhere, (x) => eps(k.logMinusDigamma(x), hp(x).log().sub(hp(x).digamma())), 300);
    const scaledTrigamma = (x) =>
      sum(x, x * STEP)
        .digamma()
        .sub(sum(x, -x * STEP).digamma())
        .div(2 * STEP);
    expectBound(
      BUDGET,
      anywhere,
      (x) => eps(k.trigammaExcess(x), scaledTrigamma(x).sub(1)) / (x < 10 ? Math.max(1, (2 * x) / 5) : 1),
      300,
    );
  });
});

describe("GammaKernel", () => {
  const kernel = new k.GammaKernel(1);
  const logTail = (a, x, upper) => hp(special[upper ? "logGammaQ" : "logGammaP"](a, x));
  const logPower = (a, x) => x.log().mul(a).sub(x).sub(hp(a).logGamma());
  const point = (a = shape()) => [
    a,
    ...withLow(oneOf(a * logUniform(0.2, 3), logUniform(1e-3, 100))),
    oneOf(true, false),
  ];
  const pointOf = ({ x, xLow, shift }) => sum(x, xLow).ldexp(shift);

  test("gives tails, densities and their logarithms at a wide point", () => {
    expectBound(
      BUDGET,
      point,
      (a, x, low, upper) => {
        const [log, logDensity] = [logTail(a, sum(x, low), upper), logPower(a, sum(x, low)).sub(hp(3).log())];
        const at = () => kernel.withShape(a).at(x, low);
        return Math.max(
          eps(at().tail(upper), log.exp()),
          eps(at().logTail(upper), log),
          eps(at().density(3), logDensity.exp()),
          mixedEps(at().logDensity(3), logDensity),
        );
      },
      300,
    );
  });

  test("gives a density within 2 eps in the bulk of a law, and on both sides of its edges", () => {
    const nearPeak = (a = logUniform(0.4, oneOf(200, 2e5))) => [
      a,
      ...withLow(a * Math.exp(uniform(-1.3, 1.3) * Math.min(0.5, Math.cbrt(3 / a)))),
    ];
    const error = (a, x, low) => eps(kernel.withShape(a).at(x, low).density(3), logPower(a, sum(x, low)).exp().div(3));
    expectBound(2, nearPeak, error, 2000);
  });

  test("keeps the digits of a log density near 0 at shape 1", () => {
    expectBound(
      BUDGET,
      () => logUniform(1e-6, 1e-3),
      (x) => eps(kernel.withShape(1).at(x).logDensity(x), hp(-x)),
      50,
    );
  });

  test("reaches points below the doubles by a shift", () => {
    expectBound(
      BUDGET,
      () => [logUniform(1e-5, 0.2), logUniform(1e-290, 1e-200), oneOf(true, false)],
      (a, x, upper) => eps(kernel.withShape(a).at(x, 0, -900).tail(upper), logTail(a, hp(x).ldexp(-900), upper).exp()),
      50,
    );
  });

  test.each([
    ["invertGamma", k.invertGamma, tailProbability, (p) => [hp(p).log(), 1]],
    ["invertGammaLog", k.invertGammaLog, logProbability, (log) => [log, -log]],
  ])("is moved to a quantile by %s", (_, invert, argument, target) => {
    expectBound(
      BUDGET,
      () => [logUniform(0.01, 3000), argument(), oneOf(true, false)],
      (a, p, upper) => {
        const x = pointOf(invert(kernel.withShape(a), p, upper));
        const [log, [wanted, doubt]] = [logTail(a, x, upper), target(p)];
        // A point that no scale could bring back among the doubles need only be that small.
        if (x.lt("1e-632"))
          return logTail(a, hp("1e-632"), upper)
            .sub(wanted)
            .mul(upper ? -1 : 1)
            .ge(0)
            ? 0
            : Infinity;
        return inverseError(log, wanted, logPower(a, x).sub(log).exp().toNumber(), doubt);
      },
      150,
    );
  });

  test("has derivatives in the shape", () => {
    expectBound(
      BUDGET,
      point,
      (a, x, low) => {
        const [at, upper, step] = [sum(x, low), x > a, 2 ** -36];
        const rise = logTail(sum(a, a * step), at, upper)
          .sub(logTail(sum(a, -a * step), at, upper))
          .div(2 * step);
        const elasticity = rise.abs().mul(logTail(a, at, upper).sub(logPower(a, at)).exp());
        const score = at.log().sub(hp(a).digamma()).mul(a);
        const scoreError =
          absolute(k.gammaShapeScore(kernel.withShape(a).at(x, low)), score) /
          Math.max(Math.abs(score), Math.min(a, 10), 1);
        return Math.max(eps(k.gammaShapeElasticity(kernel.at(x, low)), elasticity), scoreError / Number.EPSILON);
      },
      100,
    );
  });
});

describe("BetaKernel", () => {
  const kernel = new k.BetaKernel(1, 1);
  /** Both take the smaller of x and y, which is the exact one. */
  const logTail = (a, b, x, y, upper) =>
    x.gt(y) ? logTail(b, a, y, x, !upper) : hp(special[upper ? "logBetaQ" : "logBetaP"](a, b, x));
  const logPower = (a, b, x, y) =>
    x
      .log()
      .mul(a)
      .add(y.log().mul(b))
      .sub(sum(a, b).logGamma().neg().add(hp(a).logGamma()).add(hp(b).logGamma()));
  const atOdds = (odds) => [odds.div(odds.add(1)), odds.add(1).pow(-1)];

  test.each([
    ["atExactly", () => [uniform(0, 1)], (x) => hp(x).div(hp(1).sub(x))],
    [
      "atOdds",
      () => [...withLow(logUniform(1e-3, 10)), ...withLow(logUniform(1e-3, 10))],
      (u, uLow, v, vLow) => sum(u, uLow).div(sum(v, vLow)),
    ],
    ["atLogOdds", () => [signed(logUniform(700, 1500)), 0], (t, low) => sum(t, low).exp()],
  ])("gives tails, densities and their logarithms after %s", (name, place, oddsOf) => {
    expectBound(
      BUDGET,
      () => [shape(), shape(), oneOf(true, false), ...place()],
      (a, b, upper, ...args) => {
        const [x, y] = atOdds(oddsOf(...args));
        const [log, power] = [logTail(a, b, x, y, upper), logPower(a, b, x, y)];
        const at = () => kernel.withShapes(a, b)[name](...args);
        return Math.max(
          eps(at().tail(upper), log.exp()),
          eps(at().logTail(upper), log),
          eps(at().density(1), power.exp()),
          mixedEps(at().logDensity(1), power),
          mixedEps(at().plainLogDensity(0.1), power.sub(hp(0.1).log())),
        );
      },
      120,
    );
  });

  test.each([
    ["invertBeta", k.invertBeta, tailProbability, (p) => [hp(p).log(), 1]],
    ["invertBetaLog", k.invertBetaLog, () => -logUniform(1e-30, 700), (log) => [log, -log]],
  ])("is moved to a quantile by %s", (_, invert, argument, target) => {
    expectBound(
      BUDGET,
      () => [logUniform(1.1, 3000), logUniform(1.1, 3000), argument(), oneOf(true, false)],
      (a, b, p, upper) => {
        const found = invert(kernel.withShapes(a, b), p, upper);
        const [x, y] = [sum(found.x, found.xLow), sum(found.y, found.yLow)];
        const [log, [wanted, doubt]] = [logTail(a, b, x, y, upper), target(p)];
        return inverseError(log, wanted, logPower(a, b, x, y).sub(log).exp().toNumber(), doubt);
      },
      100,
    );
  });
});

describe("StudentKernel", () => {
  const kernel = new k.StudentKernel();
  const logTail = (df, t) => {
    const outer = hp(special.logBetaP(df / 2, 0.5, hp(df).div(hp(t).square().add(df)))).sub(hp(2).log());
    return t < 0 ? outer.exp().neg().log1p() : outer;
  };
  const logDensity = (df, t) =>
    hp(t)
      .square()
      .div(df)
      .log1p()
      .mul(sum(df, 1).div(-2))
      .sub(special.logBeta(df / 2, 0.5))
      .sub(hp(df).log().div(2));
  const error = (df, t) => {
    kernel.withDf(df).at(t).expand();
    const tail = sum(kernel.exponent, kernel.exponentLow).exp().mul(kernel.factor);
    return Math.max(eps(tail, logTail(df, t).exp()), eps(kernel.density(t), logDensity(df, t).exp()));
  };

  test("gives the tail and the density", () => {
    expectBound(BUDGET, () => [logUniform(0.01, 1e5), logUniform(1e-3, 30)], error, 150);
  });

  test("takes enough terms of its expansion, up to each step of their number", () => {
    const draw = (reach = oneOf(0.03, 0.25, 0.6, 1.1, 1.85), share = uniform(0.02, 0.98)) => {
      const df = Math.max(21, 24 / (reach * share) + 0.5);
      return [df, Math.sqrt(df * Math.expm1(0.999 * Math.min(reach * (1 - share), Math.LN2)))];
    };
    expectBound(BUDGET, draw, error, 150);
  });

  test.each([
    ["invertStudent", k.invertStudent, tailProbability, (p) => [hp(p).log(), 1]],
    ["invertStudentLog", k.invertStudentLog, () => -logUniform(1e-20, 700), (log) => [log, -log]],
  ])("is inverted by %s", (_, invert, argument, target) => {
    expectBound(
      BUDGET,
      () => [logUniform(1.1, 1e4), argument()],
      (df, p) => {
        const t = invert(kernel.withDf(df), p);
        const [log, [wanted, doubt]] = [logTail(df, t), target(p)];
        return inverseError(log, wanted, logDensity(df, t).sub(log).exp().mul(t).toNumber(), doubt);
      },
      100,
    );
  });
});
