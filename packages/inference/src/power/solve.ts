/** Finds the one field that is left out of a power calculation, by a search on the power, which is monotonic in each. */
import { checkNames, mustBe, readNumber } from "@dist/core";
import { findRoot } from "@dist/special-functions/kernels";
import { refuse } from "../shared/options";

/** In the search for a bracket, each point is this many times as far from the start as the one before. */
const GROWTH = 4;

/** This many steps cross all the positive doubles. */
const MAX_STEPS = 1050;

/** The smallest group for a t or F test. Nearer to 1, so few degrees of freedom are left that the tails barely fall. */
export const MIN_GROUP = 1.25;

/** The largest sample size or effect that is sought. */
export const MAX_SIZE = 1e30;

/** The fields that every power calculation has. */
export interface PowerFields {
  /** The level of the test, between 0 and 1. It is 0.05 if another field is left out too. */
  readonly alpha: number;
  /** The chance that the test rejects, between 0 and 1. */
  readonly power: number;
}

/** The chance that a test rejects and the chance that it does not, each with its own digits. */
export interface Outcome {
  rejects(): number;
  misses(): number;
}

/** Where a field's value is sought: the power rises from one end to the other. Both ends can be evaluated. */
export interface Range {
  readonly weakest: number;
  readonly strongest: number;
}

/** The values that a field may be given. */
export interface Domain {
  readonly phrase: string;
  allows(value: number): boolean;
}

/** A test whose power depends on some named numbers, besides its level. */
export interface Design<Name extends string> {
  readonly domains: Readonly<Record<Name, Domain>>;
  /** The range of the unknown field. `known` holds the others. */
  range(unknown: Name, known: Readonly<Record<Name, number>>): Range;
  outcome(values: Readonly<Record<Name | "alpha", number>>): Outcome;
}

/** The numbers strictly between two bounds. */
export function between(low: number, high: number): Domain {
  const phrase = high === Infinity ? `finite and above ${low}` : `between ${low} and ${high}`;
  return { phrase, allows: (value) => value > low && value < high };
}

/** The finite numbers from `low` on. */
export function from(low: number): Domain {
  return { phrase: `finite and at least ${low}`, allows: (value) => value >= low && value < Infinity };
}

const ALPHA_RANGE: Range = { weakest: 1e-100, strongest: 1 - Number.EPSILON };

/** The points at which a root is sought in turn: they start near `weakest`, and end at `strongest`. */
function* ladder({ weakest, strongest }: Range): Generator<number> {
  const direction = Math.sign(strongest - weakest);
  let step = weakest === 0 ? 1e-3 : Math.abs(weakest) / GROWTH;
  for (let i = 0; i < MAX_STEPS && step < Math.abs(strongest - weakest); i++, step *= GROWTH) {
    yield weakest + direction * step;
  }
  yield strongest;
}

/** The value in `range` at which the test has the wanted power. */
function search(owner: string, name: string, range: Range, power: number, outcomeAt: (x: number) => Outcome): number {
  // Near 1, the chance of a miss has the digits that the power lacks.
  const excess = (x: number): number =>
    power > 0.5 ? 1 - power - outcomeAt(x).misses() : outcomeAt(x).rejects() - power;
  const unreachable = (x: number, bound: string): never => {
    const reached = Number(outcomeAt(x).rejects().toPrecision(6));
    return refuse(owner, `no ${name} gives a power of ${power}: at ${name} = ${x}, the power is ${bound} ${reached}`);
  };
  let last = range.weakest;
  let lastExcess = excess(last);
  if (lastExcess > 0) unreachable(last, "already");
  for (const x of ladder(range)) {
    const next = excess(x);
    if (next >= 0) return findRoot(excess, last, x, 0, lastExcess, next);
    [last, lastExcess] = [x, next];
  }
  return unreachable(last, "only");
}

/** The fields of `given`, with the one that is left out filled in. */
export function solvePower<Name extends string>(
  owner: string,
  given: Readonly<Partial<Record<Name | keyof PowerFields, number>>>,
  design: Design<Name>,
): Record<Name | keyof PowerFields, number> {
  type Field = Name | keyof PowerFields;
  const domains = { ...design.domains, alpha: between(0, 1), power: between(0, 1) } as Record<Field, Domain>;
  const names = Object.keys(domains) as Field[];
  const absent = names.filter((name) => given[name] === undefined);
  const unknowns = absent.length > 1 ? absent.filter((name) => name !== "alpha") : absent;
  if (unknowns.length !== 1) {
    const found = unknowns.length === 0 ? "all are given" : `${unknowns.join(" and ")} are left out`;
    throw new TypeError(`${owner}: leave out exactly one of ${names.join(", ")}, but ${found}`);
  }
  const [unknown] = unknowns;
  const read = (name: Field): number => {
    if (given[name] === undefined) return name === unknown ? Number.NaN : 0.05;
    const value = readNumber(owner, name, given[name]);
    return domains[name].allows(value) ? value : refuse(owner, mustBe(name, domains[name].phrase, value));
  };
  const known = Object.fromEntries(names.map((name) => [name, read(name)])) as Record<Field, number>;
  if (unknown === "power") return { ...known, power: Math.min(design.outcome(known).rejects(), 1) };
  const range = unknown === "alpha" ? ALPHA_RANGE : design.range(unknown as Name, known);
  const outcomeAt = (x: number): Outcome => design.outcome({ ...known, [unknown]: x });
  return { ...known, [unknown]: search(owner, unknown, range, known.power, outcomeAt) };
}

/** Throws a `TypeError` unless `given` is an object whose keys are among `names`, `alpha` and `power`. */
export function checkFields(owner: string, given: unknown, names: readonly string[]): void {
  checkNames(owner, "the argument", given, [...names, "alpha", "power"]);
}
