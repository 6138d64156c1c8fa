import { fisherExact } from "@dist/discrete";
import { ours } from "../contestants";
import { spreadInputs } from "../course";
import { familyNamed } from "../families";
import { OPERATIONS, type Selection } from "../family";
import { formatBytes, formatTime } from "../format";
import { compileLoop } from "../loop";
import { retainedBytes } from "../memory";
import { race, sliced } from "../timing";
import type { Section } from "./section";

const hypergeometric = familyNamed("hypergeometric");

const TOTALS = [1e3, 1e6, 1e9, 1e12, 1e15, Number.MAX_SAFE_INTEGER];
const INPUTS = 512;

// biome-ignore format: one line for each table
const FISHER_TABLES = [
  [[3, 1], [1, 3]],
  [[200, 150], [100, 130]],
  [[20_000, 30_000], [21_000, 30_500]],
  [[2_000_000, 3_000_000], [2_003_000, 2_998_000]],
] as const;

/** Enough calls of each kind for an object to build whatever table it ever will. */
function usedObject(params: readonly number[]): object {
  const distribution = hypergeometric.build(...params);
  distribution.pdf(distribution.sampleMany(50_000));
  distribution.cdf(distribution.quantile([0.01, 0.5]));
  return distribution;
}

function costByTotal({ operations, budget }: Selection): string[][] {
  const names = OPERATIONS.filter((name) => operations.includes(name));
  const rows = TOTALS.map((total) => {
    const params = [Math.round(0.4 * total), Math.round(0.3 * total), total];
    const works = names.map((name) => {
      const columns = name === "sample" ? [] : [spreadInputs({ family: hypergeometric, params }, name, INPUTS)];
      return sliced(compileLoop(ours(hypergeometric).forms(name, params)[0], columns), INPUTS);
    });
    const memory = retainedBytes(() => usedObject(params), 8);
    return [total.toLocaleString("en"), ...race(works, budget).map(formatTime), formatBytes(memory)];
  });
  return [["N, with r = 0.4 N and n = 0.3 N", ...names, "Memory of a used object"], ...rows];
}

function fisherCosts({ budget }: Selection): string[][] {
  const works = FISHER_TABLES.map((table) => {
    // An interval that is found on demand should still be timed.
    const run = (): number => {
      const { pValue, oddsRatio, confidenceInterval } = fisherExact(table);
      return pValue + oddsRatio + confidenceInterval[0];
    };
    return sliced(compileLoop({ target: { run }, method: "run", args: [] }, []), 1);
  });
  const rows = race(works, 4 * budget).map((time, i) => [`\`${JSON.stringify(FISHER_TABLES[i])}\``, formatTime(time)]);
  return [["`fisherExact`, two-sided, with its odds ratio and interval", "Time"], ...rows];
}

/** The cost of the hypergeometric distribution at large sizes. */
export const hypergeometricSection: Section = {
  name: "populations",
  title: "The hypergeometric distribution at any population size",
  tables: (selection) =>
    selection.families.includes(hypergeometric) ? [costByTotal(selection), fisherCosts(selection)] : [],
};
