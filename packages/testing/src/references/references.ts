import { DomainError } from "@dist/core";
import { type BigFloat, isBigFloat, type Real } from "../precision/big-float";
import { checkHighPrecision, type HighPrecision } from "../precision/high-precision";
import { type BesselKind, scaledBessel, withSpareBits } from "./bessel";
import { betaTail, gammaTail, logBetaOf } from "./incomplete";
import { logOfTail, workspace } from "./tail";
import { hurwitzSum } from "./zeta";

/**
 * Special functions from their plain definitions. Each throws `DomainError` outside its domain, so that a table skips
 * the point. Values below 2^(−2^30) are 0, and the logarithms stay accurate there.
 */
export interface References {
  /** Γ(x), except at the poles. */
  gamma(x: Real): BigFloat;
  /** log |Γ(x)|, except at the poles. */
  logGamma(x: Real): BigFloat;
  /** B(a, b), for positive a and b. */
  beta(a: Real, b: Real): BigFloat;
  /** log B(a, b), for positive a and b. Near its zeros the error is absolute. */
  logBeta(a: Real, b: Real): BigFloat;
  /** The error function. */
  erf(x: Real): BigFloat;
  /** 1 − erf(x). */
  erfc(x: Real): BigFloat;
  /** The regularised lower incomplete gamma function, for a > 0 and x ≥ 0. */
  gammaP(a: Real, x: Real): BigFloat;
  /** 1 − gammaP(a, x). */
  gammaQ(a: Real, x: Real): BigFloat;
  /** log gammaP(a, x). */
  logGammaP(a: Real, x: Real): BigFloat;
  /** log gammaQ(a, x). */
  logGammaQ(a: Real, x: Real): BigFloat;
  /** The regularised incomplete beta function, for positive a and b, and x in [0, 1]. */
  betaP(a: Real, b: Real, x: Real): BigFloat;
  /** 1 − betaP(a, b, x). */
  betaQ(a: Real, b: Real, x: Real): BigFloat;
  /** log betaP(a, b, x). */
  logBetaP(a: Real, b: Real, x: Real): BigFloat;
  /** log betaQ(a, b, x). */
  logBetaQ(a: Real, b: Real, x: Real): BigFloat;
  /**
   * The Bessel function J, for any finite order and a finite x > 0. Like the others of its kind, it throws
   * `ConvergenceError` where its sums cancel by more than 8192 bits, which takes both arguments in the thousands.
   */
  besselJ(order: Real, x: Real): BigFloat;
  /** The Bessel function Y. */
  besselY(order: Real, x: Real): BigFloat;
  /** The modified Bessel function I. */
  besselI(order: Real, x: Real): BigFloat;
  /** The modified Bessel function K. */
  besselK(order: Real, x: Real): BigFloat;
  /** e⁻ˣ besselI(order, x). */
  besselIScaled(order: Real, x: Real): BigFloat;
  /** eˣ besselK(order, x). */
  besselKScaled(order: Real, x: Real): BigFloat;
  /** log besselI(order, x). It is NaN where I is negative. */
  logBesselI(order: Real, x: Real): BigFloat;
  /** log besselK(order, x). */
  logBesselK(order: Real, x: Real): BigFloat;
  /** Riemann's ζ(s), for any finite s but 1. */
  zeta(s: Real): BigFloat;
  /** The sum of (a + k)^−s over k = 0, 1, …, for s > 1 and a > 0. */
  hurwitzZeta(s: Real, a: Real): BigFloat;
  /** The n-th derivative of the digamma function, for whole n ≥ 0 and x > −10000, except at the poles. */
  polygamma(n: Real, x: Real): BigFloat;
}

