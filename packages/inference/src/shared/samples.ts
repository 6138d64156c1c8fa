/** Reads data: one sample, pairs, or groups. A function named `read…` gives new arrays, which its caller may sort. */
import { isArrayLike, mustBe, wrongType } from "@dist/core/internal";
import { type MissingOption, omitsMissing, refuse } from "./options";

/** Observations: any array-like of numbers. NaN, null and undefined are missing values. */
export type Sample = ArrayLike<number | null | undefined>;

/** What a procedure needs of its data. */
export interface Needs {
  /** The fewest values in a sample or group, or the fewest pairs: 1 by default. */
  readonly atLeast?: number;
  /** Whether infinities are data, as they are to a test that uses only their order. By default they are refused. */
  readonly allowInfinite?: boolean;
}

/** Whether a value is NaN, null or undefined. */
export function isMissing(value: unknown): boolean {
  return value === null || value === undefined || Number.isNaN(value);
}

/** Refuses the missing value at index i of the data, which messages call `name`. */
export function refuseMissing(owner: string, name: string, i: number, value: unknown): never {
  return refuse(owner, `${name}[${i}] is missing (${value}); pass missing: "omit" to leave such values out`);
}

/** A copy of the values, in which each missing one is NaN. Without `omit`, the first missing one is refused. */
function copyOf(owner: string, name: string, values: unknown, omit: boolean, needs: Needs): Float64Array {
  if (!isArrayLike(values)) throw wrongType(owner, name, "an array of numbers", values);
  const copy = new Float64Array(values.length);
  for (let i = 0; i < copy.length; i++) {
    const value = values[i];
    const isOrdinary = typeof value === "number" && value - value === 0;
    copy[i] = isOrdinary ? value : readUnusual(owner, name, i, value, omit, needs);
  }
  return copy;
}

/** Reads a value that is not a finite number. */
function readUnusual(owner: string, name: string, i: number, value: unknown, omit: boolean, needs: Needs): number {
  if (isMissing(value)) {
    if (!omit) refuseMissing(owner, name, i, value);
    return Number.NaN;
  }
  if (typeof value !== "number") throw wrongType(owner, `${name}[${i}]`, "a number", value);
  if (!needs.allowInfinite) refuse(owner, mustBe(`${name}[${i}]`, "finite", value));
  return value;
}

/** Moves the values that are not NaN to the front, and gives that part. */
function withoutMissing(values: Float64Array): Float64Array {
  let kept = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) values[kept++] = values[i];
  return values.subarray(0, kept);
}

/** Refuses a sample that is too small, and says so if missing values made it that. */
function checkSize(owner: string, name: string, unit: string, kept: number, given: number, needs: Needs): void {
  const { atLeast = 1 } = needs;
  if (kept >= atLeast) return;
  const omitted = kept < given ? ` after leaving out ${given - kept} missing` : "";
  const wanted = `${atLeast} ${unit}${atLeast === 1 ? "" : "s"}`;
  refuse(owner, `${name} must have at least ${wanted}, but ${unit === "pair" ? "have" : "has"} ${kept}${omitted}`);
}

/** The values of one sample, which messages call `name`. */
export function readSample(
  owner: string,
  name: string,
  values: unknown,
  options: MissingOption,
  needs: Needs = {},
): Float64Array {
  const omit = omitsMissing(owner, options);
  const copy = copyOf(owner, name, values, omit, needs);
  const kept = omit ? withoutMissing(copy) : copy;
  checkSize(owner, name, "value", kept.length, copy.length, needs);
  return kept;
}

/** Two samples of one length, which messages call x and y. A pair is left out whole if either value is missing. */
export function readPairs(
  owner: string,
  x: unknown,
  y: unknown,
  options: MissingOption,
  needs: Needs = {},
): [x: Float64Array, y: Float64Array] {
  const omit = omitsMissing(owner, options);
  const first = copyOf(owner, "x", x, omit, needs);
  const second = copyOf(owner, "y", y, omit, needs);
  if (first.length !== second.length) {
    refuse(owner, `x and y must be pairs, but x has ${first.length} values and y has ${second.length}`);
  }
  if (omit) {
    for (let i = 0; i < first.length; i++) {
      if (Number.isNaN(first[i]) || Number.isNaN(second[i])) first[i] = second[i] = Number.NaN;
    }
  }
  const pairs: [Float64Array, Float64Array] = omit ? [withoutMissing(first), withoutMissing(second)] : [first, second];
  checkSize(owner, "x and y", "pair", pairs[0].length, first.length, needs);
  return pairs;
}

/** Whether `values` can be used as it is: a long enough `Float64Array` of finite numbers. */
function isReady(values: unknown, { atLeast = 1 }: Needs): values is Float64Array {
  if (!(values instanceof Float64Array) || values.length < atLeast) return false;
  for (let i = 0; i < values.length; i++) if (values[i] - values[i] !== 0) return false;
  return true;
}

/** As `readPairs`, for a caller that only reads the values. It may get the user's own arrays, which saves copies. */
export function viewPairs(
  owner: string,
  x: unknown,
  y: unknown,
  options: MissingOption,
  needs: Needs,
): [x: Float64Array, y: Float64Array] {
  const areReady = !omitsMissing(owner, options) && isReady(x, needs) && isReady(y, needs) && x.length === y.length;
  return areReady ? [x, y] : readPairs(owner, x, y, options, needs);
}

/** The members of `groups`, unread, if there are at least `fewest` of them. */
export function listGroups(owner: string, groups: unknown, fewest = 2): unknown[] {
  if (!isArrayLike(groups)) throw wrongType(owner, "groups", "an array of samples", groups);
  if (groups.length < fewest) {
    refuse(owner, `there must be at least ${fewest} group${fewest === 1 ? "" : "s"}, but groups has ${groups.length}`);
  }
  return Array.from(groups);
}

/** The values of two or more groups. */
export function readGroups(owner: string, groups: unknown, options: MissingOption, needs: Needs = {}): Float64Array[] {
  return listGroups(owner, groups).map((group, i) => readSample(owner, `groups[${i}]`, group, options, needs));
}

/** Whether all the values are equal. */
export function isConstant(values: ArrayLike<number>): boolean {
  for (let i = 1; i < values.length; i++) if (values[i] !== values[0]) return false;
  return true;
}
