import type { BigFloat } from "@dist/testing";
import { hp } from "./precision";

/** From this a h up, the asymptotic series gives 120 bits before it turns. */
const FAR = 13;

/** P[Z > z], at the precision of z. */
export const normalTail = (z: BigFloat): BigFloat => z.div(z.like(2).sqrt()).erfc().div(2);

/** T(h, a) for 0 ≤ a ≤ 1, by Euler's transformation of Owen's series. */
function bySeries(h: BigFloat, a: BigFloat): BigFloat {
  const [square, stretch] = [h.mul(a).square(), a.square().add(1)];
  const share = a.square().div(stretch);
  let [newest, term, sum] = [h.like(1), h.like(1), h.like(1)];
  for (let n = 1; term.exponent > sum.exponent - h.bits; n++) {
    newest = newest.mul(square).div(2 * n + 1);
    term = term
      .mul(share)
      .mul(2 * n)
      .div(2 * n + 1)
      .add(newest);
    sum = sum.add(term);
  }
  return h.square().mul(stretch).div(-2).exp().mul(sum).mul(a).div(stretch.mul(h.pi()).mul(2));
}

/** The logarithm of Owen's integral from a to infinity, doubled, by Watson's lemma in x². */
function byAsymptoticSeries(h: BigFloat, a: BigFloat): BigFloat {
  const short = hp.withBits(160);
  const stretch = a.square().add(1);
  const [share, small] = [short(a.square().div(stretch)), short(2).div(h.mul(a).square())];
  let [ofRoot, term, sum] = [short(1), short(1), short(1)];
  for (let n = 1; n < (FAR * FAR) / 2 && term.exponent > -160; n++) {
    ofRoot = ofRoot.mul(small).mul(0.5 - n);
    term = ofRoot.sub(term.mul(share).mul(small).mul(n));
    sum = sum.add(term);
  }
  return h
    .square()
    .mul(stretch)
    .div(-2)
    .add(sum.mul(small).mul(a).div(stretch.mul(hp.pi).mul(2)).log());
}

/** log(P[Z > h] − 2 T(h, a)) for h, a ≥ 0, with as many more bits as the difference cancels. */
export function logOwenComplement(h: BigFloat, a: BigFloat): BigFloat {
  const product = h.mul(a).toNumber();
  if (product >= FAR) return byAsymptoticSeries(h, a);
  const lesser = Math.min(product, h.toNumber());
  const [x, y] = [h, a].map((value) => value.withBits(140 + Math.ceil(lesser * lesser)));
  if (a.le(1)) return normalTail(x).sub(bySeries(x, y).mul(2)).log();
  // Owen's (1956) relation between T(h, a) and T(a h, 1 / a).
  const strip = normalTail(x.mul(y)).mul(x.div(x.like(2).sqrt()).erf());
  return bySeries(x.mul(y), y.pow(-1)).mul(2).sub(strip).log();
}

/** Owen's T function. */
export function owensT(h: number, a: number): BigFloat {
  const [x, y] = [h, a].map((value) => hp.withBits(160)(Math.abs(value)));
  const size = y.le(1) ? bySeries(x, y) : normalTail(x).sub(logOwenComplement(x, y).exp()).div(2);
  return size.mul(Math.sign(a));
}
