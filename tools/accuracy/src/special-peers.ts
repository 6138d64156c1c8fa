import { createRequire } from "node:module";
import * as R from "lib-r-math.js";

/** A special function, with its arguments in our order. */
export type Special = (...args: number[]) => number;

const require = createRequire(import.meta.url);
const jStat: Record<string, Special> = require("jstat");
const stdlib = (name: string): ((...args: (number | boolean)[]) => number) =>
  require(`@stdlib/math-base-special-${name}`);
const [gammainc, gammaincinv, betainc, betaincinv] = ["gammainc", "gammaincinv", "betainc", "betaincinv"].map(stdlib);

const pgamma =
  (lower: boolean, log: boolean): Special =>
  (a, x) =>
    R.pgamma(x, a, 1, undefined, lower, log);
const qgamma =
  (lower: boolean): Special =>
  (a, p) =>
    R.qgamma(p, a, 1, undefined, lower);
const pbeta =
  (lower: boolean, log: boolean): Special =>
  (a, b, x) =>
    R.pbeta(x, a, b, undefined, lower, log);
const qbeta =
  (lower: boolean): Special =>
  (a, b, p) =>
    R.qbeta(p, a, b, undefined, lower);

/** stdlib has only the orders 0 and 1. */
function stdlibBessel(kind: string): Special {
  const byOrder = [0, 1].map((order) => stdlib(`bessel${kind}${order}`));
  return (order, x) => byOrder[order]?.(x) ?? NaN;
}

/** What each peer offers for a function of ours. R's users get the incomplete functions from its distributions. */
export const SPECIAL_PEERS: Record<string, [jStat?: Special, stdlib?: Special, libR?: Special]> = {
  gamma: [jStat.gammafn, stdlib("gamma"), R.gamma],
  logGamma: [jStat.gammaln, stdlib("gammaln"), (x) => R.lgamma(x)],
  digamma: [undefined, stdlib("digamma"), R.digamma],
  trigamma: [undefined, stdlib("trigamma"), R.trigamma],
  factorial: [jStat.factorial, stdlib("factorial")],
  logFactorial: [jStat.factorialln, stdlib("factorialln")],
  choose: [jStat.combination, stdlib("binomcoef"), R.choose],
  logChoose: [jStat.combinationln, stdlib("binomcoefln"), R.lchoose],
  beta: [jStat.betafn, stdlib("beta"), R.beta],
  logBeta: [jStat.betaln, stdlib("betaln"), R.lbeta],
  erf: [jStat.erf, stdlib("erf")],
  erfc: [jStat.erfc, stdlib("erfc")],
  erfcx: [undefined, stdlib("erfcx")],
  erfInv: [undefined, stdlib("erfinv")],
  erfcInv: [jStat.erfcinv, stdlib("erfcinv")],
  owensT: [],
  gammaP: [jStat.lowRegGamma, (a, x) => gammainc(x, a, true, false), pgamma(true, false)],
  gammaQ: [undefined, (a, x) => gammainc(x, a, true, true), pgamma(false, false)],
  logGammaP: [undefined, undefined, pgamma(true, true)],
  logGammaQ: [undefined, undefined, pgamma(false, true)],
  gammaPDerivative: [undefined, undefined, (a, x) => R.dgamma(x, a, 1)],
  gammaPInv: [(a, p) => jStat.gammapinv(p, a), (a, p) => gammaincinv(p, a, false), qgamma(true)],
  gammaQInv: [undefined, (a, q) => gammaincinv(q, a, true), qgamma(false)],
  betaP: [(a, b, x) => jStat.ibeta(x, a, b), (a, b, x) => betainc(x, a, b, true, false), pbeta(true, false)],
  betaQ: [undefined, (a, b, x) => betainc(x, a, b, true, true), pbeta(false, false)],
  logBetaP: [undefined, undefined, pbeta(true, true)],
  logBetaQ: [undefined, undefined, pbeta(false, true)],
  betaPInv: [(a, b, p) => jStat.ibetainv(p, a, b), (a, b, p) => betaincinv(p, a, b, false), qbeta(true)],
  betaQInv: [undefined, (a, b, q) => betaincinv(q, a, b, true), qbeta(false)],
  besselJ: [undefined, stdlibBessel("j")],
  besselY: [undefined, stdlibBessel("y")],
  besselI: [],
  besselK: [],
  besselIScaled: [],
  besselKScaled: [],
  logBesselI: [],
  logBesselK: [],
  zeta: [undefined, stdlib("riemann-zeta")],
  hurwitzZeta: [],
  polygamma: [undefined, stdlib("polygamma"), (n, x) => R.psigamma(x, n)],
};
