import { checkNames, DomainError, mustBe, readChoice, readNumber, wrongType } from "@dist/core";
import { count } from "../domains";
import { Hypergeometric } from "../hypergeometric/hypergeometric";
import { OddsRatioModel } from "./odds-ratio";
import { outside, twoSided } from "./p-value";

const OWNER = "fisherExact";
const ALTERNATIVES = ["two-sided", "less", "greater", "two.sided"] as const;

/** The options of `fisherExact`. */
export interface FisherExactOptions {
  /** Whether the odds ratio differs from 1 (the default, which R spells `"two.sided"`), or is less or greater. */
  readonly alternative?: "two-sided" | "two.sided" | "less" | "greater";
  /** The level of the confidence interval, strictly between 0 and 1: 0.95 by default. */
  readonly level?: number;
}

/** What `fisherExact` finds. */
export interface FisherExactResult {
  readonly pValue: number;
  /** The logarithm of the p-value, also where that underflows. */
  readonly logPValue: number;
  /** The conditional maximum-likelihood estimate. It is 0 if a or d is 0, and else Infinity if b or c is. */
  readonly oddsRatio: number;
  /** The exact interval for the odds ratio. It starts at 0 for `"less"`, and ends at Infinity for `"greater"`. */
  readonly confidenceInterval: [low: number, high: number];
}

function readCells(table: ArrayLike<ArrayLike<number>>): number[] {
  const isPair = (value: ArrayLike<unknown>): boolean => typeof value === "object" && value?.length === 2;
  if (!(isPair(table) && isPair(table[0]) && isPair(table[1]))) {
    throw wrongType(OWNER, "the table", "two rows of two counts, as in [[a, b], [c, d]]", table);
  }
  const names = ["table[0][0]", "table[0][1]", "table[1][0]", "table[1][1]"];
  const cells = names.map((name, i) => readNumber(OWNER, name, table[i >> 1][i & 1]));
  const total = cells.reduce((sum, cell) => sum + cell);
  const problem = cells.map((cell, i) => count(names[i], cell)).find(Boolean) ?? count("the table's total", total);
  if (problem) throw new DomainError(`${OWNER}: ${problem}`);
  return cells;
}

/**
 * Fisher's exact test of independence in the table [[a, b], [c, d]], as R's `fisher.test` defines it. The counts are
 * whole numbers that add up to at most 2^53 - 1.
 */
export function fisherExact(table: ArrayLike<ArrayLike<number>>, options: FisherExactOptions = {}): FisherExactResult {
  const [a, b, c, d] = readCells(table);
  checkNames(OWNER, "the options", options, ["alternative", "level"]);
  const alternative = readChoice(OWNER, "alternative", options.alternative, ALTERNATIVES);
  const level = options.level === undefined ? 0.95 : readNumber(OWNER, "level", options.level);
  if (!(level > 0 && level < 1)) throw new DomainError(`${OWNER}: ${mustBe("level", "in (0, 1)", level)}`);

  const margins = { defective: a + b, sampleCount: a + c, total: a + b + c + d };
  const tables = new Hypergeometric(margins, { outsideSupport: "extend" });
  const [low, high] = tables.support();
  const isLess = alternative === "less";
  const isGreater = alternative === "greater";
  const [pValue, logPValue] = isLess
    ? outside(tables, a, high)
    : isGreater
      ? outside(tables, low - 1, a - 1)
      : twoSided(tables, a);

  const model = new OddsRatioModel(a, b, c, d);
  // The odds of a tail of 1 - level, or of half that.
  const odds = (1 - level) / (isLess || isGreater ? level : 1 + level);
  const confidenceInterval: [number, number] = [
    isLess ? 0 : model.limit(1, odds),
    isGreater ? Infinity : model.limit(-1, odds),
  ];
  return { pValue, logPValue, oddsRatio: model.estimate(), confidenceInterval };
}
