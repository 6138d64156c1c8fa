/**
 * Why a value is not allowed, as a phrase: "shape must be above 1, but is 0.5". Checks give one or `undefined`, so
 * that they chain: `positive("rate", rate) ?? new ExponentialLaw(rate)`. The caller's policy decides what follows.
 */
export type Problem = string;

/** The problem that `name` is `value` instead of what is `allowed`. */
export function mustBe(name: string, allowed: string, value: unknown): Problem {
  return `${name} must be ${allowed}, but is ${value}`;
}

/** A problem unless `value` is finite. */
export function finite(name: string, value: number): Problem | undefined {
  return Number.isFinite(value) ? undefined : mustBe(name, "finite", value);
}

/** A problem unless `value` is positive and finite. */
export function positive(name: string, value: number): Problem | undefined {
  return value > 0 && value < Infinity ? undefined : mustBe(name, "positive and finite", value);
}

/** A problem unless `value` exceeds `bound`. */
export function above(name: string, value: number, bound: number): Problem | undefined {
  return value > bound ? undefined : mustBe(name, `above ${bound}`, value);
}

/** A problem unless `value` is `bound` or more. */
export function atLeast(name: string, value: number, bound: number): Problem | undefined {
  return value >= bound ? undefined : mustBe(name, `at least ${bound}`, value);
}

/** A problem unless `value` is in the closed interval from `low` to `high`. */
export function within(name: string, value: number, low: number, high: number): Problem | undefined {
  return value >= low && value <= high ? undefined : mustBe(name, `in [${low}, ${high}]`, value);
}
