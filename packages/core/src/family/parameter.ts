import { mustBe, type Problem } from "../domains";

/** The numbers from `low` to `high`. The ends belong to it unless they are marked open. */
export interface Interval {
  readonly low: number;
  readonly high: number;
  readonly lowOpen?: boolean;
  readonly highOpen?: boolean;
  /** Only whole numbers belong to it. */
  readonly whole?: boolean;
  /** Infinity belongs to it too, as for a count that need have no limit. */
  readonly orInfinity?: boolean;
  /** How messages say it, after "must be". By default they give the ends. */
  readonly text?: string;
}

/** The usual domains, by name. */
export type DomainName = "real" | "positive" | "positive or Infinity" | "nonnegative" | "chance" | "count" | "integer";

/** One parameter of a family. */
export interface Parameter {
  /** The values that it may take. A `"setting"` is no number: it reaches the law unchecked, and is never recycled. */
  readonly domain: DomainName | Interval | "setting";
  /** Its value when it is left out. R's functions take such a parameter among their options. */
  readonly default?: number;
  /** It may be left out though it has no default. The law then gets `undefined`. */
  readonly optional?: boolean;
  /** It is an array, each of whose elements lies in the domain. A number stands for an array of one. */
  readonly vector?: boolean;
  /** Its name in R's functions, if that differs. */
  readonly r?: string;
}

const MAX_COUNT = 9007199254740991;

const DOMAINS: Readonly<Record<DomainName, Interval>> = {
  real: { low: -Infinity, high: Infinity, lowOpen: true, highOpen: true, text: "finite" },
  positive: { low: 0, high: Infinity, lowOpen: true, highOpen: true, text: "positive and finite" },
  "positive or Infinity": { low: 0, high: Infinity, lowOpen: true, text: "above 0" },
  nonnegative: { low: 0, high: Infinity, highOpen: true, text: "at least 0 and finite" },
  chance: { low: 0, high: 1 },
  count: { low: 0, high: MAX_COUNT, whole: true, text: "a whole number from 0 to 2^53 - 1 (9007199254740991)" },
  integer: { low: -MAX_COUNT, high: MAX_COUNT, whole: true, text: "a whole number of at most 2^53 - 1 in size" },
};

/** The interval of a parameter's values, or nothing for a setting. */
export function intervalOf({ domain }: Parameter): Interval | undefined {
  if (typeof domain !== "string") return domain;
  return domain === "setting" ? undefined : DOMAINS[domain];
}

/** Whether a caller must give the parameter. */
export function isRequired(parameter: Parameter): boolean {
  return parameter.default === undefined && !parameter.optional && parameter.domain !== "setting";
}

function contains({ low, high, lowOpen, highOpen, whole, orInfinity }: Interval, value: number): boolean {
  if (orInfinity && value === Infinity) return true;
  const isBetween = (lowOpen ? value > low : value >= low) && (highOpen ? value < high : value <= high);
  return isBetween && (!whole || Number.isInteger(value));
}

function describe({ low, high, lowOpen, highOpen, whole, orInfinity, text }: Interval): string {
  const more = orInfinity ? ", or Infinity" : "";
  if (whole) return text ?? `a whole number from ${low} to ${high}${more}`;
  return text ?? `in ${lowOpen ? "(" : "["}${low}, ${high}${highOpen ? ")" : "]"}${more}`;
}

/** A problem unless a number, or each element of an array, lies in the interval. */
export function outside(name: string, value: number | readonly number[], interval: Interval): Problem | undefined {
  if (typeof value === "number") return contains(interval, value) ? undefined : mustBe(name, describe(interval), value);
  const index = value.findIndex((element) => !contains(interval, element));
  return index < 0 ? undefined : outside(`${name}[${index}]`, value[index], interval);
}

/** The whole number within 1e-7 or 4 eps of `value`, much as R reads a count; `value` itself if there is none. */
export function nearCount(value: number): number {
  const whole = Math.round(value);
  return value > 0 && Math.abs(value - whole) <= Math.max(1e-7, 4 * Number.EPSILON * value) ? whole : value;
}
