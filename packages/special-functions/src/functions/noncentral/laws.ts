/**
 * The non-central gamma, beta and F laws. The first shape of each is `a` plus a Poisson count of mean ncp / 2, for an
 * ncp above 0 and up to 1e14.
 */
import type { Scaled } from "../../arithmetic/scaled";
import { Tail } from "../../arithmetic/tail";
import { wide } from "../../arithmetic/wide";
import { BetaComponents, type Components, GammaComponents, type GammaPoint } from "./components";
import { sumMixture } from "./mixture";
import { isTooLarge, type NoncentralPoint } from "./point";
import type { Sums } from "./terms";

const gammaComponents = /* @__PURE__ */ new GammaComponents();
const betaComponents = /* @__PURE__ */ new BetaComponents();

/**
 * The law of a mixture at one point. The sums give the density of y, which is log x for gamma components and the log
 * odds for beta components. `rate` is dx/dy, which turns that into the density of x.
 */
class MixturePoint implements NoncentralPoint {
  readonly tail: Tail;
  private readonly sums: Sums;

  constructor(
    components: Components,
    ncp: number,
    private readonly rate: number,
    upper: boolean,
  ) {
    this.sums = sumMixture({ components, mean: wide(ncp / 2 || ncp), first: 0 }, upper);
    this.tail = new Tail(upper, this.sums.tail);
  }

  get density(): Scaled {
    return this.sums.density.over(this.rate);
  }

  get ncpDensity(): Scaled {
    return this.sums.increment.times(0.5);
  }

  get slope(): number {
    return this.sums.slope / this.rate;
  }
}

/** Sums the tail that is likely to be the smaller, and then the other if that guess was badly wrong. */
function pointOn(components: Components, ncp: number, rate: number): NoncentralPoint {
  const upper = components.isAboveMedian(ncp / 2);
  const point = new MixturePoint(components, ncp, rate, upper);
  return isTooLarge(point.tail) ? new MixturePoint(components, ncp, rate, !upper) : point;
}

/**
 * A multiple of a non-central gamma variable at x > 0, where the standard variable is at the finite `point`. a >= 0.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function noncentralGammaPoint(x: number, point: GammaPoint, a: number, ncp: number): NoncentralPoint {
  return pointOn(gammaComponents.at(a, point), ncp, x);
}

/**
 * The non-central beta law strictly between 0 and 1, for positive shapes and an ncp above 0.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function noncentralBetaPoint(x: number, a: number, b: number, ncp: number): NoncentralPoint {
  return pointOn(betaComponents.at(a, b, x), ncp, x * (1 - x));
}

/**
 * The non-central F law at a positive finite x, with half of each finite df as a and b, and an ncp above 0.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function noncentralFPoint(x: number, a: number, b: number, ncp: number): NoncentralPoint {
  return pointOn(betaComponents.atOdds(a, b, a, x, b), ncp, x);
}
