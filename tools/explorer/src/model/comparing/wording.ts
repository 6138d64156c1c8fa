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

/** The significance level that matches a confidence level. It is rounded, since 1 − 0.9 is below 0.1 in doubles. */
const alphaFor = (level: number): number => Number((1 - level).toPrecision(12));

/** A p-value to two digits, or to as many as keep it on its side of 1 − level. It is never written as 0. */
export function pText(pValue: number, level: number): string {
  if (pValue < 1e-300) return "below 1e-300";
  const alpha = alphaFor(level);
  const candidates = Array.from({ length: 16 }, (_, i) => Number(pValue.toPrecision(i + 2)));
  const shown = candidates.find((p) => Math.sign(p - alpha) === Math.sign(pValue - alpha)) ?? pValue;
  return shown < 1e-4 ? shown.toExponential() : String(shown);
}

/** Whether a test rejects its null hypothesis at the level that matches the intervals. */
export const rejects = (pValue: number, level: number): boolean => pValue <= alphaFor(level);

/** Whether a difference is only the rounding error of doubles, beside a `scale` such as its interval's. */
const isNegligible = (value: number, scale: number): boolean =>
  value === 0 || (Number.isFinite(scale) && Math.abs(value) < 1e-9 * scale);

/** A difference, rounded as by `rounded`. Equal means of decimals can differ by 1e-17 in doubles, which is shown as 0. */
export const roundedDifference = (value: number, scale: number): string =>
  rounded(isNegligible(value, scale) ? 0 : value, scale);

/** How far one thing lies from another, such as "1.2 above". */
export function distance(estimate: number, interval: Interval): string {
  if (isNegligible(estimate, scaleOf(interval))) return "equal to";
  return `${rounded(Math.abs(estimate), scaleOf(interval))} ${estimate > 0 ? "above" : "below"}`;
}

/** The sentence that gives the interval for a quantity. */
export const intervalSentence = (quantity: string, interval: Interval, level: number): string =>
  interval.every(Number.isFinite)
    ? `The ${percent(level)} confidence interval for ${quantity} is ${range(interval)}.`
    : `There are too few values for a ${percent(level)} confidence interval, so this test can say little.`;

/**
 * Explains an interval by ranks that ties make misleading: one that seems to disagree with its test, or has no width.
 * `result` is that of a test against 0, and `tested` is what the user knows that value as.
 */
export function remarkOnTies(
  result: TestResult & { confidenceInterval: Interval },
  level: number,
  tested = "0",
): string | false {
  const [low, high] = result.confidenceInterval;
  const reachesTested = low <= 0 && high >= 0 && Number.isFinite(high - low);
  const opening = "Tied values make the interval move in steps, so";
  if (reachesTested && rejects(result.pValue, level))
    return `${opening} it reaches ${tested} although the p-value is small.`;
  return low === high && `${opening} it has no width. A difference of less than one step would not show in it.`;
}

/** The hypotheses of a test, as clauses. */
export interface Hypotheses {
  /** The null hypothesis after "If", such as "the true means were equal". */
  readonly ifNull: string;
  /** The alternative after "that", such as "the means differ". */
  readonly alternative: string;
  /** The side of the alternative that the data are on, which takes its place if the test rejects. */
  readonly found?: string;
}

/** What a p-value does and does not say. */
export function verdict({ pValue, method }: TestResult, level: number, hypotheses: Hypotheses): string {
  const { ifNull, alternative, found = alternative } = hypotheses;
  const p = pText(pValue, level);
  const about = method === "exact" || p.startsWith("below") ? "" : "about ";
  const chance = `If ${ifNull}, the chance of a result at least this extreme would be ${about}${p}.`;
  const opening = `At the ${percent(1 - level)} level, the data`;
  return rejects(pValue, level)
    ? `${opening} are evidence that ${found}. ${chance}`
    : `${opening} do not show that ${alternative}, nor do they rule it out. ${chance}`;
}

/** A statistic or its degrees of freedom. Whole numbers and halves, as sums of ranks are, are given in full. */
const quotable = (value: number): string =>
  isNegligible(value, 1) ? "0" : rounded(value, Number.isSafeInteger(2 * value) ? 0 : undefined);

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
