/**
 * The fast path for a d, p or q call on plain numbers. It is a chain of three closures, because V8 inlines no large
 * function. Once they are inlined into the caller, the family's names and bounds are constants there.
 */

import { type Answer, byLaw, DECLINED, withScalar } from "./answers";
import { type Convention, isFewNumbers, type Kind, namesWider } from "./call";
import { withShortcut } from "./deprecated";
import type { Untyped } from "./types";

/** An `Answer` from unchecked options and the required parameters. */
type Reader = (x: number, options: unknown, first?: number, second?: number, third?: number) => number;

/** Lets only whole numbers through for the parameters that are counts. */
function withCounts({ bounds }: Convention, answer: Answer): Answer {
  if (!bounds.some(({ whole }) => whole)) return answer;
  const [firstIsCount, secondIsCount, thirdIsCount] = bounds.map(({ whole }) => whole);
  return (x, upper, log, first, second, third) =>
    (firstIsCount && isFraction(first)) || (secondIsCount && isFraction(second)) || (thirdIsCount && isFraction(third))
      ? DECLINED
      : answer(x, upper, log, first, second, third);
}

function isFraction(value: number | undefined): boolean {
  return value !== undefined && Math.floor(value) !== value;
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
      if (options?.constructor !== Object || namesOther?.(options)) return DECLINED;
      for (const key in options) {
        const value = (options as Record<string, unknown>)[key];
        if (key === logName || key === tailName) {
          if (typeof value !== "boolean") return DECLINED;
          if (key === logName) log = value;
          else upper = !value;
        } else if (typeof value !== "number") return DECLINED;
        else if (key === firstName) first = value;
        else if (key === secondName) second = value;
        else if (key === thirdName) third = value;
        else return DECLINED;
      }
    }
    if (first === undefined) first = firstDefault;
    else if (!(first >= firstLow && first <= firstHigh)) return DECLINED;
    if (second === undefined) second = secondDefault;
    else if (!(second >= secondLow && second <= secondHigh)) return DECLINED;
    if (third === undefined) third = thirdDefault;
    else if (!(third >= thirdLow && third <= thirdHigh)) return DECLINED;
    return answer(x, upper, log, first, second, third);
  };
}

/** `general`, with the fast path before it if the family has at most three parameters, all numbers. */
export function withPlainFront(family: Convention, kind: Kind, general: Untyped): Untyped {
  if (!isFewNumbers(family)) return general;
  const read = optionReader(
    family,
    kind,
    withShortcut(family, kind, withCounts(family, withScalar(family, kind, byLaw(family, kind)))),
  );
  const fronts: Untyped[] = [
    (x, options, extra) => {
      const value = typeof x === "number" && extra === undefined ? read(x, options) : DECLINED;
      return Number.isNaN(value) ? general(x, options, extra) : value;
    },
    (x, a, options, extra) => {
      const value =
        typeof x === "number" && typeof a === "number" && extra === undefined ? read(x, options, a) : DECLINED;
      return Number.isNaN(value) ? general(x, a, options, extra) : value;
    },
    (x, a, b, options, extra) => {
      const isPlain = typeof x === "number" && typeof a === "number" && typeof b === "number";
      const value = isPlain && extra === undefined ? read(x, options, a, b) : DECLINED;
      return Number.isNaN(value) ? general(x, a, b, options, extra) : value;
    },
    (x, a, b, c, options, extra) => {
      const isPlain = typeof x === "number" && typeof a === "number" && typeof b === "number" && typeof c === "number";
      const value = isPlain && extra === undefined ? read(x, options, a, b, c) : DECLINED;
      return Number.isNaN(value) ? general(x, a, b, c, options, extra) : value;
    },
  ];
  return fronts[family.required.length];
}
