/**
 * Finds the parameters in which a likelihood is not smooth: those that mark an end of the support or a kink of the
 * density. The likelihood then has a breakpoint wherever such a parameter passes an observation.
 */
import { type Distribution, lawOf } from "@dist/core";
import { finitePointsOf, firstAtLeast, KINDS, type Observations, requiredRangeOf } from "../likelihood/observations";
import { type Axis, moveAlong, replaced, slopeAt, type Vector } from "./axis";
import { type Model, ordinaryValue } from "./model";

/** What a parameter is to the density, if it marks a point where that is not smooth. */
export type Role = "low end" | "high end" | "kink" | undefined;

/** Whether the slope of the log density jumps at x. A second difference then shrinks as its step, not as the square. */
function hasKinkAt(member: Distribution, x: number, spread: number): boolean {
  const { kinks } = lawOf(member) as { kinks?: readonly number[] };
  if (kinks) return kinks.includes(x);
  const secondDifference = (h: number): number =>
    Math.abs(member.logpdf(x + h) + member.logpdf(x - h) - 2 * member.logpdf(x));
  const [wide, narrow] = [secondDifference(spread / 1024), secondDifference(spread / 16384)];
  return narrow > 1e-9 && narrow > wide / 32 && wide < Infinity;
}

/** Whether a parameter moves the median by just as much as itself. */
export function isLocation(model: Model, index: number): boolean {
  const values = model.axes.map(ordinaryValue);
  const moved = replaced(values, index, values[index] + 1);
  const [before, after] = [values, moved].map((at) => model.measure(at, (member) => member.median()));
  return Math.abs(after - before - 1) < 1 / 1024;
}

/** The role of each free parameter, as two members show it. Its name says nothing. */
export function rolesOf(model: Model, values: Vector, spread: number): Role[] {
  return model.axes.map((axis, i) => {
    const step = Math.min(spread / slopeAt(axis, values[i]), 1e300) / 1024;
    const others = [step, -step].map((move) => replaced(values, i, moveAlong(axis, values[i], move)));
    const members = [values, others.find((other) => model.member(other)) ?? values];
    const holds = (test: (member: Distribution, value: number) => boolean): boolean =>
      members.every((at) => model.measure(at, (member) => +test(member, at[i])) === 1);
    if (holds((member, value) => member.support()[0] === value)) return "low end";
    if (holds((member, value) => member.support()[1] === value)) return "high end";
    return holds((member, value) => hasKinkAt(member, value, spread)) ? "kink" : undefined;
  });
}

/**
 * The fixed parameters that mark a kink or an end of the support, as a triangle's mode does. They bound the free ones.
 */
export function fixedBreakpointsOf(model: Model, values: Vector, spread: number): number[] {
  const isBreakpoint = (x: number): boolean =>
    model.measure(values, (member) => +(member.support().includes(x) || hasKinkAt(member, x, spread))) === 1;
  return Object.values(model.fixed).filter((x): x is number => Number.isFinite(x) && isBreakpoint(x as number));
}

/**
 * The axes with the breakpoints that observations give them. An end of the support can go no further in than the data,
 * and the likelihood bends where it passes a censoring point or an entry. A kink of the density makes a breakpoint at
 * each datum.
 */
export function axesFor(
  model: Model,
  roles: readonly Role[],
  observations: Observations,
  unit: number,
  fixedBreakpoints: Vector,
): Axis[] {
  return model.axes.map((axis, i) => {
    if (roles[i] === undefined) return axis;
    const [least, greatest] = requiredRangeOf(observations);
    const low = roles[i] === "high end" ? Math.max(axis.low, greatest) : axis.low;
    const high = roles[i] === "low end" ? Math.min(axis.high, least) : axis.high;
    const extremes = { values: Float64Array.of(least, greatest), weights: Float64Array.of(1, 1) };
    const { data } = observations;
    // A kink can also come to rest on an end of the support, and so at any of the breakpoints of that.
    const isAtDataOnly = roles[i] === "kink" && !roles.some((role) => role === "low end" || role === "high end");
    const observed = isAtDataOnly
      ? data.values
      : finitePointsOf({ ...observations, data: roles[i] === "kink" ? data : extremes }).values;
    const entries = KINDS.flatMap((kind) => Array.from(observations[kind].entries ?? []).filter(Number.isFinite));
    const domainEnds = axis.isRestricted ? Array.from(axis.breakpoints) : [];
    const others = [...fixedBreakpoints, ...entries, ...domainEnds];
    const points = others.length === 0 ? observed : Float64Array.from([...new Set([...observed, ...others])]).sort();
    const from = firstAtLeast(points, low);
    const to = firstAtLeast(points, high);
    return {
      ...axis,
      low,
      high,
      unit,
      breakpoints: points.subarray(from, points[to] === high ? to + 1 : to),
    };
  });
}
