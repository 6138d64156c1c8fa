import { DomainError } from "@dist/core";
import { type BigFloat, isBigFloat, type Real } from "../precision/big-float";
import { checkHighPrecision, type HighPrecision } from "../precision/high-precision";
import { betaTail, gammaTail, logBetaOf } from "./incomplete";
import { logOfTail, workspace } from "./tail";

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
  };
}
