/**
 * A tail over its first mass: 1 and up to `count` further terms. Step j, from 0, takes off the fraction
 * (gap + j growth) / (base + j slope + j² curvature) of a term, which is between 0 and 1 and grows with j.
 *
 * Taking off a fraction beats multiplying by a ratio: the fraction is small where the terms are many, so its rounding
 * hardly counts, and that of the subtraction is carried along.
 */
export function sumTail(
  count: number,
  gap: number,
  growth: number,
  base: number,
  slope: number,
  curvature: number,
): number {
  let term = 1;
  let termLow = 0;
  let sum = 1;
  let sumLow = 0;
  let j = 0;
  while (j < count) {
    const fraction = (gap + j * growth) / (base + j * (slope + j * curvature));
    const drop = term * fraction;
    const next = term - drop;
    termLow = termLow * (1 - fraction) + (term - next - drop);
    term = next;
    const total = sum + term;
    sumLow += sum - total + term + termLow;
    sum = total;
    j++;
    if (16 * term < sum * fraction) break;
  }
  // Most terms are still to come, but make up under a sixteenth of the sum. Plain arithmetic takes half the time.
  let rest = 0;
  const negligible = 4e-17 * sum;
  for (term += termLow; j < count; j++) {
    const fraction = (gap + j * growth) / (base + j * (slope + j * curvature));
    term *= 1 - fraction;
    rest += term;
    if (term < negligible * fraction) break;
  }
  return sum + (sumLow + rest);
}
