/** Summaries that have no formula, from the log density of a smooth law. Give these the law itself, not `linearized`. */
import type { BigFloat } from "@dist/testing";
import type { Law } from "./law";
import { hp } from "./precision";

const MAX_STEPS = 60;

/** The peak between two points, by bisection and then secants on the log density's slope. It needs 95 good bits. */
export function smoothMode({ logpdf }: Law, low: BigFloat, high: BigFloat): BigFloat {
  const width = high.sub(low);
  const h = width.ldexp(-38);
  const probe = (x: BigFloat) => ({ x, rise: logpdf(x.add(h)).sub(logpdf(x.sub(h))) });
  let [a, b] = [probe(low), probe(high)];
  if (!(a.rise.gt(0) && b.rise.lt(0))) throw new Error(`There is no peak between ${low} and ${high}`);
  for (let step = 0; step < 14; step++) {
    const middle = probe(a.x.add(b.x).div(2));
    [a, b] = middle.rise.gt(0) ? [middle, b] : [a, middle];
  }
  for (let step = 0; step < MAX_STEPS; step++) {
    const x = b.x.sub(b.rise.mul(b.x.sub(a.x)).div(b.rise.sub(a.rise)));
    if (x.sub(b.x).abs().lt(width.ldexp(-48))) return x;
    [a, b] = [b, probe(x)];
  }
  throw new Error(`The secants did not settle between ${low} and ${high}`);
}

/** The entropy of an analytic density on the whole line, by the trapezoid rule outwards from its centre. */
export function smoothEntropy({ logpdf }: Law, centre: BigFloat, step: number): BigFloat {
  const sums = [hp(0), hp(0)];
  for (const side of [1, -1]) {
    for (let k = side > 0 ? 0 : -1, log = hp(0); log.gt(-48); k += side) {
      log = logpdf(centre.add(hp(step).mul(k)));
      sums[k & 1] = sums[k & 1].sub(log.exp().mul(log).mul(step));
    }
  }
  // Each half is the rule of twice the step, whose error is about the square root of ours.
  if (sums[0].sub(sums[1]).abs().gt(1e-10)) throw new Error(`A step of ${step} is too long for this density`);
  return sums[0].add(sums[1]);
}
