import { createRequire } from "node:module";
import { createRng } from "@dist/core";
import { type Contestant, type Family, FUNCTIONS, type FunctionName, type Functions, type Peer } from "./family";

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

/** A peer's distribution: its name there, and the text of its arguments in terms of our parameters' `keys`. */
export interface PeerCall {
  readonly name: string;
  readonly keys: readonly string[];
  readonly args: string;
}

const argumentsFor = ({ keys, args }: PeerCall, params: readonly number[]): number[] =>
  new Function(...keys, `return [${args}];`)(...params);

/** A peer's functions with our order of parameters. Each is compiled apart, so that V8 inlines it as it does ours. */
function inOurOrder({ keys, args }: PeerCall, own: Record<FunctionName, unknown>): Functions {
  const compile = (run: unknown) => new Function("run", `return (x, ${keys}) => run(x, ${args});`)(run);
  return Object.fromEntries(FUNCTIONS.filter((name) => own[name]).map((name) => [name, compile(own[name])]));
}

/** jStat's distribution. Its static functions are faster than its objects. */
export function jStat(call: PeerCall): Peer {
  const target = require("jstat")[call.name];
  const [pdf, cdf, quantile] = [target.pdf, target.cdf, target.inv].map((run) => run?.bind(target));
  return {
    name: "jStat",
    functions: inOurOrder(call, { pdf, cdf, quantile }),
    forms(operation, params) {
      const method = operation === "quantile" ? "inv" : operation;
      return method in target ? [{ target, method, args: argumentsFor(call, params) }] : [];
    },
  };
}

interface Factory {
  factory(...args: unknown[]): (x: number) => number;
}

/** stdlib's distribution, through `factory`. Its samplers run on their own generator and on V8's. */
export function stdlib(call: PeerCall): Peer {
  const all: Record<FunctionName | "pmf", Factory> = require(`@stdlib/stats-base-dists-${call.name}`);
  const functions = { pdf: all.pdf ?? all.pmf, cdf: all.cdf, quantile: all.quantile };
  // It has no sampler for the signed rank.
  const random: Factory | undefined =
    call.name === "signrank" ? undefined : require(`@stdlib/random-base-${call.name}`);
  // Its sampler of whole numbers cannot take `Math.random`.
  const generators = call.name === "discrete-uniform" ? [{}] : [{}, { prng: Math.random }];
  return {
    name: "stdlib",
    functions: inOurOrder(call, functions),
    forms(operation, params) {
      const args = argumentsFor(call, params);
      const samplers = () => (random ? generators.map((options) => random.factory(...args, options)) : []);
      const prepared = operation === "sample" ? samplers() : [functions[operation].factory(...args)];
      return prepared.map((run) => ({ target: { run }, method: "run", args: [] }));
    },
  };
}
