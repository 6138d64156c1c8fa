import { ours, peersOf, plain } from "./contestants";
import { spreadInputs } from "./course";
import { casesOf, type Family, OPERATIONS } from "./family";
import { compileLoop, firstResults } from "./loop";

const CALLS = 100;
const LONG_ARRAY = 20_000;

/** Uses every distribution of every library, so that shared code is as polymorphic as in a real program. */
export function useEverything(families: readonly Family[]): void {
  for (const subject of casesOf(families)) {
    const { family, params } = subject;
    // Some peers take milliseconds a call at large parameters, or overflow the stack.
    const peers = params === family.cases[0] ? peersOf(family) : [];
    for (const operation of OPERATIONS) {
      const columns = operation === "sample" ? [] : [spreadInputs(subject, operation, CALLS)];
      for (const { forms } of [ours(family), plain("functions", family.functions), ...peers]) {
        for (const call of forms(operation, params)) firstResults(compileLoop(call, columns), CALLS);
      }
    }
  }
  for (const { build, cases } of families) {
    const distribution = build(...cases[0]);
    const draws = distribution.sampleMany(LONG_ARRAY);
    distribution.pdf(draws);
    distribution.quantile(distribution.cdf(draws));
  }
}
