import type { BigFloat } from "../precision/big-float";
import { fraction, integrateTail, isNearSharpPeak, prefersSeries, sumRatios } from "./sums";
import type { LogTail, Workspace } from "./tail";

/** log Γ(a), to a small absolute error. MPFR takes a hundred times as long for a tiny a as for a + 3. */
const logGammaOf = (a: BigFloat): BigFloat =>
  a.lt(1e-3)
    ? a
        .add(3)
        .logGamma()
        .sub(a.mul(a.add(1)).mul(a.add(2)).log())
    : a.logGamma();

/** log B(a, b), at the precision of its arguments. */
export const logBetaOf = (a: BigFloat, b: BigFloat): BigFloat =>
  logGammaOf(a)
    .add(logGammaOf(b))
    .sub(logGammaOf(a.add(b)));

/** A tail of the regularised incomplete gamma function, for finite positive a and x. */
export function gammaTail(space: Workspace, a: BigFloat, x: BigFloat): LogTail {
  const { hp } = space;
  const logPrefix = a.mul(x.log()).sub(x).sub(logGammaOf(a));
  const tail = (upper: boolean, factor: BigFloat): LogTail => ({ upper, log: logPrefix.add(factor.log()) });

  if (isNearSharpPeak(space, a, x)) {
    const mode = a.sub(1);
    const upper = x.gt(mode);
    const area = integrateTail(space, x, upper, (t) => ({ p: [t, hp(1), hp(0)], q: [mode.sub(t), hp(-1)] }));
    return tail(upper, area.div(x));
  }
  // DLMF 8.7.1
  if (prefersSeries(space, a, x)) return tail(false, sumRatios(space, (n) => x.div(a.add(n))).div(a));
  // The even part of DLMF 8.9.2
  const b0 = x.sub(a).add(1);
  return tail(true, hp(1).div(fraction(space, b0, (n) => [a.sub(n).mul(n), b0.add(2 * n)])));
}

/** A tail of the regularised incomplete beta function, for finite positive a and b, and x inside (0, 1). */
export function betaTail(space: Workspace, a: BigFloat, b: BigFloat, x: BigFloat): LogTail {
  const { hp } = space;
  const one = hp(1);
  const y = one.sub(x);
  if (x.gt(0.5)) {
    const mirrored = betaTail(space, b, a, y);
    return { upper: !mirrored.upper, log: mirrored.log };
  }
  const sum = a.add(b);
  const logPrefix = a.mul(x.log()).add(b.mul(x.neg().log1p())).sub(logBetaOf(a, b));
  const tail = (upper: boolean, factor: BigFloat): LogTail => ({ upper, log: logPrefix.add(factor.log()) });

  // With x at most 1/2, (a + b) x plays the part that x has for the gamma function.
  const z = sum.mul(x);
  if (isNearSharpPeak(space, a, z)) {
    const q1 = hp(2).sub(sum);
    const q0 = (t: BigFloat): BigFloat => a.sub(1).add(q1.mul(t));
    const upper = q0(x).lt(0);
    const area = integrateTail(space, x, upper, (t) => ({
      p: [t.mul(one.sub(t)), one.sub(t.mul(2)), hp(-1)],
      q: [q0(t), q1],
    }));
    return tail(upper, area.div(x).div(y));
  }
  // DLMF 8.17.8
  if (prefersSeries(space, a, z)) {
    return tail(
      false,
      sumRatios(space, (n) =>
        sum
          .add(n - 1)
          .mul(x)
          .div(a.add(n)),
      ).div(a),
    );
  }
  // DLMF 8.17.22, for I_y(b, a)
  const denominator = fraction(space, one, (n) => {
    const m = n >> 1;
    const numerator = n % 2 === 0 ? a.sub(m).mul(m) : b.add(m).mul(sum.add(m)).neg();
    return [numerator.mul(y).div(b.add(n - 1).mul(b.add(n))), one];
  });
  return tail(true, one.div(denominator.mul(b)));
}
