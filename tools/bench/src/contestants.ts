import { createRequire } from "node:module";
import { createRng } from "@dist/core";
import type { Contestant, Family, FunctionName, Functions } from "./family";

/** Our name in the tables. */
export const OURS = "dist";
/** The name of the peer that has R's functions. */
export const LIB_R = "lib-r-math.js";

const require = createRequire(import.meta.url);

/** Our objects, built once. */
export function ours(family: Family): Contestant {
  return {
    name: OURS,
    forms: (method, params) => [
      { target: family.build(...params), method, args: method === "sample" ? [createRng(1)] : [] },
    ],
  };
}

/** A library that takes the parameters on every call. */
export function plain(name: string, target: Functions): Contestant {
  return { name, forms: (method, args) => (method in target ? [{ target, method, args }] : []) };
}

/** The other libraries that have this family. */
export function peersOf({ otherPeers, libR }: Family): Contestant[] {
  return libR ? [...otherPeers, plain(LIB_R, libR)] : [...otherPeers];
}

type Reorder = (...params: number[]) => number[];

const unchanged: Reorder = (...params) => params;

/** jStat's distribution of this name. Its static functions are faster than its objects. */
export function jStat(name: string, reorder = unchanged): Contestant {
  const target: object = require("jstat")[name];
  return {
    name: "jStat",
    forms(operation, params) {
      const method = operation === "quantile" ? "inv" : operation;
      return method in target ? [{ target, method, args: reorder(...params) }] : [];
    },
  };
}

interface Factory {
  factory(...args: unknown[]): (x: number) => number;
}

/** stdlib's distribution of this name, through `factory`. Its samplers run on their own generator and on V8's. */
export function stdlib(name: string, reorder = unchanged): Contestant {
  const functions: Record<FunctionName | "pmf", Factory> = require(`@stdlib/stats-base-dists-${name}`);
  const random: Factory = require(`@stdlib/random-base-${name}`);
  return {
    name: "stdlib",
    forms(operation, params) {
      const args = reorder(...params);
      const prepared =
        operation === "sample"
          ? [random.factory(...args), random.factory(...args, { prng: Math.random })]
          : [(functions[operation] ?? functions.pmf).factory(...args)];
      return prepared.map((run) => ({ target: { run }, method: "run", args: [] }));
    },
  };
}
