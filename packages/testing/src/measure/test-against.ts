import { isInstanceOf } from "@dist/core/internal";
import type { BigFloat } from "../precision/big-float";
import { errorAgainst } from "./error";
import { report, show } from "./report";
import { TestResult } from "./test-result";

/** From this relative error on, a result is wrong rather than inaccurate. */
export const GROSS_ERROR = 0.5;

/** Thrown by `testAgainst` when some results are wrong altogether. The message lists their rows. */
export class GrossError<Row = unknown> extends Error {
  override name = "GrossError";

  /** @internal Other copies of the package recognise the class by this name. */
  static get "~dist"(): string {
    return "GrossError";
  }

  /** `instanceof` also holds for the errors of other copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is asked.
    return isInstanceOf(this, value);
  }

  constructor(
    message: string,
    /** The statistics over all rows, the wrong ones included. */
    readonly result: TestResult<Row>,
    /** The indices of the wrong rows. */
    readonly indices: readonly number[],
  ) {
    super(message);
  }
}

/**
 * The statistics of `relativeError(actual(row), expected(row))` over at least one row.
 * NaN where NaN is expected is no error. Throws `GrossError` if any error is 0.5 or more, as it is for NaN or an
 * infinity where a finite value is expected.
 */
export function testAgainst<Row>(
  rows: Iterable<Row>,
  actual: (row: Row) => number | BigFloat,
  expected: (row: Row) => number | BigFloat,
): TestResult<Row> {
  const all = [...rows];
  if (all.length === 0) throw new RangeError("testAgainst needs at least one row, but got none");
  const gross = new Map<number, string>();
  const errors = all.map((row, index) => {
    try {
      const [got, wanted] = [actual(row), expected(row)];
      const error = errorAgainst(got, wanted);
      if (error >= GROSS_ERROR) gross.set(index, `row ${index}, ${show(row)}: got ${got}, expected ${wanted}`);
      return error;
    } catch (cause) {
      throw new Error(`Cannot evaluate row ${index}, ${show(row)}: ${cause}`, { cause });
    }
  });
  const result = TestResult.of(all, errors);
  if (gross.size === 0) return result;
  const headline = `Gross error in ${gross.size} of ${all.length} rows:`;
  throw new GrossError(report(headline, [...gross.values()]), result, [...gross.keys()]);
}
