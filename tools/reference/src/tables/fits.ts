/** Maximum-likelihood fits from the textbook equations, with standard errors from the likelihood's own curvature. */
import { hp, type Inputs, type Law, type Row, shorten, times } from "@dist/catalogue/exact";
import { gammaLaw, inverseGammaLaw } from "@dist/catalogue/exact/gamma";
import { normalLaw } from "@dist/catalogue/exact/normal";
import type { BigFloat } from "@dist/testing";
import type { Table } from "../table";

const SIZE = 6;

const sum = (values: BigFloat[]): BigFloat => values.reduce((total, value) => total.add(value));
const mean = (values: BigFloat[]): BigFloat => sum(values).div(values.length);

/** The root of log a − ψ(a) = log(mean) − mean(log), by bisection. */
function gammaShape(data: BigFloat[]): BigFloat {
  const gap = mean(data)
    .log()
    .sub(mean(data.map((x) => x.log())))
    .withBits(256);
  let [low, high] = [gap.pow(-1).div(2), gap.pow(-1)];
  for (let step = 0; step < 130; step++) {
    const middle = low.add(high).div(2);
    if (middle.log().sub(middle.digamma()).gt(gap)) low = middle;
    else high = middle;
  }
  return hp(low);
}

/** The columns of one fit. The step in a normal mean is relative to the sd, since the mean may be far larger. */
function fitColumns(
  name: string,
  data: BigFloat[],
  law: (first: BigFloat, second: BigFloat) => Law,
  [first, second]: BigFloat[],
): Row {
  const steps = [name === "normal" ? second : first, second].map((value) => value.ldexp(-200));
  const at = (i: number, j: number): BigFloat =>
    sum(data.map(law(first.add(steps[0].mul(i)), second.add(steps[1].mul(j))).logpdf));
  const peak = at(0, 0);
  const a = peak.mul(2).sub(at(1, 0)).sub(at(-1, 0));
  const c = peak.mul(2).sub(at(0, 1)).sub(at(0, -1));
  const b = at(1, -1).add(at(-1, 1)).sub(at(1, 1)).sub(at(-1, -1)).div(4);
  const determinant = a.mul(c).sub(b.square());
  return {
    [`${name}.first`]: first,
    [`${name}.second`]: second,
    [`${name}.firstError`]: c.div(determinant).sqrt().mul(steps[0]),
    [`${name}.secondError`]: a.div(determinant).sqrt().mul(steps[1]),
    [`${name}.logLikelihood`]: peak,
  };
}

function fitRow(values: number[]): Row {
  const data = values.map((x) => hp(x));
  const reciprocals = data.map((x) => x.pow(-1));
  const [shape, inverseShape] = [gammaShape(data), gammaShape(reciprocals)];
  const [centre, harmonic] = [mean(data), mean(reciprocals).pow(-1)];
  const sd = mean(data.map((x) => x.sub(centre).square())).sqrt();
  const chiLaw = (df: BigFloat, scale: BigFloat): Law => inverseGammaLaw(df.div(2), df.mul(scale).div(2));
  return {
    ...Object.fromEntries(values.map((x, i) => [`x${i}`, x])),
    ...fitColumns("gamma", data, gammaLaw, [shape, centre.div(shape)]),
    ...fitColumns("inverseGamma", data, inverseGammaLaw, [inverseShape, harmonic.mul(inverseShape)]),
    ...fitColumns("inverseChiSquared", data, chiLaw, [inverseShape.mul(2), harmonic]),
    ...fitColumns("normal", data, normalLaw, [centre, sd]),
  };
}

function dataSets({ uniform, logUniform }: Inputs): number[][] {
  const narrow = [0.9, 0.5, 0.1, 1e-3, 1e-5, 1e-8].flatMap((width) =>
    [1, 3.7e-250, 8.1e250].map((centre) => times(SIZE, () => shorten(centre * (1 + width * uniform(-1, 1)), 16))),
  );
  const wide = [10, 1e5, 1e100, 1e300].map((top) => [1 / top, top, ...times(SIZE - 2, () => logUniform(1 / top, top))]);
  return [...narrow, ...wide];
}

/** The tables of the maximum-likelihood fits. */
export const fitTables: Table[] = [
  { package: "continuous", name: "fits", rows: (inputs) => dataSets(inputs).map(fitRow) },
];
