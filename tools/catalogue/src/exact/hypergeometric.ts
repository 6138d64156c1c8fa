import type { BigFloat } from "@dist/testing";
import { countMedian, logChoose, medium } from "./counts";
import type { Law } from "./law";
import { hp, logComplement } from "./precision";
import { fromRawMoments, nearZero, type Summaries, summedEntropy } from "./summaries";

const FRACTION_BITS = 160n;

/** log Σ of the chances of [[a - j, b + j], [c + j, d - j]] over that of the first, term by term in whole numbers. */
function logTailOverMass(cells: number[]): BigFloat {
  let [a, b, c, d] = cells.map(BigInt);
  let sum = 0n;
  for (let term = 1n << FRACTION_BITS; term >> 32n > 0n; term = (term * a-- * d--) / (++b * ++c)) sum += term;
  return medium(sum).ldexp(-Number(FRACTION_BITS)).log();
}

/** The law of the r defective items among `total` that a sample of n holds. */
export function hypergeometricLaw(r: number, n: number, total: number): Law {
  const rest = total - r - n;
  const logMass = (k: number) =>
    logChoose(r, k)
      .add(logChoose(total - r, n - k))
      .sub(logChoose(total, n));
  const logTail = (x: BigFloat, upper: boolean): BigFloat => {
    const k = x.toNumber();
    if (k === Math.min(r, n)) return hp(upper ? -Infinity : 0);
    const isUpper = x.ge(hp(r).mul(n).div(total).floor());
    const log = isUpper
      ? logMass(k + 1).add(logTailOverMass([r - k - 1, k + 1, rest + k + 1, n - k - 1]))
      : logMass(k).add(logTailOverMass([k, r - k, n - k, rest + k]));
    return upper === isUpper ? log : logComplement(log);
  };
  return {
    support: [Math.max(0, -rest), Math.min(r, n)],
    logpdf: (x) => hp(logMass(x.toNumber())),
    logcdf: (x) => logTail(x, false),
    logsf: (x) => logTail(x, true),
  };
}

/** Its summaries. The moments come from the factorial ones, E X (X − 1) …, which are plain products. */
export function hypergeometricSummaries(r: number, n: number, total: number): Summaries {
  const law = hypergeometricLaw(r, n, total);
  const factorial = [hp(1)];
  for (let i = 0; i < 4; i++)
    factorial.push(
      factorial[i]
        .mul(r - i)
        .mul(n - i)
        .div(total - i),
    );
  const [, f1, f2, f3, f4] = factorial;
  const moments = fromRawMoments([f1, f2.add(f1), f3.add(f2.mul(3)).add(f1), f4.add(f3.mul(6)).add(f2.mul(7)).add(f1)]);
  const mode = hp(r).add(1).mul(hp(n).add(1)).div(hp(total).add(2)).floor().toNumber();
  const ratio = (k: BigFloat): BigFloat =>
    k
      .sub(r)
      .mul(k.sub(n))
      .div(k.add(1))
      .div(k.add(total - r - n + 1));
  return {
    ...moments,
    kurtosisExcess: nearZero(moments.kurtosisExcess, moments.variance?.pow(-1).min(1)),
    median: countMedian(law, mode),
    mode,
    entropy: summedEntropy(law, mode, ratio),
  };
}
