/** The calls that the catalogue asks for. Each runs in every engine, so it is written out as source text. */
import { loadFamilies, rArguments } from "@dist/catalogue";

/** What `sample.ts` runs. */
export interface Cases {
  /** A class, and parameters that reach one regime of its kernels. */
  readonly classes: [name: string, params: object][];
  /** The stem of d/p/q/r functions, their positional parameters and their options. */
  readonly rCalls: [stem: string, positional: unknown[], options: object][];
}

/** Source text for plain data. Unlike JSON, it keeps Infinity. */
export function sourceOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if ("length" in value) return `[${Array.from(value as unknown[], sourceOf)}]`;
  return `{${Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}:${sourceOf(field)}`)}}`;
}

/** The cases of every entry. */
export async function loadCases(): Promise<Cases> {
  const cases: Cases = { classes: [], rCalls: [] };
  for (const { name, create, r, suite, sameBits = suite.examples, moreRCalls = {} } of await loadFamilies()) {
    if (!create) for (const params of sameBits) cases.classes.push([name, params]);
    // Where a class covers the regimes, one call is enough for the R functions' own code.
    if (r)
      for (const params of create ? sameBits : sameBits.slice(0, 1))
        cases.rCalls.push([r.stem, ...rArguments(r.args(params))]);
    for (const [stem, calls] of Object.entries(moreRCalls))
      for (const args of calls) cases.rCalls.push([stem, ...rArguments(args)]);
  }
  return cases;
}
