/** The gradients of truncations, maps and mixtures, by central differences of the plain formulas at 1280 bits. */
import { COMBINED_CASES, type CombinedCase, type Recipe } from "@dist/catalogue/combined-gradients";
import { hp, type Row } from "@dist/catalogue/exact";
import type { BigFloat } from "@dist/testing";
import type { Table } from "../table";

type Exact = Recipe<BigFloat>;

/** The density or mass at a point, and the two tails. Counts have only the mass. */
type Values = readonly [density: BigFloat, cdf: BigFloat, sf: BigFloat];

const STEP = hp(1).ldexp(-200);

/** No truncated law of counts in the cases has any probability to speak of this far beyond its low end. */
const MAX_COUNTS = 200;

/** 1 + r(0) + r(0) r(1) + …, until the terms are negligible. */
function series(ratio: (n: number) => BigFloat): BigFloat {
  let sum = hp(1);
  for (let n = 0, term = hp(1); term.exponent > sum.exponent - 1100; n++) {
    term = term.mul(ratio(n));
    sum = sum.add(term);
  }
  return sum;
}

const withCdf = (density: BigFloat, cdf: BigFloat): Values => [density, cdf, hp(1).sub(cdf)];
const massOnly = (mass: BigFloat): Values => [mass, hp(NaN), hp(NaN)];

const FAMILIES: Record<string, (params: Exact["params"], x: BigFloat) => Values> = {
  Normal({ mean, sd }, x) {
    const z = x.sub(mean).div(sd).div(hp(2).sqrt());
    return [z.square().neg().exp().div(hp.pi.mul(2).sqrt().mul(sd)), z.neg().erfc().div(2), z.erfc().div(2)];
  },
  Cauchy({ location, scale }, x) {
    const z = x.sub(location).div(scale);
    return withCdf(z.square().add(1).mul(hp.pi).mul(scale).pow(-1), z.atan().div(hp.pi).add(0.5));
  },
  Uniform: ({ min, max }, x) =>
    withCdf(hp(+(x.ge(min) && x.le(max))).div(max.sub(min)), x.sub(min).div(max.sub(min)).max(0).min(1)),
  Gamma({ shape, scale }, x) {
    if (x.le(0)) return withCdf(hp(0), hp(0));
    const z = x.div(scale);
    const lead = z.log().mul(shape).sub(z).sub(shape.logGamma()).exp();
    // DLMF 8.7.1.
    return withCdf(lead.div(x), lead.div(shape).mul(series((n) => z.div(shape.add(n + 1)))));
  },
  Beta({ alpha, beta }, x) {
    const [y, total] = [hp(1).sub(x), alpha.add(beta)];
    const lead = x.pow(alpha).mul(y.pow(beta)).mul(total.gamma()).div(alpha.gamma().mul(beta.gamma()));
    // DLMF 8.17.8, for the upper tail.
    const sf = lead.div(beta).mul(series((n) => y.mul(total.add(n)).div(beta.add(n + 1))));
    return withCdf(lead.div(x.mul(y)), hp(1).sub(sf));
  },
  Poisson: ({ mean }, k) => massOnly(k.lt(0) ? hp(0) : mean.pow(k).mul(mean.neg().exp()).div(k.add(1).gamma())),
  NegativeBinomial({ successes, p }, k) {
    const ways = k
      .add(successes)
      .gamma()
      .div(successes.gamma().mul(k.add(1).gamma()));
    return massOnly(ways.mul(p.pow(successes)).mul(hp(1).sub(p).pow(k)));
  },
};

/** A step in one parameter leaves most of the parts and bounds where they were. */
const known = new Map<string, Values>();

function valuesOf({ kind, params, parts }: Exact, x: BigFloat, isDiscrete: boolean): Values {
  const inner = (t: BigFloat, part = parts[0]): Values =>
    t.isFinite() ? valuesOf(part, t, isDiscrete) : withCdf(hp(0), hp(+t.gt(0)));
  if (kind === "affine") {
    const [density, cdf, sf] = inner(x.sub(params.shift).div(params.scale));
    return params.scale.gt(0) ? [density.div(params.scale), cdf, sf] : [density.div(params.scale.neg()), sf, cdf];
  }
  if (kind === "mixture") {
    const total = Object.values(params).reduce((sum, weight) => sum.add(weight));
    const each = parts.map((part) => inner(x, part));
    const mean = (j: number) => each.reduce((sum, values, i) => sum.add(values[j].mul(params[i])), hp(0)).div(total);
    return [mean(0), mean(1), mean(2)];
  }
  if (kind !== "truncate") {
    const key = [kind, ...[x, ...Object.values(params)].map((value) => value.toString(100))].join();
    if (!known.has(key)) known.set(key, FAMILIES[kind](params, x));
    return known.get(key) as Values;
  }
  const { low, high } = params;
  if (isDiscrete) {
    let total = hp(0);
    for (let k = low; k.le(high.min(low.add(MAX_COUNTS))); k = k.add(1)) total = total.add(inner(k)[0]);
    return massOnly(inner(x)[0].div(total));
  }
  if (x.lt(low) || x.gt(high)) return withCdf(hp(0), hp(+x.gt(high)));
  const [from, at, to] = [low, x, high].map((t) => inner(t));
  const between = (u: Values, v: Values): BigFloat => (u[2].lt(0.5) ? u[2].sub(v[2]) : v[1].sub(u[1]));
  const total = between(from, to);
  return [at[0].div(total), between(from, at).div(total), between(at, to).div(total)];
}

