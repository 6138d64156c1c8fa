/**
 * The gradients of every family in the catalogue, by differences of its plain formulas. Those take doubles, so a
 * parameter moves by its last bits. At the formulas' precision, that still leaves 20 digits.
 */
import { type Family, loadFamilies } from "@dist/catalogue";
import {
  BITS,
  condition,
  evaluate,
  hp,
  type Inputs,
  invert,
  type Point,
  pointsFromTails,
  type Row,
} from "@dist/catalogue/exact";
import { gradientCases, gradientTableName, hasGradientTable, realNames } from "@dist/catalogue/gradients";
import type { BigFloat } from "@dist/testing";
import type { Table } from "../table";

type Params = Readonly<Record<string, number | readonly number[]>>;

/** One real number among the parameters: its column's name, its value, and the parameters with another in its place. */
interface Coordinate {
  readonly name: string;
  readonly value: number;
  moved(to: number): Params;
}

/** About this many points of each case are kept. */
const POINTS = 4;

/** Up to this condition number of a quantile, its partials get no allowance. */
const WELL_CONDITIONED = 1000;

function coordinatesOf(family: Family, params: Params): Coordinate[] {
  return realNames(family).flatMap((name): Coordinate[] => {
    const given = params[name];
    if (given === undefined) return [];
    if (typeof given === "number") return [{ name, value: given, moved: (to) => ({ ...params, [name]: to }) }];
    const movedAt = (index: number) => (to: number) => ({
      ...params,
      [name]: given.map((old, i) => (i === index ? to : old)),
    });
    return given.map((value, index) => ({ name: `${name}.${index}`, value, moved: movedAt(index) }));
  });
}

/** The derivative at 0 by a central difference, and by Richardson's rule on two of them if the curvature shows. */
function derivative(f: (change: number) => BigFloat, centre: BigFloat, step: number): BigFloat | undefined {
  const over = (h: number) => {
    const [below, above] = [f(-h), f(h)];
    return { slope: above.sub(below).div(2 * h), bend: above.add(below).sub(centre.mul(2)).div(h).abs() };
  };
  const near = over(step);
  if (!near.slope.isFinite()) return undefined;
  if (near.bend.le(near.slope.abs().mul(1e-9))) return near.slope;
  // Beside an end that moves, at a corner or at a peak, even the last bit is too long a step.
  if (near.bend.gt(near.slope.abs().mul(1e-4))) return undefined;
  return near.slope
    .mul(4)
    .sub(over(2 * step).slope)
    .div(3);
}

/** A power of two by which the value can move exactly. A value of 0 moves by far less than anything else in sight. */
function stepOf(value: number, params: Params, x: BigFloat): number {
  const sizes = [x.toNumber(), 1, ...Object.values(params).flat()].map(Math.abs).filter((size) => size > 0);
  const exponent = value === 0 ? hp(Math.min(...sizes)).exponent - 45 : hp(value).exponent - 52;
  return hp(1).ldexp(Math.max(exponent, -1074)).toNumber();
}

/** Whether a family's tails have only the bits of series and fractions. */
const isBySeries = ({ group }: Family): boolean => group === "Beta family" || group === "Non-central";

/** The derivative of one logarithm in each coordinate. If that `isShort` of bits, a change among its last is no answer. */
function slopesOf(
  family: Family,
  params: Params,
  x: BigFloat,
  at: (moved: Params) => BigFloat,
  centre: BigFloat,
  isShort = false,
) {
  return coordinatesOf(family, params).map(({ name, value, moved }) => {
    const step = stepOf(value, params, x);
    const slope = derivative((change) => at(moved(value + change)), centre, step);
    const isNoise =
      isShort &&
      slope
        ?.mul(step)
        .abs()
        .lt(centre.abs().ldexp(50 - BITS));
    return { name, slope: isNoise ? undefined : slope };
  });
}

