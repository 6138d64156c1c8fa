/** Applies what a caller says of the free parameters, in `domains` and `start`, to the axes of a model. */
import {
  checkNames,
  DomainError,
  type DomainName,
  familyOf,
  type Interval,
  intervalOf,
  mustBe,
  readNumber,
  wrongType,
} from "@dist/core";
import type { Axis } from "./axis";
import { Model, type Params } from "./model";

const NAMES: readonly DomainName[] = ["real", "positive", "positive or Infinity", "nonnegative", "chance"];

function readDomain(name: string, given: unknown): Interval {
  if (NAMES.includes(given as DomainName)) return intervalOf({ domain: given as DomainName }) as Interval;
  if (typeof given !== "object" || Array.isArray(given)) {
    throw wrongType("fit", name, `{ low, high } or one of "${NAMES.join('", "')}"`, given);
  }
  checkNames("fit", name, given, ["low", "high", "lowOpen", "highOpen"]);
  const ends = given as Partial<Interval>;
  const low = readNumber("fit", `${name}.low`, ends.low ?? -Infinity);
  const high = readNumber("fit", `${name}.high`, ends.high ?? Infinity);
  return { low, high, lowOpen: ends.lowOpen || low === -Infinity, highOpen: ends.highOpen || high === Infinity };
}

/** The part of an axis that lies in a domain. The ends that belong to both are its breakpoints. */
function restricted(axis: Axis, domain: Interval, start: number | undefined, isDescribed: boolean): Axis {
  const [low, high] = [Math.max(axis.low, domain.low), Math.min(axis.high, domain.high)];
  if (!(low < high)) {
    throw new DomainError(`fit: domains.${axis.name} leaves no values to choose from: it runs from ${low} to ${high}`);
  }
  const isInDomain = (x: number): boolean =>
    (domain.lowOpen ? x > domain.low : x >= domain.low) && (domain.highOpen ? x < domain.high : x <= domain.high);
  if (start !== undefined && !isInDomain(start)) {
    const interval = `${domain.lowOpen ? "(" : "["}${domain.low}, ${domain.high}${domain.highOpen ? ")" : "]"}`;
    throw new DomainError(`fit: ${mustBe(`start.${axis.name}`, `in its domain, ${interval}`, start)}`);
  }
  const isInFamily = (x: number): boolean =>
    !isDescribed || (x > axis.low && x < axis.high) || Array.from(axis.breakpoints).includes(x);
  const breakpoints = [low, high].filter((end) => isInDomain(end) && isInFamily(end));
  return { ...axis, low, high, breakpoints, isRestricted: true };
}

/** The model within the caller's `domains`. Without a descriptor, its `start` takes the place of the defaults. */
export function withDomains({ maker, axes, fixed }: Model, domains: unknown, start: Params): Model {
  const given = (domains === undefined ? {} : domains) as Params;
  const names = axes.map(({ name }) => name);
  checkNames("fit", "domains", given, names);
  const isDescribed = familyOf(maker) !== undefined;
  const narrowed = axes.map((whole) => {
    const { name } = whole;
    const first = start[name] as number | undefined;
    const axis = isDescribed ? whole : { ...whole, usual: first };
    if (given[name] === undefined) return axis;
    return restricted(axis, readDomain(`domains.${name}`, given[name]), first, isDescribed);
  });
  return new Model(maker, narrowed, fixed);
}
