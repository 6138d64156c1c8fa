/**
 * The sum of `term(k)` over every whole k with a < k <= b, for finite a and b, by Kahan's compensated summation.
 *
 * This package cannot import `CompensatedSum` from `@dist/special-functions`, which depends on it. All the others use
 * that.
 */
export function sumEach(term: (k: number) => number, a: number, b: number): number {
  let sum = 0;
  let lost = 0;
  for (let i = 1; i <= b - a; i++) {
    const addend = term(a + i) - lost;
    const next = sum + addend;
    lost = next - sum - addend;
    sum = next;
  }
  return sum;
}
