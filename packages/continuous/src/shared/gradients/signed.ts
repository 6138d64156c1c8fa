/**
 * Arithmetic on signed numbers of any magnitude. Far in a tail, a score can overflow while the density underflows, and
 * yet their product is an ordinary number. So derivatives are kept in this form until the last step.
 */
import { type Scaled, scaled } from "@dist/special-functions/kernels";

/** The number factor × size. The factor carries the sign, and the size can lie beyond the range of doubles. */
export interface Signed {
  readonly factor: number;
  readonly size: Scaled;
}

/** The number factor × times / over. Only the factor may be negative. */
export function signed(factor: number, over: Scaled | number = 1, times: Scaled | number = 1): Signed {
  return { factor, size: (typeof times === "number" ? scaled(times) : times).over(over) };
}

/** The quotient by a number that is not negative. */
export function over({ factor, size }: Signed, divisor: Scaled | number): Signed {
  return { factor, size: size.over(divisor) };
}

/** The same number with the opposite sign. */
export function negated({ factor, size }: Signed): Signed {
  return { factor: -factor, size };
}

/** The value as a double, multiplied by `weight` if one is given. Zero times infinity is 0, which is the limit here. */
export function toNumber(value: Signed, weight?: Scaled): number {
  if (isZero(value) || weight?.isZero()) return 0;
  return Math.sign(value.factor) * (weight ? magnitude(value).times(weight) : magnitude(value)).value();
}

/** The product of two numbers. Zero times infinity is 0. */
export function product(first: Signed, second: Signed): Signed {
  if (isZero(first) || isZero(second)) return signed(0);
  return signed(Math.sign(first.factor) * Math.sign(second.factor), 1, magnitude(first).times(magnitude(second)));
}

/** The sum of two numbers. If both are infinite, it is the first. */
export function sum(first: Signed, second: Signed): Signed {
  if (isZero(first) || isZero(second)) return isZero(first) ? second : first;
  const ratio = magnitude(second).over(magnitude(first)).value();
  if (ratio > 1e20) return second;
  return signed(Math.sign(first.factor) + Math.sign(second.factor) * (ratio || 0), 1, magnitude(first));
}

/** The absolute value. */
export function magnitude({ factor, size }: Signed): Scaled {
  return size.times(Math.abs(factor));
}

function isZero({ factor, size }: Signed): boolean {
  return factor === 0 || size.isZero();
}
