/** Partial derivatives by central differences of the plain formulas, which at this precision leave 25 digits. */
import { evaluate, hp, type Inputs, invert, type Law, type Row, shorten, times } from "@dist/catalogue/exact";
import { gammaLaw, gammaPoints, inverseGammaLaw } from "@dist/catalogue/exact/gamma";
import { normalLaw } from "@dist/catalogue/exact/normal";
import type { BigFloat } from "@dist/testing";
import type { Table } from "../table";

const LOGS = ["logpdf", "logcdf", "logsf"] as const;
type Slopes = Record<(typeof LOGS)[number], BigFloat>;

/** A law as a function of its parameters. */
interface Model {
  readonly params: Readonly<Record<string, number>>;
  law(...params: BigFloat[]): Law;
  /** What the steps are relative to, if not each to its own value. */
  readonly unit?: number;
}

const STEP_BITS = 55;

/** The derivatives of the three logarithms in one of x (index 0) and the parameters. */
function slopeAt({ params, law, unit }: Model, x: BigFloat, index: number): Slopes {
  const values = [x, ...Object.values(params).map((value) => hp(value))];
  const step = hp(unit ?? values[index]).ldexp(-STEP_BITS);
  const [below, above] = [step.neg(), step].map((change) => {
    const [point, ...moved] = values.map((value, i) => (i === index ? value.add(change) : value));
    return evaluate(law(...moved), point);
  });
  const [logpdf, logcdf, logsf] = LOGS.map((name) => above[name].sub(below[name]).div(step.mul(2)));
  // At a peak, the difference holds only the error of the method.
  const isPeak = law(...values.slice(1))
    .logpdf(x)
    .gt(above.logpdf.max(below.logpdf));
  return { logpdf: isPeak ? hp(0) : logpdf, logcdf, logsf };
}

const slopesAt = (model: Model, x: BigFloat): Slopes[] =>
  times(1 + Object.keys(model.params).length, (index) => slopeAt(model, x, index));

const lawOf = ({ params, law }: Model): Law => law(...Object.values(params).map((value) => hp(value)));

/** Columns such as `cdf.shape`, from the partials in the argument and the parameters. */
function columns({ params }: Model, method: string, argument: string, partials: BigFloat[]): Row {
  return Object.fromEntries([argument, ...Object.keys(params)].map((name, i) => [`${method}.${name}`, partials[i]]));
}

/** By the implicit function theorem, at the exact quantile of p. */
function quantileColumns(model: Model, p: number, root: BigFloat): Row {
  const [inX, ...inParams] = slopesAt(model, root).map(({ logcdf }) => logcdf);
  const partials = [inX.mul(p).pow(-1), ...inParams.map((slope) => slope.div(inX).neg())];
  return { p, ...columns(model, "quantile", "p", partials) };
}

/** With a given scale, these partials cross zero within about 1/df of x = scale, relatively. */
const BESIDE_ZERO = Object.fromEntries(
  ["cdf", "logcdf", "logsf", "quantile"].map((name) => [`${name}.dfCondition`, 8]),
);

function gradientRow(model: Model, x: number): Row {
  const point = evaluate(lawOf(model), hp(x));
  const slopes = slopesAt(model, point.x);
  const scaled = (name: keyof Slopes, factor: BigFloat): BigFloat[] => slopes.map((slope) => slope[name].mul(factor));
  const p = point.logcdf.exp().toNumber();
  return Object.assign(
    { ...model.params, x },
    columns(model, "pdf", "x", scaled("logpdf", point.logpdf.exp())),
    columns(model, "cdf", "x", scaled("logcdf", point.logcdf.exp())),
    ...LOGS.map((name) => columns(model, name, "x", scaled(name, hp(1)))),
    p > 0 && p < 1 ? quantileColumns(model, p, invert(lawOf(model), point, "logcdf", hp(p).log()).x) : {},
    "df" in model.params && x === model.params.scale ? BESIDE_ZERO : {},
  );
}

/** Points over both tails and at the centre. The first, from anywhere among the doubles, may overflow once scaled. */
function points(inputs: Inputs, shape: number, toX: (z: number) => number): number[] {
  const [, ...xs] = gammaPoints(inputs, shape, toX);
  return xs.filter((x) => x > 0 && x < Infinity);
}

