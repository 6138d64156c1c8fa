/**
 * A model is a family with some parameters fixed and the rest free. The searches see only its vectors of free values,
 * and ask it for the member that each stands for.
 */

import type { DiscreteLaw, Distribution, Family, Interval, Parameter } from "@dist/core";
import {
  ConvergenceError,
  checkNames,
  DiscreteDistribution,
  DomainError,
  familyOf,
  intervalOf,
  lawOf,
  mustBe,
  readNumber,
  wrongType,
} from "@dist/core";
import { isDiscreteDistribution } from "@dist/core/internal";
import { type Axis, isInside, type Vector } from "./axis";
import { type Maker, make } from "./maker";

/** Parameters by name, as a constructor takes them. */
export type Params = Readonly<Record<string, unknown>>;

const REAL_LINE: Interval = { low: -Infinity, high: Infinity, lowOpen: true, highOpen: true };

/** An end of a domain beyond this factor from 1, such as an `ncp` of 1e5, bounds what can be computed, not the law. */
const REMOTE = 1e4;

/** A family with some of its parameters held, and the rest free. */
export class Model {
  /** Why the constructor last refused a set of values. */
  refusal: DomainError | undefined;
  /** Whether it has ever accepted one. */
  hasMembers = false;

  constructor(
    readonly maker: Maker,
    readonly axes: readonly Axis[],
    readonly fixed: Params,
  ) {}

  /** The family's name, for messages. */
  get name(): string {
    return familyOf(this.maker)?.name ?? (this.maker.name || "the model");
  }

  /** All the parameters, with these values for the free ones. */
  paramsAt(values: Vector): Params {
    const params = { ...this.fixed };
    for (const [i, { name }] of this.axes.entries()) params[name] = values[i];
    return params;
  }

  /** The member with these values, as its class or function makes it. */
  build(values: Vector): Distribution {
    return make(this.maker, this.paramsAt(values));
  }

  /** What `ask` says of the member with these values, at points of any kind; NaN if there is none, or it cannot say. */
  measure(values: Vector, ask: (member: Distribution) => number): number {
    try {
      const member = this.member(values);
      return member ? ask(member) : NaN;
    } catch (error) {
      if (error instanceof ConvergenceError || error instanceof DomainError) return NaN;
      throw error;
    }
  }

  /** The distance between the quartiles of the member with these values; NaN as for `measure`. */
  interquartileRange(values: Vector): number {
    return this.measure(values, (member) => member.isf(0.25) - member.quantile(0.25));
  }

  /** The member with these values, if there is one. It answers at points outside its support too. */
  member(values: Vector): Distribution | undefined {
    if (values.some(Number.isNaN)) return undefined;
    try {
      const member = this.build(values);
      this.hasMembers = true;
      if (!isDiscreteDistribution(member)) return member;
      return new DiscreteDistribution(member.name, {}, lawOf<DiscreteLaw>(member), { outsideSupport: "extend" });
    } catch (error) {
      if (error instanceof ConvergenceError) return undefined;
      if (!(error instanceof DomainError)) throw error;
      this.refusal = error;
      return undefined;
    }
  }

  /** Whether there is a member with these values that shows them as its `params`. A subclass might change them. */
  keepsParams(values: Vector): boolean {
    if (!this.member(values)) return false;
    const shown = this.build(values).params as Params;
    return Object.entries(this.paramsAt(values)).every(([name, value]) => shown[name] === value);
  }

  /** The same with one more parameter held. */
  holding(index: number, value: number): Model {
    const axes = this.axes.filter((_, i) => i !== index);
    return new Model(this.maker, axes, { ...this.fixed, [this.axes[index].name]: value });
  }
}

/** Whether the members of a class live on the whole numbers. */
export function isDiscreteClass(maker: Maker): boolean {
  return typeof maker.prototype?.pmf === "function" && !("~ofData" in maker);
}

/** The domain of a parameter. A class without a descriptor shows its domains only by refusing values. */
export function domainOf(Class: Maker, name: string): Interval {
  const parameter = familyOf(Class)?.params[name];
  return (parameter && intervalOf(parameter)) ?? REAL_LINE;
}

