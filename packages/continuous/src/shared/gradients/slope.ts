import { type Scaled, scaled } from "@dist/special-functions/kernels";

/** A derivative, as a signed factor times a size. It may leave the doubles while its product with a density does not. */
export interface Slope {
  readonly factor: number;
  readonly size: Scaled;
}

/** factor × times / over, where only the factor may be negative. */
export function slope(factor: number, over: Scaled | number = 1, times: Scaled | number = 1): Slope {
  return { factor, size: (typeof times === "number" ? scaled(times) : times).over(over) };
}

/** The quotient by a number that is not negative. */
export function over({ factor, size }: Slope, divisor: Scaled | number): Slope {
  return { factor, size: size.over(divisor) };
}

/** The same with the other sign. */
export function negated({ factor, size }: Slope): Slope {
  return { factor: -factor, size };
}

/** weight × slope, as a double. A zero gives 0 even against an infinity, as the limits do. */
export function weigh(value: Slope, weight?: Scaled): number {
  if (isZero(value) || weight?.isZero()) return 0;
  return Math.sign(value.factor) * (weight ? magnitude(value).times(weight) : magnitude(value)).value();
}

/** The product of two. A zero gives 0 here too. */
export function product(first: Slope, second: Slope): Slope {
  if (isZero(first) || isZero(second)) return slope(0);
  return slope(Math.sign(first.factor) * Math.sign(second.factor), 1, magnitude(first).times(magnitude(second)));
}

/** The sum of two. If both are infinite, the first wins. */
export function sum(first: Slope, second: Slope): Slope {
  if (isZero(first) || isZero(second)) return isZero(first) ? second : first;
  const ratio = magnitude(second).over(magnitude(first)).value();
  if (ratio > 1e20) return second;
  return slope(Math.sign(first.factor) + Math.sign(second.factor) * (ratio || 0), 1, magnitude(first));
}

/** The absolute value. */
export function magnitude({ factor, size }: Slope): Scaled {
  return size.times(Math.abs(factor));
}

function isZero({ factor, size }: Slope): boolean {
  return factor === 0 || size.isZero();
}
