/** Puts estimates, intervals and p-values into words that claim no more than they show. */
import type { TestResult } from "@dist/inference";

/** A confidence interval. */
export type Interval = readonly [low: number, high: number];

/** A share as a percentage, such as "95%". */
export const percent = (share: number): string => `${Number((100 * share).toPrecision(6))}%`;

/**
 * A number rounded to a place that shows two or three digits of `scale`, however large the number is. It keeps its
 * trailing zeros, so that numbers of one scale line up, and it is never rounded to 0. By default it has three digits.
 */
export function rounded(value: number, scale = 0.3 * value): string {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const place = Math.floor(Math.log10(Math.abs(scale) / 30));
  const digits = Math.floor(Math.log10(Math.abs(value))) - place + 1;
  const isPlain = place >= -6 && place < 6 && (value === 0 || (digits > 0 && digits <= 15));
  const text = isPlain
    ? value.toFixed(Math.max(-place, 0))
    : String(Number(value.toPrecision(Number.isFinite(digits) ? Math.min(Math.max(digits, 2), 17) : 15)));
  return text.replace(/^-/, "−");
}

/** The size that sets how many digits an estimate and its interval are given. */
export const scaleOf = ([low, high]: Interval): number => high / 2 - low / 2;

/** An interval, such as "1.2 to 3.4". */
export const range = (interval: Interval, scale = scaleOf(interval)): string =>
  interval.map((end) => rounded(end, scale)).join(" to ");

/** A p-value to two digits, or to as many as keep it on its side of 1 − level. It is never written as 0. */
export function pText(pValue: number, level: number): string {
  if (pValue < 1e-300) return "below 1e-300";
  const alpha = Number((1 - level).toPrecision(12));
  const candidates = Array.from({ length: 16 }, (_, i) => Number(pValue.toPrecision(i + 2)));
  const shown = candidates.find((p) => Math.sign(p - alpha) === Math.sign(pValue - alpha)) ?? pValue;
  return shown < 1e-4 ? shown.toExponential() : String(shown);
}

/** Whether a test rejects its null hypothesis at the level that matches the intervals. */
export const rejects = (pValue: number, level: number): boolean => pValue <= Number((1 - level).toPrecision(12));

/** How far one thing lies from another, such as "1.2 above". */
export const distance = (estimate: number, interval: Interval): string =>
  estimate === 0 ? "equal to" : `${rounded(Math.abs(estimate), scaleOf(interval))} ${estimate > 0 ? "above" : "below"}`;

/** The sentence that gives the interval for a quantity. */
export const intervalSentence = (quantity: string, interval: Interval, level: number): string =>
  interval.every(Number.isFinite)
    ? `The ${percent(level)} confidence interval for ${quantity} is ${range(interval)}.`
    : `There are too few values for a ${percent(level)} confidence interval.`;

/** The hypotheses of a test, as clauses. */
export interface Hypotheses {
  /** The null hypothesis after "If", such as "the true means were equal". */
  readonly ifNull: string;
  /** The alternative after "that", such as "the means differ". */
  readonly alternative: string;
}

/** What a p-value does and does not say. */
export function verdict({ pValue }: Pick<TestResult, "pValue">, level: number, hypotheses: Hypotheses): string {
  const { ifNull, alternative } = hypotheses;
  const chance = `If ${ifNull}, the chance of a result at least this extreme would be ${pText(pValue, level)}.`;
  const opening = `At the ${percent(1 - level)} level, the data`;
  return rejects(pValue, level)
    ? `${opening} are evidence that ${alternative}. ${chance}`
    : `${opening} do not show that ${alternative}, nor do they rule it out. ${chance}`;
}

/** A statistic or its degrees of freedom. Whole numbers and halves, as sums of ranks are, are given in full. */
const quotable = (value: number): string => rounded(value, Number.isSafeInteger(2 * value) ? 0 : undefined);

/** The figures that a report of a test quotes. `symbol` is the name of its statistic. */
export function figures({ statistic, df, pValue, method }: TestResult, symbol: string, level: number): string {
  const freedom = df === undefined ? [] : [`df = ${[df].flat().map(quotable).join(" and ")}`];
  const p = pText(pValue, level);
  const approximate = method === "exact" ? "" : " (approximate)";
  return [
    `${symbol} = ${quotable(statistic)}`,
    ...freedom,
    `p ${p.startsWith("below") ? "" : "= "}${p}${approximate}`,
  ].join(", ");
}