/** The axis of a parameter. */
export function axisOf(Class: Maker, name: string): Axis {
  const domain = domainOf(Class, name);
  const isLowRemote = domain.low <= -REMOTE * Math.max(1, -domain.high);
  const isLowTiny = domain.low > 0 && domain.low * REMOTE <= Math.min(1, domain.high);
  const low = isLowRemote ? -Infinity : isLowTiny ? 0 : domain.low;
  const high = domain.high >= REMOTE * Math.max(1, domain.low) ? Infinity : domain.high;
  const breakpoints = [
    ...(low === domain.low && !domain.lowOpen ? [low] : []),
    ...(high === domain.high && !domain.highOpen ? [high] : []),
  ];
  return { name, low, high, breakpoints, unit: 1, usual: familyOf(Class)?.params[name].default };
}

/** The entries of an object of parameters that are not `undefined`, once its names and its class have been checked. */
export function readParams(owner: string, Class: Maker, what: string, given: unknown): Params {
  if (typeof Class !== "function") throw wrongType(owner, "the family", "a class, such as Weibull", Class);
  const params = given === undefined ? {} : given;
  checkNames(owner, what, params, Object.keys(familyOf(Class)?.params ?? params ?? {}));
  return Object.fromEntries(Object.entries(params as Params).filter(([, value]) => value !== undefined));
}

/** Whether a parameter is one real number. */
export function isReal(parameter: Parameter): boolean {
  return parameter.domain !== "setting" && !parameter.vector && !intervalOf(parameter)?.whole;
}

/** A value inside an axis, where nothing else is known. */
export function ordinaryValue(axis: Axis): number {
  const { low, high, usual = NaN } = axis;
  return [usual, low / 2 + high / 2, low + 1, high - 1, 2 * low, 2 * high].find((x) => isInside(axis, x)) ?? 0;
}

/** Whether the constructor takes these parameters together. It does not take both a gamma's rate and its scale. */
function takes(Class: Maker, names: readonly string[], fixed: Params): boolean {
  const axes = names.map((name) => axisOf(Class, name));
  try {
    return new Model(Class, axes, fixed).member(axes.map(ordinaryValue)) !== undefined;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** The parameters that are not held. Of optional ones that exclude each other, `scale` is taken, or else the first. */
function freeNames(owner: string, Class: Maker, family: Family, fixed: Params, start: Params): string[] {
  const open = Object.keys(family.params).filter((name) => !(name in fixed));
  for (const name of open) {
    const parameter = family.params[name];
    const isNeeded = parameter.default === undefined && !parameter.optional && parameter.domain !== "setting";
    if (isReal(parameter) || !(isNeeded || name in start)) continue;
    const kind = parameter.vector ? "an array" : "not a real number";
    throw new DomainError(`${owner}: the ${name} of ${family.name} is ${kind}, so it must be given in fixed`);
  }
  const real = open.filter((name) => isReal(family.params[name]));
  const free = real.filter((name) => !family.params[name].optional || name in start);
  const optional = real.filter((name) => !free.includes(name));
  for (const name of optional.sort((a, b) => +(b === "scale") - +(a === "scale"))) {
    const spoils = !takes(Class, [...free, name], fixed) && takes(Class, free, fixed);
    if (!spoils) free.push(name);
  }
  return real.filter((name) => free.includes(name));
}

/** The model in which all but the `fixed` parameters are free. Without a descriptor, those in `start` are. */
export function modelOf(owner: string, Class: Maker, fixed: Params, start: Params): Model {
  const family = familyOf(Class);
  const names = family ? freeNames(owner, Class, family, fixed, start) : Object.keys(start);
  if (!family && names.length === 0) {
    throw new TypeError(
      `${owner}: ${Class.name || "a function"} has no descriptor, so start must name its free parameters`,
    );
  }
  for (const name in start) {
    const value = readNumber(owner, `start.${name}`, start[name]);
    if (name in fixed) throw new TypeError(`${owner}: ${name} is in both fixed and start`);
    const { low, high } = domainOf(Class, name);
    if (value >= low && value <= high) continue;
    throw new DomainError(`${owner}: ${mustBe(`start.${name}`, `between ${low} and ${high}`, value)}`);
  }
  const axes = names.map((name) => axisOf(Class, name));
  return new Model(Class, axes, fixed);
}
