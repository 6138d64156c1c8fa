import { allocateDraws, isArrayLike } from "../arguments";
import type { Problem } from "../domains";
import type { Evaluator } from "../evaluator";
import { nearCount } from "../family/parameter";
import type { Law } from "../law";
import { type Query, query } from "../query";
import { sourceOf, type UniformSource } from "../random/source";
import { RCall, rulesOfR } from "./call";
import type { RFamily } from "./types";

/** What a d, p or q function gives. */
export type Kind = "density" | "tail" | "inverse";

const LETTERS = { density: "d", tail: "p", inverse: "q" } as const;

/** A function whose precise signature is given where it is exported, by `DensityFunction` and its kin. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` can be assigned to every overloaded signature.
export type Untyped = (...args: unknown[]) => any;

function evaluateRecycled<L extends Law>(
  family: RFamily<L>,
  call: RCall<L>,
  asked: Query,
  xs: ArrayLike<number>,
): Float64Array {
  const lengths = [xs.length, ...call.lengths];
  const out = new Float64Array(lengths.includes(0) ? 0 : Math.max(...lengths));
  if (out.length === 0) return out;
  if (call.lengths.every((length) => length === 1)) {
    const law = call.lawAt(0);
    if (typeof law === "string") return out.fill(call.rules.reject(law));
    out.set(xs);
    new family.evaluator(law, call.rules).transform(asked, out);
    return out;
  }
  let evaluator: Evaluator<L> | undefined;
  for (let i = 0; i < out.length; i++) {
    const law = call.lawAt(i);
    if (typeof law === "string") {
      out[i] = call.rules.reject(law);
      continue;
    }
    if (evaluator?.law !== law) evaluator = new family.evaluator(law, call.rules);
    out[i] = evaluator.evaluate(asked, xs[i % xs.length]);
  }
  return out;
}

/** The function for any arguments: it checks them all, and recycles. */
function generalFunction<L extends Law>(family: RFamily<L>, kind: Kind, owner: string): Untyped {
  const flags = kind === "density" ? ["log"] : ["lowerTail", "logP"];
  const names = [...(family.optional ?? []), ...(family.settings ?? []), ...flags];
  return (x, ...rest) => {
    const call = new RCall(owner, family, names, rest);
    const asked = query(kind, !call.flag("lowerTail", true), call.flag(kind === "density" ? "log" : "logP", false));
    const out = evaluateRecycled(family, call, asked, call.column(kind === "inverse" ? "p" : "x", x));
    return typeof x === "number" && call.lengths.length === 0 ? out[0] : out;
  };
}

/**
 * Puts a short path in front of the general function, for valid calls on plain numbers with at most three
 * parameters. It reads the options in one pass and makes no array; anything else falls through, to `wider` if given.
 */
export function evaluatingFunction<L extends Law>(family: RFamily<L>, kind: Kind, wider?: Untyped): Untyped {
  const owner = LETTERS[kind] + family.name;
  const general = wider ?? generalFunction(family, kind, owner);
  const arity = family.required.length;
  const optional = family.optional ?? [];
  if (family.vectors || family.settings || arity + optional.length > 3) return general;
  const [firstName, secondName, thirdName] = [...family.required.map(() => undefined), ...optional];
  const logName = kind === "density" ? "log" : "logP";
  const tailName = kind === "density" ? undefined : "lowerTail";
  const makeLaw = family.law as (first: unknown, second: unknown, third: unknown) => L | Problem;
  const shortcut = family.shortcuts?.[kind];
  const Kind = family.evaluator;
  const rules = rulesOfR(owner, false);

  return (x, a, b, c, d, e) => {
    let first = arity > 0 ? a : undefined;
    let second = arity > 1 ? b : undefined;
    let third = arity > 2 ? c : undefined;
    const options = arity === 0 ? a : arity === 1 ? b : arity === 2 ? c : d;
    const extra = arity === 0 ? b : arity === 1 ? c : arity === 2 ? d : e;
    let isPlain =
      extra === undefined &&
      (arity < 1 || typeof a === "number") &&
      (arity < 2 || typeof b === "number") &&
      (arity < 3 || typeof c === "number");
    let upper = false;
    let log = false;
    if (options !== undefined) {
      isPlain &&= options !== null && (options as object).constructor === Object;
      for (const key in options as object) {
        const value = (options as Record<string, unknown>)[key];
        if (typeof value === "number" && key === firstName) first = value;
        else if (typeof value === "number" && key === secondName) second = value;
        else if (typeof value === "number" && key === thirdName) third = value;
        else if (typeof value === "boolean" && key === logName) log = value;
        else if (typeof value === "boolean" && key === tailName) upper = !value;
        else isPlain = false;
      }
    }
    if (!isPlain || typeof x !== "number") return general(x, a, b, c, d, e);
    if (shortcut !== undefined) {
      const answer = shortcut(x, upper, log, first as number, second as number, third as number);
      if (!Number.isNaN(answer)) return answer;
    }
    const law = makeLaw(first, second, third);
    if (typeof law === "string") return rules.reject(law);
    const evaluator = new Kind(law, rules);
    if (kind === "density") return evaluator.density(x, log);
    return kind === "tail" ? evaluator.tail(x, upper, log) : evaluator.inverse(x, upper, log);
  };
}

/** A family's d function, its density. Annotate the result as a `DensityFunction`. */
export function densityFunction<L extends Law>(family: RFamily<L>): Untyped {
  return evaluatingFunction(family, "density");
}

/** A family's p function, its tail probability. Annotate the result as a `TailFunction`. */
export function probabilityFunction<L extends Law>(family: RFamily<L>): Untyped {
  return evaluatingFunction(family, "tail");
}

/** A family's q function, its quantile. Annotate the result as a `TailFunction`. */
export function quantileFunction<L extends Law>(family: RFamily<L>): Untyped {
  return evaluatingFunction(family, "inverse");
}

/** As in R, an array of one number is that number, any other array stands for its length, and a fraction is dropped. */
function drawCount(n: unknown): unknown {
  const count = isArrayLike(n) ? (n.length === 1 ? n[0] : n.length) : n;
  return typeof count === "number" && count > 0 ? Math.floor(nearCount(count)) : count;
}

/** A family's r function, its sampler. Annotate the result as a `RandomFunction`. */
export function randomFunction<L extends Law>(family: RFamily<L>): Untyped {
  const owner = `r${family.name}`;
  const names = [...(family.optional ?? []), "rng"];
  return (n, ...rest) => {
    const call = new RCall(owner, family, names, rest);
    const source = sourceOf({ name: owner }, call.options.rng as UniformSource | undefined);
    const out = allocateDraws(owner, drawCount(n));
    if (out.length === 0) return out;
    if (call.lengths.includes(0)) return out.fill(call.rules.reject("a parameter is an empty array"));
    if (call.lengths.every((length) => length === 1)) {
      const law = call.lawAt(0);
      if (typeof law === "string") return out.fill(call.rules.reject(law));
      return new family.evaluator(law, call.rules).fill(out, source);
    }
    for (let i = 0; i < out.length; i++) {
      const law = call.lawAt(i);
      out[i] = typeof law === "string" ? call.rules.reject(law) : law.sample(source);
    }
    return out;
  };
}
