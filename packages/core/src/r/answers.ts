/** The end of the fast path for one number: from parameters that are inside their domains to the answer. */
import type { ContinuousLaw, Law } from "../law";
import { complementIf, unbranched } from "../numerics/sides";
import { isInside } from "./bounds";
import { type Convention, type Kind, SILENT_RULES } from "./call";
import { KnownLaw } from "./known-law";

/** Leaves a call to the general function. The global `NaN`, in a branch that has never run, would box every answer. */
export const DECLINED = NaN;

/** The answer, or `DECLINED`. */
export type Answer = (
  x: number,
  upper: boolean,
  log: boolean,
  first?: number,
  second?: number,
  third?: number,
) => number;

/** A compiled formula. It reads only the parameters that its family has, and those are never left out. */
type CompiledAnswer = (x: number, upper: boolean, first?: number, second?: number, third?: number) => number;

/** The answer at any x, through an evaluator. */
type Evaluate = (law: Law, x: number, upper: boolean, log: boolean) => number;

/** Asks the law's own methods. Where V8 inlines all this, it need not even allocate a new law. */
function byMethods({ reuse, isDiscrete = false }: Convention, kind: Kind, evaluate: Evaluate): Answer {
  if (kind === "inverse") {
    return (p, upper, log, first, second, third) => {
      const law = reuse(first, second, third);
      if (typeof law !== "object") return DECLINED;
      if (log || !(p > 0 && p < 1)) return evaluate(law, p, upper, log);
      return (law as ContinuousLaw).inverse(complementIf(p > 0.5, p), unbranched(p > 0.5 !== upper));
    };
  }
  const isDensity = kind === "density";
  // The high end has a mass, though no upper tail. Below, adding 0 turns -0 into a count.
  const reach = +(isDiscrete && isDensity);
  return (x, upper, log, first, second, third) => {
    const law = reuse(first, second, third);
    if (typeof law !== "object") return DECLINED;
    if (!isInside(x, law.low, law.high + reach, isDiscrete)) return evaluate(law, x, upper, log);
    if (isDensity) return log ? law.logpdf(x + 0) : law.pdf(x + 0);
    return log ? law.logTail(x + 0, upper) : law.tail(x + 0, upper);
  };
}

/**
 * The density or tail of a continuous family that moves one law. Where options are read, little is left of V8's budget for
 * inlining. So the formula stays a call, with a budget of its own: a gamma density then takes 57 ns, and not up to 80.
 */
function byKeptLaw({ reuse }: Convention, kind: Kind, evaluate: Evaluate): Answer {
  const known = new KnownLaw(kind);
  return (x, upper, log, first, second, third) => {
    const law = reuse(first, second, third);
    if (!known.accepts(law)) return DECLINED;
    if (!(x > known.low && x < known.high)) return evaluate(law, x, upper, log);
    return (log ? known.logFormula : known.formula).call(law, x + 0, upper);
  };
}

/** Finds the law of valid parameters and asks it, through an evaluator only at the edges and for a discrete quantile. */
export function byLaw(family: Convention, kind: Kind): Answer {
  const { reuse, isDiscrete, keepsLaw, optional = [] } = family;
  const evaluate: Evaluate = (law, x, upper, log) => {
    const evaluator = new family.evaluator(law, SILENT_RULES);
    if (kind === "density") return evaluator.density(x, log);
    return kind === "tail" ? evaluator.tail(x, upper, log) : evaluator.inverse(x, upper, log);
  };
  if (isDiscrete === undefined || (isDiscrete && kind === "inverse")) {
    return (x, upper, log, first, second, third) => {
      const law = reuse(first, second, third);
      return typeof law === "object" ? evaluate(law, x, upper, log) : DECLINED;
    };
  }
  const suitsKept = keepsLaw && optional.length > 0 && !isDiscrete && kind !== "inverse";
  return (suitsKept ? byKeptLaw : byMethods)(family, kind, evaluate);
}

/** Tries the family's compiled formula before `otherwise`, if it has one. That needs no law at all. */
export function withScalar({ scalar }: Convention, kind: Kind, otherwise: Answer): Answer {
  if (scalar === undefined) return otherwise;
  const { pdf, logpdf, tail, inverse } = scalar as Record<keyof typeof scalar, CompiledAnswer>;
  if (kind === "density") {
    return (x, upper, log, first, second, third) => {
      const value = log ? logpdf(x + 0, false, first, second, third) : pdf(x + 0, false, first, second, third);
      return Number.isNaN(value) ? +otherwise(x, upper, log, first, second, third) : value;
    };
  }
  if (kind === "tail") {
    return (x, upper, log, first, second, third) => {
      const value = log ? DECLINED : tail(x + 0, upper, first, second, third);
      return Number.isNaN(value) ? +otherwise(x, upper, log, first, second, third) : value;
    };
  }
  return (p, upper, log, first, second, third) => {
    const isPlain = !log && p > 0 && p < 1;
    const value = isPlain
      ? inverse(complementIf(p > 0.5, p), unbranched(p > 0.5 !== upper), first, second, third)
      : DECLINED;
    return Number.isNaN(value) ? +otherwise(p, upper, log, first, second, third) : value;
  };
}
