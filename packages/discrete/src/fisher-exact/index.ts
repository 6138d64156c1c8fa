import { checkNames, DomainError, mustBe, nearCount, readChoice, readNumber, wrongType } from "@dist/core";
import { chanceNoMoreLikely, chanceOutside } from "@dist/special-functions/internal";
import { Hypergeometric } from "../families/hypergeometric/index";
import { count } from "../shared/domains";
import { OddsTable } from "../shared/odds-table";
import { OddsRatioModel } from "./odds-ratio";

const OWNER = "fisherExact";
const ALTERNATIVES = ["two-sided", "less", "greater", "two.sided"] as const;

/** Not far below this level, the weights at a one-sided limit overflow. */
const MIN_LEVEL = 1e-100;

/** The options of `fisherExact`. */
export interface FisherExactOptions {
  /** Whether the odds ratio differs from 1 (the default, which R spells `"two.sided"`), or is less or greater. */
  readonly alternative?: "two-sided" | "two.sided" | "less" | "greater";
  /** The level of the confidence interval, from 1e-100 to below 1: 0.95 by default. */
  readonly level?: number;
}

/** The p-value and the odds ratio that `fisherExact` finds. */
export interface FisherExactResult {
  readonly pValue: number;
  /** The logarithm of the p-value, also where that underflows. */
  readonly logPValue: number;
  /** The conditional maximum-likelihood estimate. It is 0 if a or d is 0, and else Infinity if b or c is. */
  readonly oddsRatio: number;
  /** The exact interval for the odds ratio. It starts at 0 for `"less"`, and ends at Infinity for `"greater"`. */
  readonly confidenceInterval: [low: number, high: number];
}

/** All that `fisherExact` gives: those, and the other fields that every test of `@dist/inference` has. */
export interface FisherExactReport extends FisherExactResult {
  /** The name of the procedure. */
  readonly test: string;
  readonly method: "exact";
  readonly alternative: "two-sided" | "less" | "greater";
  /** The count a. */
  readonly statistic: number;
  /** The same as `oddsRatio`. */
  readonly estimate: number;
}

function checkPair(name: string, value: ArrayLike<unknown>): void {
  const length = typeof value === "object" ? value?.length : undefined;
  if (length === undefined) throw wrongType(OWNER, name, "an array, as in [[a, b], [c, d]]", value);
  if (length !== 2) throw wrongType(OWNER, `the length of ${name}`, "2, as in [[a, b], [c, d]]", length);
}

function readCells(table: ArrayLike<ArrayLike<number>>): number[] {
  checkPair("the table", table);
  checkPair("table[0]", table[0]);
  checkPair("table[1]", table[1]);
  const names = ["table[0][0]", "table[0][1]", "table[1][0]", "table[1][1]"];
  const cells = names.map((name, i) => nearCount(readNumber(OWNER, name, table[i >> 1][i & 1])));
  const total = cells.reduce((sum, cell) => sum + cell);
  const problem = cells.map((cell, i) => count(names[i], cell)).find(Boolean) ?? count("the table's total", total);
  if (problem) throw new DomainError(`${OWNER}: ${problem}`);
  return cells;
}

/**
 * Fisher's exact test of independence in the table [[a, b], [c, d]], as R's `fisher.test` defines it. The counts are
 * whole numbers, or within 1e-7 of them, and add up to at most 2^53 - 1.
 */
export function fisherExact(table: ArrayLike<ArrayLike<number>>, options: FisherExactOptions = {}): FisherExactReport {
  const [a, b, c, d] = readCells(table);
  checkNames(OWNER, "the options", options, ["alternative", "level"]);
  const alternative = readChoice(OWNER, "alternative", options.alternative, ALTERNATIVES);
  const level = options.level === undefined ? 0.95 : readNumber(OWNER, "level", options.level);
  if (!(level >= MIN_LEVEL && level < 1))
    throw new DomainError(`${OWNER}: ${mustBe("level", `in [${MIN_LEVEL}, 1)`, level)}`);

  const margins = { defective: a + b, sampleCount: a + c, total: a + b + c + d };
  const tables = new Hypergeometric(margins, { outsideSupport: "extend" });
  const [low, high] = tables.support();
  const isLess = alternative === "less";
  const isGreater = alternative === "greater";
  const [pValue, logPValue] = isLess
    ? chanceOutside(tables, a, high)
    : isGreater
      ? chanceOutside(tables, low - 1, a - 1)
      : chanceNoMoreLikely(tables, a);

  const model = new OddsRatioModel(new OddsTable(a, b, c, d));
  // The odds of a tail of 1 - level, or of half that.
  const odds = (1 - level) / (isLess || isGreater ? level : 1 + level);
  const confidenceInterval: [number, number] = [
    isLess ? 0 : model.limit(1, odds),
    isGreater ? Infinity : model.limit(-1, odds),
  ];
  const oddsRatio = model.estimate();
  return {
    test: "Fisher's exact test",
    method: "exact",
    alternative: alternative === "two.sided" ? "two-sided" : alternative,
    statistic: a,
    pValue,
    logPValue,
    estimate: oddsRatio,
    oddsRatio,
    confidenceInterval,
  };
}
