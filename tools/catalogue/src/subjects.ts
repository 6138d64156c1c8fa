/** From an entry to the built code that it describes. */
import * as continuous from "@dist/continuous";
import type { Distribution, Policy } from "@dist/core";
import * as discrete from "@dist/discrete";
import * as models from "@dist/models";
import type { DistributionLike } from "@dist/testing";
import * as upsilon from "@dist/upsilon";
import type { Family } from "./entry";

/** The exports of each package of distributions. */
export const PACKAGES: Readonly<Record<string, Readonly<Record<string, unknown>>>> = {
  continuous,
  discrete,
  upsilon,
  models,
};

function exported<Value>(family: Family, name: string): Value {
  const value = PACKAGES[family.package]?.[name];
  if (value === undefined) throw new Error(`The build of @dist/${family.package} does not export ${name}`);
  return value as Value;
}

/** Calls one of a family's d/p/q/r functions at the given parameters, with any further options. */
export function callR<Result = number>(
  family: Family,
  letter: "d" | "p" | "q" | "r",
  first: unknown,
  params: object,
  flags: object = {},
): Result {
  if (!family.r) throw new Error(`${family.name} has no d/p/q/r functions`);
  const [positional, options] = rArguments(family.r.args(params));
  return exported<(...args: unknown[]) => Result>(family, letter + family.r.stem)(first, ...positional, {
    ...options,
    ...flags,
  });
}

/** Splits arguments into the positional ones and the options. */
export function rArguments(args: readonly unknown[]): [positional: unknown[], options: object] {
  const last = args.at(-1);
  const isOptions = typeof last === "object" && last !== null && !("length" in last);
  return isOptions ? [args.slice(0, -1), last] : [[...args], {}];
}

/** The checks of the suite that ask for more than d/p/q/r functions give. */
export const BEYOND_R_FUNCTIONS =
  /^(hazard|probability|moments|median|mode|mean|variance|standardDeviation|skewness|kurtosis|entropy)/;

/** A family's d/p/q/r functions, as an object that the suite and the plots can call. It has no summaries. */
function fromRFunctions(family: Family, params: object): DistributionLike {
  type Numbers = number | ArrayLike<number>;
  const method = (call: (x: Numbers) => number | Float64Array) => (x: Numbers, out?: Float64Array) => {
    const result = call(x);
    out?.set(result as Float64Array);
    return out ?? result;
  };
  const by = (letter: "d" | "p" | "q", flags?: object) => method((x) => callR(family, letter, x, params, flags));
  const [logpdf, logsf] = [by("d", { log: true }), by("p", { lowerTail: false, logP: true })];
  const hazard = (x: number): number => Math.exp(Number(logpdf(x)) - Number(logsf(x))) || 0;
  const negated = (log: number | Float64Array) => (typeof log === "number" ? 0 - log : log.map((value) => 0 - value));
  const sampleMany = (n: number, rng: () => number): Float64Array => callR(family, "r", n, params, { rng });
  const support = [0, 1].map((p) => callR(family, "q", p, params));
  return {
    pdf: by("d"),
    logpdf,
    cdf: by("p"),
    sf: by("p", { lowerTail: false }),
    logcdf: by("p", { logP: true }),
    logsf,
    hazard: method((x) => (typeof x === "number" ? hazard(x) : Float64Array.from(x, hazard))),
    chf: method((x) => negated(logsf(x))),
    quantile: by("q"),
    isf: by("q", { lowerTail: false }),
    quantileLog: by("q", { logP: true }),
    isfLog: by("q", { lowerTail: false, logP: true }),
    support: () => support,
    sample: (rng: () => number) => sampleMany(1, rng)[0],
    sampleMany,
  } as unknown as DistributionLike;
}

/** A member of a family. */
export function build(family: Family, params: object, policy?: Policy): Distribution {
  if (family.create === "from R functions") return fromRFunctions(family, params) as Distribution;
  if (family.create) return family.create(params, policy);
  return new (exported<new (params: object, policy?: Policy) => Distribution>(family, family.name))(params, policy);
}
