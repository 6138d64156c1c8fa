/**
 * The fast path for a d, p or q call on plain numbers. It is a chain of three closures, because V8 inlines no large
 * function. Once they are inlined into the caller, the family's names, bounds and law are constants there.
 */
import type { ContinuousLaw, Law } from "../law";
import { isInside } from "./bounds";
import { type Convention, isFewNumbers, type Kind, namesWider, SILENT_RULES } from "./call";
import type { Untyped } from "./types";

/** The answer, or NaN to leave the call to the general function. */
type Answer = (x: number, upper: boolean, log: boolean, first?: number, second?: number, third?: number) => number;

/** The same, from unchecked options and the required parameters. */
type Reader = (x: number, options: unknown, first?: number, second?: number, third?: number) => number;

/** Finds the law of valid parameters and asks it, through an evaluator only at the edges and for a discrete quantile. */
function byLaw(family: Convention, kind: Kind): Answer {
  const { reuse, isDiscrete } = family;
  const evaluate = (law: Law, x: number, upper: boolean, log: boolean): number => {
    const evaluator = new family.evaluator(law, SILENT_RULES);
    if (kind === "density") return evaluator.density(x, log);
    return kind === "tail" ? evaluator.tail(x, upper, log) : evaluator.inverse(x, upper, log);
  };
  if (isDiscrete === undefined || (isDiscrete && kind === "inverse")) {
    return (x, upper, log, first, second, third) => {
      const law = reuse(first, second, third);
      return typeof law === "object" ? evaluate(law, x, upper, log) : NaN;
    };
  }
  // The high end has a mass, though no upper tail. Below, adding 0 turns -0 into a count.
  const reach = +isDiscrete;
  if (kind === "density") {
    return (x, upper, log, first, second, third) => {
      const law = reuse(first, second, third);
      if (typeof law !== "object") return NaN;
      if (!isInside(x, law.low, law.high + reach, isDiscrete)) return evaluate(law, x, upper, log);
      return log ? law.logpdf(x + 0) : law.pdf(x + 0);
    };
  }
  if (kind === "tail") {
    return (x, upper, log, first, second, third) => {
      const law = reuse(first, second, third);
      if (typeof law !== "object") return NaN;
      if (!isInside(x, law.low, law.high, isDiscrete)) return evaluate(law, x, upper, log);
      return log ? law.logTail(x + 0, upper) : law.tail(x + 0, upper);
    };
  }
  return (p, upper, log, first, second, third) => {
    const law = reuse(first, second, third);
    if (typeof law !== "object") return NaN;
    if (log || !(p > 0 && p < 1)) return evaluate(law, p, upper, log);
    return (law as ContinuousLaw).inverse(Math.abs(+(p > 0.5) - p), p > 0.5 !== upper);
  };
}

/** Lets only whole numbers through for the parameters that are counts. */
function withCounts({ bounds }: Convention, answer: Answer): Answer {
  if (!bounds.some(({ whole }) => whole)) return answer;
  const [firstIsCount, secondIsCount, thirdIsCount] = bounds.map(({ whole }) => whole);
  return (x, upper, log, first, second, third) =>
    (firstIsCount && isFraction(first)) || (secondIsCount && isFraction(second)) || (thirdIsCount && isFraction(third))
      ? NaN
      : answer(x, upper, log, first, second, third);
}

function isFraction(value: number | undefined): boolean {
  return value !== undefined && Math.floor(value) !== value;
}

/** Tries a user's own shortcut first, if there is one. */
function withShortcut({ shortcuts }: Convention, kind: Kind, otherwise: Answer): Answer {
  const shortcut = shortcuts?.[kind] as Answer | undefined;
  if (shortcut === undefined) return otherwise;
  return (x, upper, log, first, second, third) => {
    const answer = shortcut(x, upper, log, first, second, third);
    return Number.isNaN(answer) ? otherwise(x, upper, log, first, second, third) : answer;
  };
}

/**
 * Reads the options in one pass, and checks the ranges. An option that is not a number or a flag of this very family
 * ends the attempt. Calls to helpers here would use up V8's budget for inlining, and cost a short formula 20 ns.
 */
function optionReader(family: Convention, kind: Kind, answer: Answer): Reader {
  const logName = kind === "density" ? "log" : "logP";
  // Where there is no name, this one stands in. It is matched first, and V8 compares names fastest if all are strings.
  const tailName = kind === "density" ? logName : "lowerTail";
  const [firstName = logName, secondName = logName, thirdName = logName] = [
    ...family.required.map(() => undefined),
    ...(family.optional ?? []),
  ];
  const { widerNames, bounds } = family;
  const namesOther = widerNames && ((options: object) => namesWider(options, widerNames));
  const [firstLow, secondLow, thirdLow] = bounds.map(({ low }) => low);
  const [firstHigh, secondHigh, thirdHigh] = bounds.map(({ high }) => high);
  const [firstDefault, secondDefault, thirdDefault] = family.defaults;
  return (x, options, first, second, third) => {
    let upper = false;
    let log = false;
    if (options !== undefined) {
      if (options?.constructor !== Object || namesOther?.(options)) return NaN;
      for (const key in options) {
        const value = (options as Record<string, unknown>)[key];
        if (key === logName || key === tailName) {
          if (typeof value !== "boolean") return NaN;
          if (key === logName) log = value;
          else upper = !value;
        } else if (typeof value !== "number") return NaN;
        else if (key === firstName) first = value;
        else if (key === secondName) second = value;
        else if (key === thirdName) third = value;
        else return NaN;
      }
    }
    if (first === undefined) first = firstDefault;
    else if (!(first >= firstLow && first <= firstHigh)) return NaN;
    if (second === undefined) second = secondDefault;
    else if (!(second >= secondLow && second <= secondHigh)) return NaN;
    if (third === undefined) third = thirdDefault;
    else if (!(third >= thirdLow && third <= thirdHigh)) return NaN;
    return answer(x, upper, log, first, second, third);
  };
}

/** `general`, with the fast path before it if the family has at most three parameters, all numbers. */
export function withPlainFront(family: Convention, kind: Kind, general: Untyped): Untyped {
  if (!isFewNumbers(family)) return general;
  const read = optionReader(family, kind, withShortcut(family, kind, withCounts(family, byLaw(family, kind))));
  const fronts: Untyped[] = [
    (x, options, extra) => {
      const value = typeof x === "number" && extra === undefined ? read(x, options) : NaN;
      return Number.isNaN(value) ? general(x, options, extra) : value;
    },
    (x, a, options, extra) => {
      const value = typeof x === "number" && typeof a === "number" && extra === undefined ? read(x, options, a) : NaN;
      return Number.isNaN(value) ? general(x, a, options, extra) : value;
    },
    (x, a, b, options, extra) => {
      const isPlain = typeof x === "number" && typeof a === "number" && typeof b === "number";
      const value = isPlain && extra === undefined ? read(x, options, a, b) : NaN;
      return Number.isNaN(value) ? general(x, a, b, options, extra) : value;
    },
    (x, a, b, c, options, extra) => {
      const isPlain = typeof x === "number" && typeof a === "number" && typeof b === "number" && typeof c === "number";
      const value = isPlain && extra === undefined ? read(x, options, a, b, c) : NaN;
      return Number.isNaN(value) ? general(x, a, b, c, options, extra) : value;
    },
  ];
  return fronts[family.required.length];
}
