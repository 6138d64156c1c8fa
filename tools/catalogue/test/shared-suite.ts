/** The shared suite on the catalogue's entries. `FAMILY=weibull,gamma` picks some, and reads nothing of the others. */
import { describeDistribution } from "@dist/testing/vitest";
import { inject } from "vitest";
import { BEYOND_R_FUNCTIONS, build, familyIds, loadFamilies, parametersIn, trialsOf } from "../src/index";

/** The checks that make thousands of calls. They take over half of the suite's time, so they run with the sweeps. */
export const LONG_CHECKS =
  /holds in long arrays|arrays agree with numbers|probability agrees with the tails|^sample\w* fits/;

/** Smaller than the suite's own defaults, so that all families fit in one run. */
const longArrays = { count: 3, length: 30_000 };

const share = familyIds().filter((_, i) => i % inject("shards") === inject("shard"));

/** The families of this run. */
export const families = await loadFamilies(process.env.FAMILY?.split(",") ?? share);

/** Registers a family's checks, but for those whose names match `leftOut`. */
export function describeFamily(family, leftOut) {
  const skipped = [leftOut, family.create === "from R functions" && BEYOND_R_FUNCTIONS].filter(Boolean);
  for (const { title, suite, table, file } of trialsOf(family)) {
    describeDistribution(title, {
      longArrays,
      ...suite,
      skip: skipped.length > 0 ? new RegExp(skipped.map(({ source }) => source).join("|")) : undefined,
      create: (params, policy) => build(family, params, policy),
      table: file,
      tableParams: (columns) => parametersIn(table, columns),
    });
  }
}
