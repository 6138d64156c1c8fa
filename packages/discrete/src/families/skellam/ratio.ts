/**
 * The ratios of neighbouring Skellam masses. The mass at k >= 0 is e^(-μ₁ - μ₂) (μ₁ / μ₂)^(k/2) Iₖ(2z), with z² = μ₁ μ₂,
 * and a ratio of those Bessel functions has Perron's continued fraction, which converges quickly for all orders and
 * arguments (Gautschi and Slavik, 1978). It is wide, since in the bulk a ratio is near 1 and its distance from 1 is wanted.
 */
import { type Wide, wide } from "@dist/special-functions/kernels";

/** Enough for 25 digits where the fraction is slowest, at small orders and arguments near 20. */
const FRACTION_LENGTH = 80;

/** z I(order - 1, 2z) / I(order, 2z), for an order from 1 up. */
function perronFraction(order: Wide, z: Wide): Wide {
  const base = order.plus(z.times(2));
  let value = base.plus(FRACTION_LENGTH / 2);
  for (let j = FRACTION_LENGTH - 1; j >= 0; j--) {
    const whole = j === 0 ? order.plus(z) : base.plus(j / 2);
    value = whole.minus(
      order
        .plus(j + 0.5)
        .over(value)
        .times(z),
    );
  }
  return value;
}

/** P[X = k - 1] and P[X = k + 1], each over P[X = k], for a k that has some probability. */
export function neighbourRatios(k: number, mean1: number, mean2: number): [below: Wide, above: Wide] {
  if (k < 0) {
    const [above, below] = neighbourRatios(-k, mean2, mean1);
    return [below, above];
  }
  const z = mean1 > 0 && mean2 > 0 ? wide(mean1).sqrt().times(wide(mean2).sqrt()) : wide(0);
  const fraction = perronFraction(wide(k).plus(1), z);
  // The masses obey k P(k) = μ₁ P(k - 1) - μ₂ P(k + 1).
  const below = wide(mean2)
    .over(fraction)
    .plus(k === 0 ? 0 : wide(k).over(mean1));
  return [below, wide(mean1).over(fraction)];
}
