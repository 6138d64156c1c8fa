/** Results as a few readable lines. */
import { wrongType } from "@dist/core";
import { exp, log, MIN_NORMAL } from "@dist/special-functions/kernels";
import type { Comparison, ComparisonsResult } from "./comparisons/result";
import type { TestResult } from "./shared/result";

const DIGITS = 4;

/** Beyond this size, a logarithm no longer tells the leading digits of its number. */
const MAX_LOG = 1e10;

/** A whole number in full, and any other to so many significant digits. */
function formatNumber(value: number, digits = DIGITS): string {
  if (Number.isSafeInteger(value) || !Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  // The digits before the point are all shown, since zeros in their place would mislead.
  if (size >= 1 && size < 1e15) return String(Number(value.toPrecision(Math.max(digits, size.toFixed(0).length))));
  const rounded = Number(value.toPrecision(digits));
  return size < 1e-4 || size >= 1e15 ? rounded.toExponential() : String(rounded);
}

/** The p-value, from its logarithm if it has underflowed. */
function formatPValue({ pValue, logPValue }: TestResult): string {
  if (pValue >= MIN_NORMAL || !Number.isFinite(logPValue)) return formatNumber(pValue);
  if (logPValue < -MAX_LOG) return `exp(${formatNumber(logPValue)})`;
  const power = Math.floor(logPValue / Math.LN10);
  // Rounding may carry the leading digits up to 10, which the exponential form takes care of.
  const [lead, carried] = exp(logPValue - power * Math.LN10)
    .toExponential(DIGITS - 1)
    .split("e");
  return `${Number(lead)}e${power + Number(carried)}`;
}

/** Enough digits to tell the estimate and the ends of its interval apart, however far they are from 0. */
function digitsFor({ estimate, confidenceInterval = [0, 0] }: Partial<TestResult>): number {
  const points = [estimate ?? Number.NaN, ...confidenceInterval].filter(Number.isFinite);
  const ratio = Math.max(...points.map(Math.abs)) / (Math.max(...points) - Math.min(...points));
  return ratio > 1 && ratio < Infinity ? Math.min(DIGITS + Math.floor(log(ratio) / Math.LN10), 17) : DIGITS;
}

/** `name = value` for each field that has a value. */
function listed(fields: Record<string, string | number | undefined>): string {
  return Object.entries(fields)
    .flatMap(([name, value]) =>
      value === undefined ? [] : `${name} = ${typeof value === "number" ? formatNumber(value) : value}`,
    )
    .join(", ");
}

function formatEstimate(result: Partial<TestResult>): string | undefined {
  return result.estimate === undefined ? undefined : formatNumber(result.estimate, digitsFor(result));
}

function formatInterval(result: Partial<TestResult>): string | undefined {
  const ends = result.confidenceInterval?.map((end) => formatNumber(end, digitsFor(result)));
  return ends && `[${ends.join(", ")}]`;
}

function formatDf({ df }: TestResult): string | number | undefined {
  return Array.isArray(df) ? df.map((part) => formatNumber(part)).join(" and ") : df;
}

const headingOf = ({ test, alternative, method }: TestResult): string => `${test} (${alternative}, ${method})`;

function estimateLines(result: Partial<TestResult>): string[] {
  return [
    listed({
      estimate: formatEstimate(result),
      "standard error": result.standardError,
      "effect size": result.effectSize,
    }),
    listed({ "confidence interval": formatInterval(result) }),
  ];
}

function comparisonLine(comparison: Comparison): string {
  const [i, j] = comparison.pair;
  const fields = {
    estimate: formatEstimate(comparison),
    interval: formatInterval(comparison),
    p: formatPValue(comparison),
  };
  return `group ${j} - group ${i}: ${listed(fields)}`;
}

function linesOf(result: object): string[] {
  const { comparisons } = result as Partial<ComparisonsResult>;
  if (comparisons?.length) return [headingOf(comparisons[0]), ...comparisons.map(comparisonLine)];
  if ("pair" in result) return linesOf({ comparisons: [result] });
  if ("test" in result) {
    const test = result as TestResult & { readonly relativeError?: number };
    const evidence = listed({
      statistic: test.statistic,
      df: formatDf(test),
      p: formatPValue(test),
      "relative error of p": test.relativeError,
    });
    return [headingOf(test), evidence, ...estimateLines(test)];
  }
  if ("power" in result) return ["Power calculation", listed(result as Record<string, string | number>)];
  return "estimate" in result ? estimateLines(result as Partial<TestResult>) : [];
}

/**
 * A few readable lines, with four significant digits, for the result of any test (also `fisherExact` and
 * `sharpeTest`), set of comparisons, power calculation or bootstrap. The layout is for people, and may change.
 */
export function formatTest(
  result: TestResult | ComparisonsResult | { readonly power: number } | { readonly estimate: number },
): string {
  const lines = typeof result === "object" && result !== null ? linesOf(result).filter(Boolean) : [];
  if (lines.length === 0) throw wrongType("formatTest", "result", "the record that a test gives", result);
  return lines.join("\n");
}
