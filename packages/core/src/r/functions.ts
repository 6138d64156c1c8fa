import { isArrayLike, readDrawCount, wrongType } from "../arguments";
import { nearCount } from "../family/parameter";
import type { Law } from "../law";
import { query } from "../query";
import { sourceOf, type UniformSource } from "../random/source";
import { boundsOf } from "./bounds";
import { apartFrom, type Convention, type Kind, namesWider, RCall } from "./call";
import { drawColumns, evaluateColumns, goesByRows } from "./columns";
import { withPlainFront } from "./plain";
import type { RFamily, Untyped } from "./types";

const LETTERS = { density: "d", tail: "p", inverse: "q", draw: "r" } as const;

/** What a d, p, q or r function gives. */
type Letter = keyof typeof LETTERS;

function optionNames({ optional = [], settings = [] }: RFamily, kind: Letter): string[] {
  if (kind === "draw") return [...optional, "rng", "out"];
  return [...optional, ...settings, ...(kind === "density" ? ["log"] : ["lowerTail", "logP"]), "out"];
}

/** A d, p or q function for any arguments: it checks them all, and recycles. */
function evaluatingFunction(family: Convention, kind: Kind): Untyped {
  const owner = LETTERS[kind] + family.name;
  const names = optionNames(family, kind);
  return (x, ...rest) => {
    const call = new RCall(owner, family, names, rest);
    const asked = query(kind, !call.flag("lowerTail", true), call.flag(kind === "density" ? "log" : "logP", false));
    const xs = call.column(kind === "inverse" ? "p" : "x", x);
    const lengths = [xs.length, ...call.lengths];
    const length = lengths.includes(0) ? 0 : Math.max(...lengths);
    const isNumber = typeof x === "number" && call.lengths.length === 0;
    if (isNumber && call.hasOut())
      throw wrongType(owner, "out", "absent unless an argument is an array", call.options.out);
    const given = call.out(length);
    const out = given ?? new Float64Array(length);
    if (length === 0) return out;
    if (goesByRows(call, asked, length)) evaluateColumns(call, asked, given ? apartFrom(given, xs) : xs, out);
    else {
      const law = call.lawAt(0);
      if (typeof law === "string") out.fill(call.rules.reject(law));
      else {
        if (out !== xs) out.set(xs);
        new family.evaluator(law, call.rules).transform(asked, out);
      }
    }
    call.finish();
    return isNumber ? out[0] : out;
  };
}

/** As in R, an array of one number is that number, any other array stands for its length, and a fraction is dropped. */
function drawCount(n: unknown): unknown {
  const count = isArrayLike(n) ? (n.length === 1 ? n[0] : n.length) : n;
  return typeof count === "number" && count > 0 ? Math.floor(nearCount(count)) : count;
}

function drawingFunction(family: Convention): Untyped {
  const owner = LETTERS.draw + family.name;
  const names = optionNames(family, "draw");
  return (n, ...rest) => {
    const call = new RCall(owner, family, names, rest);
    const source = sourceOf({ name: owner }, call.options.rng as UniformSource | undefined);
    const length = readDrawCount(owner, drawCount(n));
    const out = call.out(length) ?? new Float64Array(length);
    if (length === 0) return out;
    if (call.lengths.includes(0)) out.fill(call.rules.reject("a parameter is an empty array"));
    else if (call.lengths.some((size) => size > 1)) drawColumns(call, source, out);
    else {
      const law = call.lawAt(0);
      if (typeof law === "string") out.fill(call.rules.reject(law));
      else new family.evaluator(law, call.rules).fill(out, source);
    }
    call.finish();
    return out;
  };
}

/** Leaves to `wider` the calls with an option that `own` lacks. It answers them, or lists all the right names. */
function withWider(family: Convention, kind: Letter, own: Untyped, wider: Untyped): Untyped {
  const names = optionNames(family, kind);
  const isOwn = (options: unknown): boolean => {
    if (typeof options !== "object" || options === null) return options === undefined;
    for (const key in options) if (!names.includes(key)) return false;
    return !namesWider(options, family.widerNames ?? []);
  };
  return (...args) => (isOwn(args[1 + family.required.length]) ? own : wider)(...args);
}

/** A family's d, p or q function. `wider` is the same function of a family with more options. */
export function dpqFunction(family: Convention, kind: Kind, wider?: Untyped): Untyped {
  const own = evaluatingFunction(family, kind);
  return withPlainFront(family, kind, wider ? withWider(family, kind, own, wider) : own);
}

/** The same for its r function, which stands apart so that a bundle of one kind leaves out the other. */
export function rFunction(family: Convention, wider?: Untyped): Untyped {
  const own = drawingFunction(family);
  return wider ? withWider(family, "draw", own, wider) : own;
}

function conventionOf<L extends Law>(family: RFamily<L>): Convention {
  const { name, evaluator, required, optional, settings, vectors, shortcuts } = family as unknown as RFamily;
  const law = family.law.bind(family) as Convention["law"] & Convention["reuse"];
  const fastPath = { reuse: law, bounds: boundsOf([]), defaults: [] };
  return { name, evaluator, required, optional, settings, vectors, shortcuts, law, ...fastPath };
}

/** A family's d function, its density. Annotate the result as a `DensityFunction`. */
export function densityFunction<L extends Law>(family: RFamily<L>): Untyped {
  return dpqFunction(conventionOf(family), "density");
}

/** A family's p function, its tail probability. Annotate the result as a `TailFunction`. */
export function probabilityFunction<L extends Law>(family: RFamily<L>): Untyped {
  return dpqFunction(conventionOf(family), "tail");
}

/** A family's q function, its quantile. Annotate the result as a `TailFunction`. */
export function quantileFunction<L extends Law>(family: RFamily<L>): Untyped {
  return dpqFunction(conventionOf(family), "inverse");
}

/** A family's r function, its sampler. Annotate the result as a `RandomFunction`. */
export function randomFunction<L extends Law>(family: RFamily<L>): Untyped {
  return rFunction(conventionOf(family));
}