function continuousRow(family: Family, params: Params, x: number): Row {
  const start = evaluate(family.law(params), hp(x));
  const smaller = start.logcdf.lt(start.logsf) ? "logcdf" : "logsf";
  // A law is made afresh for each point, since some answer along tangents near the points that they have seen.
  const known = new Map<string, Point>();
  const pointOf = (moved: Params, at: BigFloat): Point => {
    const key = `${JSON.stringify(moved)} ${at.toString(60)}`;
    if (!known.has(key)) known.set(key, beyondSupport(family, moved, at) ?? evaluate(family.law(moved), at, smaller));
    return known.get(key) as Point;
  };
  const slopes = (point: Point, log: "logpdf" | typeof smaller) =>
    slopesOf(
      family,
      params,
      point.x,
      (moved) => pointOf(moved, point.x)[log],
      point[log],
      log !== "logpdf" && isBySeries(family),
    );
  const row: Record<string, Row[string]> = { x };

  const { support } = family.law(params);
  const room = [start[smaller].sub(start.logpdf).exp(), ...[0, ...support].map((end) => hp(x).sub(end).abs())];
  const unit = room.filter((size) => !size.isZero()).reduce((least, size) => least.min(size));
  const inX = derivative((change) => family.law(params).logpdf(unit.mul(change).add(x)), start.logpdf, 2 ** -60);
  for (const { name, slope } of [{ name: "x", slope: inX?.div(unit) }, ...slopes(start, "logpdf")]) {
    row[`logpdf.${name}`] = slope;
    row[`pdf.${name}`] = slope?.mul(start.logpdf.exp());
  }

  const sign = smaller === "logcdf" ? 1 : -1;
  const hazardAt = (point: Point): BigFloat => point.logpdf.sub(point[smaller]).exp().mul(sign);
  for (const { name, slope } of [{ name: "x", slope: hazardAt(start) }, ...slopes(start, smaller)]) {
    const overTail = (log: BigFloat) => slope?.mul(start[smaller].sub(log).exp()).mul(sign);
    row[`cdf.${name}`] = overTail(hp(0));
    row[`logcdf.${name}`] = overTail(start.logcdf);
    row[`logsf.${name}`] = overTail(start.logsf)?.neg();
  }

  // By the implicit function theorem, at the exact quantile of the rounded cdf.
  const p = start.logcdf.exp().toNumber();
  if (!(p > 1e-300 && p < 1 - 1e-14)) return row;
  const root = pointOf(params, invert(family.law(params), start, "logcdf", hp(p).log()).x);
  const run = hazardAt(root).pow(-1);
  // A rounding of the tail moves the quantile by this many roundings of its distance from the location or an end.
  const distances = [Number(params.location ?? 0), ...support].map((from) => root.x.sub(from).abs());
  const looseness = run.abs().div(distances.reduce((least, distance) => least.min(distance)));
  const inP = { name: "p", slope: root.logpdf.neg().exp().mul(hazardAt(root)).neg() };
  for (const { name, slope } of [inP, ...slopes(root, smaller)]) {
    row[`quantile.${name}`] = slope?.mul(run).neg();
    if (looseness.gt(WELL_CONDITIONED)) row[`quantile.${name}Condition`] = condition(looseness.div(WELL_CONDITIONED));
  }
  return { ...row, p };
}

/** A point without values, if a step has moved an end of the support past x. */
function beyondSupport(family: Family, params: Params, x: BigFloat): Point | undefined {
  const [low, high] = family.law(params).support;
  return x.gt(low) && x.lt(high) ? undefined : { x, logpdf: hp(NaN), logcdf: hp(NaN), logsf: hp(NaN) };
}

function discreteRow(family: Family, params: Params, k: number): Row {
  const logMass = (moved: Params): BigFloat => hp(family.law(moved).logpdf(hp(k)));
  const slopes = slopesOf(family, params, hp(k), logMass, logMass(params));
  return { x: k, ...Object.fromEntries(slopes.map(({ name, slope }) => [`logpmf.${name}`, slope])) };
}

/** Whether x is so near the location that a step shorter than its distance would leave the formulas no bits. */
function isAtLocation({ location, scale = 1 }: Params, x: number): boolean {
  return x !== location && Math.abs(x - Number(location)) < 1e-200 * Number(scale);
}

function rowsOf(family: Family, inputs: Inputs): Row[] {
  // These cost far more for each point, and without bound in the farthest tails.
  const isMixture = family.group === "Non-central";
  return gradientCases(family).flatMap(({ params, table }, index) => {
    const law = family.law(params);
    const [low, high] = law.support;
    const isInside = (x: number): boolean =>
      Number.isFinite(x) && (family.discrete ? x >= low && x <= high : x > low && x < high);
    const all = [
      ...new Set(table.points?.(params, inputs, law) ?? pointsFromTails(law, inputs, family.discrete)),
    ].filter((x) => isInside(x) && !isAtLocation(params as Params, x));
    // Each case starts at another of its points, so that all depths are met.
    const stride = family.discrete ? 1 : Math.ceil(all.length / (isMixture ? POINTS / 2 : POINTS));
    return all
      .filter((_, i) => (i + index) % stride === 0)
      .filter((x) => !isMixture || law.logpdf(hp(x)).gt(-1e4))
      .map((x) => ({
        case: index,
        ...(family.discrete ? discreteRow(family, params as Params, x) : continuousRow(family, params as Params, x)),
      }));
  });
}

/** A table for each family that has a partial. */
export const partialTables: Table[] = (await loadFamilies()).filter(hasGradientTable).map((family) => ({
  package: family.package,
  name: gradientTableName(family),
  rows: (inputs) => rowsOf(family, inputs),
}));
