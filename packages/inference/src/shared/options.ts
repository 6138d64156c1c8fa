/** Reads the options that the procedures share. `owner` is the name of the public function, which starts each message. */
import { checkNames, DomainError, finite, mustBe, type Problem, readChoice, readNumber, wrongType } from "@dist/core";
import type { Alternative } from "./result";

const ALTERNATIVES = ["two-sided", "less", "greater", "two.sided"] as const;

/** The least confidence level, as in `fisherExact`. */
const MIN_LEVEL = 1e-100;

/** The option of a test that can look on one side. */
export interface AlternativeOption {
  /** Whether the quantity differs from its null value (the default, which R spells `"two.sided"`), or is less or greater. */
  readonly alternative?: Alternative | "two.sided";
}

/** The option of a procedure that gives a confidence interval. */
export interface LevelOption {
  /** The level of the confidence interval, from 1e-100 to below 1: 0.95 by default. */
  readonly level?: number;
}

/** The option of a procedure that reads data. */
export interface MissingOption {
  /** Whether NaN, null and undefined in the data are an error (the default), or are left out. */
  readonly missing?: "error" | "omit";
}

/** The option of a test whose p-value can be found in two ways. */
export interface MethodOption {
  /**
   * `"exact"` is exact or refuses at once, and `"asymptotic"` is R's approximation. By default the p-value is exact up
   * to a stated cost.
   */
  readonly method?: "exact" | "asymptotic";
}

/** Throws a `DomainError` that starts with the owner's name. */
export function refuse(owner: string, problem: Problem): never {
  throw new DomainError(`${owner}: ${problem}`);
}

/** Refuses the problem, if a check such as `positive` has found one. */
export function check(owner: string, problem: Problem | undefined): void {
  if (problem !== undefined) refuse(owner, problem);
}

/** Throws a `TypeError` unless `options` is an object whose keys are all among `names`. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  names: readonly (keyof Options & string)[],
): void {
  checkNames(owner, "the options", options, names);
}

/** The alternative, with R's spelling turned into ours. */
export function readAlternative(owner: string, options: AlternativeOption): Alternative {
  const alternative = readChoice(owner, "alternative", options.alternative, ALTERNATIVES);
  return alternative === "two.sided" ? "two-sided" : alternative;
}

/** The confidence level. */
export function readLevel(owner: string, options: LevelOption): number {
  const level = options.level === undefined ? 0.95 : readNumber(owner, "level", options.level);
  if (!(level >= MIN_LEVEL && level < 1)) refuse(owner, mustBe("level", `in [${MIN_LEVEL}, 1)`, level));
  return level;
}

/** Whether missing values are to be left out. */
export function omitsMissing(owner: string, options: MissingOption): boolean {
  return readChoice(owner, "missing", options.missing, ["error", "omit"]) === "omit";
}

/** The method that was asked for by name, or `undefined` if the choice is ours. */
export function readMethod(owner: string, options: MethodOption): MethodOption["method"] {
  if (options.method === undefined) return undefined;
  return readChoice(owner, "method", options.method, ["exact", "asymptotic"] as const);
}

/** An option that is true or false. */
export function readFlag(owner: string, name: string, value: unknown, byDefault: boolean): boolean {
  if (value === undefined) return byDefault;
  if (typeof value !== "boolean") throw wrongType(owner, name, "true or false", value);
  return value;
}

/** An option that is a finite number. */
export function readFinite(owner: string, name: string, value: unknown, byDefault: number): number {
  if (value === undefined) return byDefault;
  const number = readNumber(owner, name, value);
  check(owner, finite(name, number));
  return number;
}
