import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { errorInEps } from "./measure/error";
import type { BigFloat } from "./precision/big-float";
import { distributionChecks } from "./suite/distribution-checks";
import { type TableFunctions, tableChecks } from "./suite/function-table";
import type { Budget, Check, DistributionSuite, ReferenceRow, ReferenceTable } from "./suite/types";

declare module "vitest" {
  // biome-ignore lint/suspicious/noExplicitAny: the parameter must repeat vitest's own declaration
  interface Matchers<T = any> {
    /** Passes if `errorInEps(received, expected)` is at most `eps`. NaN never passes. */
    toBeWithinEps(expected: number | BigFloat, eps: number): T;
  }
}

expect.extend({
  toBeWithinEps(received: number | BigFloat, expected: number | BigFloat, eps: number) {
    if (!(eps >= 0 && eps < Infinity))
      throw new RangeError(`toBeWithinEps needs a finite budget from 0, but got ${eps}`);
    const error = errorInEps(received, expected);
    const wish = `${this.isNot ? "not " : ""}to be within ${eps} eps of ${expected}`;
    return {
      pass: error <= eps,
      message: () => `expected ${received} ${wish}, but it is ${error.toPrecision(3)} eps off`,
    };
  },
});

/** A check that runs this many milliseconds counts as hanging. */
const HANG = 120_000;

const load = (table: ReferenceTable | URL): ReferenceTable =>
  table instanceof URL ? readFileSync(table, "utf8") : table;

function register(name: string, checks: () => Check[]): void {
  describe(name, () => {
    for (const check of checks()) {
      // A test's own timeout cannot stop a synchronous loop, but that of node:vm can.
      test(check.name, { timeout: HANG }, () => {
        runInNewContext("check.run()", { check }, { timeout: HANG, displayErrors: false });
      });
    }
  });
}

/** Registers every check of `distributionChecks` as a test. The table may be the URL of a CSV file. */
export function describeDistribution<Params = ReferenceRow>(
  name: string,
  suite: DistributionSuite<Params, ReferenceTable | URL>,
): void {
  register(name, () =>
    distributionChecks({ ...suite, table: suite.table === undefined ? undefined : load(suite.table) }),
  );
}

/** Registers every check of `tableChecks` as a test. The table may be the URL of a CSV file. */
export function describeTable(
  name: string,
  table: ReferenceTable | URL,
  functions: TableFunctions,
  budget: Budget,
): void {
  register(name, () => tableChecks(load(table), functions, budget));
}
