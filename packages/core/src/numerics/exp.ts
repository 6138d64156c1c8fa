/** The little that core needs of exp and log, which in `Math` differ between engines. */

/** log 2, as a head whose multiples are exact, and the rest. */
const LOG_TWO_HEAD = 0.6931471803691238;
const LOG_TWO_REST = 1.9082149292705877e-10;

/** e^x - 1, within a few eps, for any x. */
export function plainExpm1(x: number): number {
  if (!(Math.abs(x) < 1)) return timesExp(1, x) - 1;
  let sum = 0;
  for (let n = 18; n > 0; n--) sum = ((1 + sum) * x) / n;
  return sum;
}

/** factor e^x, within 2 eps, for any x. It leaves the doubles only if the product does. */
export function timesExp(factor: number, x: number): number {
  if (!(Math.abs(x) < 1500)) return factor * (x < 0 ? 0 : x * Infinity);
  const doublings = Math.round(x / Math.LN2);
  let value = factor;
  for (let left = Math.abs(doublings); left > 0; left -= 30) {
    const power = 1 << Math.min(left, 30);
    value = x < 0 ? value / power : value * power;
  }
  return value * (1 + plainExpm1(x - doublings * LOG_TWO_HEAD - doublings * LOG_TWO_REST));
}

/** log x, within an eps, for a finite x of 4 or more. */
export function plainLog(x: number): number {
  let doublings = 0;
  let rest = x;
  for (; rest > Math.SQRT2; rest /= 2) doublings++;
  const v = (rest - 1) / (rest + 1);
  let sum = 0;
  for (let n = 21; n > 0; n -= 2) sum = sum * v * v + 2 / n;
  return doublings * LOG_TWO_HEAD + (doublings * LOG_TWO_REST + v * sum);
}