/** The reference functions, at the precision of `hp`. They may be passed on without their object. */
export function references(hp: HighPrecision): References {
  checkHighPrecision(hp);

  /** An argument keeps any bits that it has beyond those of the result. */
  function argument(name: string, value: Real, allowed: string, valid: (x: BigFloat) => boolean): BigFloat {
    const x = isBigFloat(value) && value.bits > hp.bits ? value : hp(value);
    if (!valid(x)) throw new DomainError(`${name} must be ${allowed}, but is ${value}`);
    return x;
  }
  const real = (x: Real) => argument("x", x, "a number", (v) => !v.isNaN());
  const offPole = (x: Real) =>
    argument("x", x, "a number other than 0, −1, −2, …", (v) => v.gt(0) || (v.isFinite() && !v.isInteger()));
  const shape = (name: string, a: Real) => argument(name, a, "positive and finite", (v) => v.gt(0) && v.isFinite());
  const logAtEnd = (empty: boolean) => hp(empty ? -Infinity : 0);

  function logBeta(a: Real, b: Real): BigFloat {
    const shapes = [shape("a", a), shape("b", b)];
    const wide = workspace(hp, shapes).hp;
    return logBetaOf(wide(shapes[0]), wide(shapes[1]));
  }

  function logGammaTail(upper: boolean, a: Real, x: Real): BigFloat {
    const [s, t] = [shape("a", a), argument("x", x, "at least 0", (v) => v.ge(0))];
    if (t.isZero() || !t.isFinite()) return logAtEnd(t.isZero() !== upper);
    return logOfTail(hp, [s, t], upper, (space) => gammaTail(space, space.hp(s), space.hp(t)));
  }

  function logBetaTail(upper: boolean, a: Real, b: Real, x: Real): BigFloat {
    const [p, q, t] = [shape("a", a), shape("b", b), argument("x", x, "in [0, 1]", (v) => v.ge(0) && v.le(1))];
    if (t.isInteger()) return logAtEnd(t.isZero() !== upper);
    const args = [p, q, hp(1).div(hp(1).sub(t))];
    return logOfTail(hp, args, upper, (space) => betaTail(space, space.hp(p), space.hp(q), space.hp(t)));
  }

  const finite = (name: string, value: Real) => argument(name, value, "finite", (v) => v.isFinite());
  const bessel = (kind: BesselKind, order: Real, x: Real) =>
    scaledBessel(hp, kind, finite("order", order), shape("x", x));
  const logBesselI = (order: Real, x: Real) => bessel("I", order, x).log().add(shape("x", x));
  const logBesselK = (order: Real, x: Real) => bessel("K", order, x).log().sub(shape("x", x));

  function hurwitzZeta(s: Real, a: Real): BigFloat {
    const wide = withSpareBits(hp, 0);
    const power = argument("s", s, "above 1 and finite", (v) => v.gt(1) && v.isFinite());
    return hurwitzSum(wide, wide(power), shape("a", a));
  }

  function polygamma(n: Real, x: Real): BigFloat {
    const order = argument("n", n, "whole and at least 0", (v) => v.isInteger() && v.ge(0));
    const point = argument("x", offPole(x), "finite and above −10000", (v) => v.isFinite() && v.gt(-10000));
    if (order.isZero()) return point.digamma();
    // At a negative half-integer, the terms on the two sides of 0 cancel.
    const wide = withSpareBits(hp, point.gt(0) ? 0 : order.toNumber() * Math.log2(2 - 2 * point.toNumber()));
    const s = wide(order).add(1);
    const size = hurwitzSum(wide, s, point).mul(s.gamma());
    return s.div(2).isInteger() ? size : size.neg();
  }

  return {
    gamma: (x) => hp(offPole(x).gamma()),
    logGamma: (x) => hp(offPole(x).logGamma()),
    beta: (a, b) => hp(logBeta(a, b).exp()),
    logBeta: (a, b) => hp(logBeta(a, b)),
    erf: (x) => hp(real(x).erf()),
    erfc: (x) => hp(real(x).erfc()),
    gammaP: (a, x) => hp(logGammaTail(false, a, x).exp()),
    gammaQ: (a, x) => hp(logGammaTail(true, a, x).exp()),
    logGammaP: (a, x) => hp(logGammaTail(false, a, x)),
    logGammaQ: (a, x) => hp(logGammaTail(true, a, x)),
    betaP: (a, b, x) => hp(logBetaTail(false, a, b, x).exp()),
    betaQ: (a, b, x) => hp(logBetaTail(true, a, b, x).exp()),
    logBetaP: (a, b, x) => hp(logBetaTail(false, a, b, x)),
    logBetaQ: (a, b, x) => hp(logBetaTail(true, a, b, x)),
    besselJ: (order, x) => hp(bessel("J", order, x)),
    besselY: (order, x) => hp(bessel("Y", order, x)),
    besselI: (order, x) => hp(bessel("I", order, x).mul(shape("x", x).exp())),
    besselK: (order, x) => hp(bessel("K", order, x).div(shape("x", x).exp())),
    besselIScaled: (order, x) => hp(bessel("I", order, x)),
    besselKScaled: (order, x) => hp(bessel("K", order, x)),
    logBesselI: (order, x) => hp(logBesselI(order, x)),
    logBesselK: (order, x) => hp(logBesselK(order, x)),
    zeta: (s) => hp(argument("s", s, "finite and other than 1", (v) => v.isFinite() && !v.eq(1)).zeta()),
    hurwitzZeta: (s, a) => hp(hurwitzZeta(s, a)),
    polygamma: (n, x) => hp(polygamma(n, x)),
  };
}