function exactOf({ kind, params, parts }: Recipe): Exact {
  const exact = Object.entries(params).map(([name, value]) => [name, hp(value)]);
  return { kind, params: Object.fromEntries(exact), parts: parts.map(exactOf) };
}

/** For each partial, in the gradient's order, a function that moves that parameter. */
function movesOf(recipe: Exact, isDiscrete: boolean): ((change: BigFloat) => Exact)[] {
  const { kind, params, parts } = recipe;
  const ofParts = parts.flatMap((part, i) =>
    movesOf(part, isDiscrete).map((move) => (change: BigFloat) => ({
      ...recipe,
      parts: parts.map((old, j) => (j === i ? move(change) : old)),
    })),
  );
  const names = isDiscrete && ["truncate", "affine"].includes(kind) ? [] : Object.keys(params);
  const own = names.map((name) => (change: BigFloat) => ({
    ...recipe,
    params: { ...params, [name]: params[name].add(change) },
  }));
  return [...ofParts, ...own];
}

/** The values at x, and their derivatives in x (unless it is a count) and in each parameter. */
function differentiate(recipe: Exact, x: BigFloat, isDiscrete: boolean): { values: Values; slopes: BigFloat[][] } {
  const paths = [
    ...(isDiscrete ? [] : [(change: BigFloat) => valuesOf(recipe, x.add(change), false)]),
    ...movesOf(recipe, isDiscrete).map((move) => (change: BigFloat) => valuesOf(move(change), x, isDiscrete)),
  ];
  const values = valuesOf(recipe, x, isDiscrete);
  const slopes = paths.map((path) => {
    const [below, above] = [path(STEP.neg()), path(STEP)];
    const changes = above.map((value, j) => value.sub(below[j]));
    // A change among the last bits is the rounding of a value that does not depend on this parameter.
    const [density, cdf, sf] = changes.map((change, j) =>
      change.abs().lt(values[j].ldexp(-1150)) ? hp(0) : change.div(STEP.mul(2)),
    );
    return values[1].lt(0.5) ? [density, cdf, cdf.neg()] : [density, sf.neg(), sf];
  });
  return { values, slopes };
}

/** The quantile's partials by the implicit function theorem, at the root that Newton's method finds from x. */
function quantilePartials(recipe: Exact, x: BigFloat, p: number): BigFloat[] {
  let root = x;
  for (let i = 0; i < 4; i++) {
    const [density, cdf] = valuesOf(recipe, root, false);
    root = root.sub(cdf.sub(p).div(density));
  }
  const { values, slopes } = differentiate(recipe, root, false);
  return slopes.map((slope, i) => (i === 0 ? hp(1) : slope[1].neg()).div(values[0]));
}

/** A row for each point and each partial. */
function rowsOf({ recipe, points, isDiscrete = false }: CombinedCase, index: number): Row[] {
  const exact = exactOf(recipe);
  return points.flatMap((x) => {
    const { values, slopes } = differentiate(exact, hp(x), isDiscrete);
    const p = values[1].toNumber();
    const quantile = p > 1e-300 && p < 1 - 1e-12 && values[0].gt(0) ? quantilePartials(exact, hp(x), p) : [];
    return slopes.map((slope, partial) => {
      const [logpdf, logcdf, logsf] = slope.map((each, j) => each.div(values[j]));
      const row = { case: index, x, p, partial, logpdf };
      return isDiscrete ? row : { ...row, pdf: slope[0], cdf: slope[1], logcdf, logsf, quantile: quantile[partial] };
    });
  });
}

/** The table of the gradients of combinations. */
export const combinedGradientTable: Table = {
  package: "models",
  name: "combined-gradients",
  rows: () => COMBINED_CASES.flatMap(rowsOf),
};
