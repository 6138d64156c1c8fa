import type { BigFloat, References } from "@dist/testing";
import { type Inputs, shorten } from "./inputs";
import type { Law } from "./law";
import { hp } from "./precision";

/** log B(a, b). */
export const logBeta = (a: BigFloat, b: BigFloat): BigFloat => a.logGamma().add(b.logGamma()).sub(a.add(b).logGamma());

/** log Iₓ(a, b) at x / (1 − x) = odds. It passes on the smaller of x and 1 − x, since the larger may round to 1. */
export function logTailAtOdds(a: BigFloat, b: BigFloat, odds: BigFloat, special: References): BigFloat {
  const y = odds.add(1).pow(-1);
  return odds.lt(1) ? special.logBetaP(a, b, odds.mul(y)) : special.logBetaQ(b, a, y);
}

/** The beta law. */
export function betaLaw(alpha: number, beta: number): Law {
  const [a, b] = [hp(alpha), hp(beta)];
  const logNormaliser = logBeta(a, b);
  return {
    support: [0, 1],
    logpdf: (x) => a.sub(1).mul(x.log()).add(b.sub(1).mul(x.neg().log1p())).sub(logNormaliser),
    logcdf: (x, special) => special.logBetaP(a, b, x),
    logsf: (x, special) => special.logBetaQ(a, b, x),
  };
}

/** Ranges of how far the density of the log odds is below its peak: the bulk, the tails, and beyond underflow. */
const DEPTHS = [
  [0.002, 0.5],
  [0.5, 5],
  [5, 700],
  [740, 1e6],
];

/** The odds at each depth on both sides of the peak, by bisection on the logarithm of their log's distance from it. */
export function oddsAtDepths({ logUniform }: Inputs, a: number, b: number): BigFloat[] {
  const rough = hp.withBits(192);
  const side = (near: number, far: number, depth: number): BigFloat => {
    const [total, ratio] = [rough(near).add(far), rough(near).div(far)];
    const drop = (t: BigFloat): BigFloat => {
      // Either form is exact, and the one taken does not cancel.
      if (near < far) return t.mul(near).add(t.neg().expm1().mul(ratio).div(ratio.add(1)).log1p().mul(total));
      return t.expm1().div(ratio.add(1)).log1p().mul(total).sub(t.mul(far));
    };
    let [low, high] = [-40, 7.3];
    for (let step = 0; step < 16; step++) {
      const middle = (low + high) / 2;
      [low, high] = drop(rough(middle).exp()).lt(depth) ? [middle, high] : [low, middle];
    }
    return rough(low).exp().neg().exp().mul(ratio);
  };
  return DEPTHS.flatMap(([low, high]) => [
    side(a, b, logUniform(low, high)),
    side(b, a, logUniform(low, high)).pow(-1),
  ]);
}

/** Enough digits to tell points apart, where the relative width of a law is about 1 / √size. */
export const digitsFor = (size: number): number => 6 + Math.ceil(Math.max(hp(size).exponent, 0) / 6);

/** Points over both tails of a beta law, and near both ends. */
export function betaPoints(inputs: Inputs, a: number, b: number): number[] {
  const digits = digitsFor(Math.min(a, b));
  const xs = oddsAtDepths(inputs, a, b).map((odds) => {
    const y = odds.add(1).pow(-1);
    return odds.lt(1) ? shorten(odds.mul(y).toNumber(), digits) : 1 - shorten(y.toNumber(), digits);
  });
  return [...xs, inputs.logUniform(5e-324, 1e-250), inputs.uniform(0, 1), 1 - inputs.logUniform(2e-16, 1e-3)];
}