/** A table over pairs of parameters. `standard` gives the gamma shape, and the x for a standard gamma value. */
function gammaTable(
  name: string,
  names: string[],
  sets: number[][],
  law: Model["law"],
  standard: (...params: number[]) => [shape: number, toX: (z: number) => number],
): Table {
  const rows: Table["rows"] = (inputs) =>
    sets.flatMap((set) => {
      const params = Object.fromEntries(names.map((key, i) => [key, set[i]]));
      return points(inputs, ...standard(...set)).map((x) => gradientRow({ params, law }, x));
    });
  return { package: "continuous", name: `${name}-gradients`, rows };
}

// biome-ignore format: one line for each range of shapes
const SHAPES_AND_SCALES = [
  [1e-3, 0.3], [0.07, 1e40], [1, 7], [2.6, 3e-90], [31.7, 1.1], [199, 0.7], [201, 3], [5.3e4, 0.01], [1e8, 17],
];
const FEWER = SHAPES_AND_SCALES.filter((_, i) => i % 2 === 0);
const DFS = [[2e-3], [3], [49], [777.7], [2e8]];

// biome-ignore format: one line for each range of shapes
const FUNCTION_SHAPES = [
  1e-300, 3e-20, 1e-3, 0.04, 0.5, 1, 1.46, 3.7, 9.5, 12, 41.3,
  120, 199.9, 200, 640, 2200, 6e4, 1e6, 1e8, 3e13,
];

/** Adds points on both sides of each boundary between methods: at a + 1, 0.7 a and 1.3 a. */
function shapeDerivativeRows(inputs: Inputs, a: number): Row[] {
  const boundaries = [a + 0.999, a + 1.001, ...(a < 1e4 ? [0.699, 0.701, 1.299, 1.301].map((r) => r * a) : [])];
  return [...gammaPoints(inputs, a, (z) => z), ...boundaries.map((x) => shorten(x, 15))].map((x) => {
    const law = (shape: BigFloat): Law => gammaLaw(shape, hp(1));
    const { logcdf } = slopeAt({ params: { a }, law }, hp(x), 1);
    return { a, x, gammaPShapeDerivative: logcdf.mul(evaluate(law(hp(a)), hp(x)).logcdf.exp()) };
  });
}

function normalRows({ logUniform }: Inputs, mean: number, sd: number): Row[] {
  const model: Model = { params: { mean, sd }, law: normalLaw, unit: sd };
  const bounds = [1e-6, 0.9, 3, 8, 22, 38, 1e4];
  const zs = bounds.slice(1).flatMap((high, i) => [-logUniform(bounds[i], high), logUniform(bounds[i], high)]);
  return zs.map((z) => gradientRow(model, shorten(mean + z * sd, 14)));
}

/** The tables of the gradients. */
export const gradientTables: Table[] = [
  {
    package: "special-functions",
    name: "shape-derivative",
    rows: (inputs) => FUNCTION_SHAPES.flatMap((a) => shapeDerivativeRows(inputs, a)),
  },
  gammaTable("gamma", ["shape", "scale"], SHAPES_AND_SCALES, gammaLaw, (shape, scale) => [shape, (z) => z * scale]),
  gammaTable(
    "gamma-by-rate",
    ["shape", "rate"],
    FEWER,
    (shape, rate) => gammaLaw(shape, rate.pow(-1)),
    (shape, rate) => [shape, (z) => z / rate],
  ),
  gammaTable("inverse-gamma", ["shape", "scale"], FEWER, inverseGammaLaw, (shape, scale) => [shape, (z) => scale / z]),
  gammaTable(
    "scaled-inverse-chi-squared",
    ["df", "scale"],
    SHAPES_AND_SCALES.map(([shape, scale]) => [2 * shape, scale]),
    (df, scale) => inverseGammaLaw(df.div(2), df.mul(scale).div(2)),
    (df, scale) => [df / 2, (z) => (df * scale) / 2 / z],
  ),
  gammaTable(
    "inverse-chi-squared",
    ["df"],
    DFS,
    (df) => inverseGammaLaw(df.div(2), hp(0.5)),
    (df) => [df / 2, (z) => 0.5 / z],
  ),
  gammaTable(
    "chi-squared",
    ["df"],
    DFS,
    (df) => gammaLaw(df.div(2), hp(2)),
    (df) => [df / 2, (z) => 2 * z],
  ),
  {
    package: "continuous",
    name: "normal-gradients",
    rows: (inputs) =>
      [
        [0, 1],
        [-2.7, 0.011],
        [3e-200, 7e-201],
      ].flatMap(([mean, sd]) => normalRows(inputs, mean, sd)),
  },
];
