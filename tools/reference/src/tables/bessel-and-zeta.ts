import { condition, crossingZero, hp, type Inputs, type Row, times } from "@dist/catalogue/exact";
import { references } from "@dist/testing";
import type { Table } from "../table";

const special = references(hp.withBits(128));

/** Orders and arguments in every regime, and on both sides of the changes of method. */
function besselPoints({ uniform, logUniform }: Inputs): number[][] {
  return [
    ...[0, 1].flatMap((order) => [
      ...times(20, () => [order, uniform(0, 10)]),
      ...times(8, () => [order, logUniform(10, 1e4)]),
      ...[1e-300, 1e-12, 1, 2, 5, 8, 713, 1e15, 3e300].map((x) => [order, x]),
    ]),
    ...times(30, () => [uniform(0, 4), uniform(0, 3)]),
    ...times(50, () => [uniform(0, 40), uniform(0, 40)]),
    ...times(20, () => [uniform(-20, 0), logUniform(0.01, 60)]),
    ...times(15, () => [Math.round(uniform(-8, 8)) / 2 + logUniform(1e-15, 1e-3), logUniform(0.01, 30)]),
    ...times(10, () => [Math.round(uniform(-30, 30)), logUniform(0.1, 100)]),
    ...times(15, () => [logUniform(0.01, 12), logUniform(1e-25, 1e-6)]),
    ...times(25, () => logUniform(25, 300)).map((order) => [order, order + uniform(-8, 12) * Math.cbrt(order)]),
    ...times(10, () => logUniform(100, 500)).map((order) => [order, order * uniform(0.4, 0.8)]),
    ...times(15, () => [logUniform(0.1, 1e5), logUniform(1e9, 1e20)]),
    [2.5, 1e308],
    [0.3, 5e-324],
  ];
}

function ordinaryRows(inputs: Inputs): Row[] {
  return besselPoints(inputs).map(([order, x]) => {
    const [besselJ, besselY] = [special.besselJ(order, x), special.besselY(order, x)];
    // Where they oscillate, the error is relative to their envelope.
    const envelope = besselJ.square().add(besselY.square()).sqrt();
    const [besselJCondition, besselYCondition] = [besselJ, besselY].map((value) =>
      x > Math.abs(order) ? condition(envelope.div(value)) : 1,
    );
    return { order, x, besselJ, besselJCondition, besselY, besselYCondition };
  });
}

function modifiedRows(inputs: Inputs): Row[] {
  return besselPoints(inputs).map(([order, x]) => {
    const [i, k] = [special.besselIScaled(order, x), special.besselKScaled(order, x)];
    const growth = hp(x).exp();
    return {
      order,
      x,
      besselI: i.mul(growth),
      besselK: k.div(growth),
      besselIScaled: i,
      besselKScaled: k,
      ...crossingZero("logBesselI", i.log().add(x)),
      ...crossingZero("logBesselK", k.log().sub(x)),
    };
  });
}

function zetaRows({ uniform, logUniform }: Inputs): Row[] {
  const points = [
    ...times(40, () => uniform(-3, 4)),
    ...times(20, () => uniform(-255, -3)),
    ...times(10, () => logUniform(4, 70)),
    ...[1, 0, -2, -14].flatMap((centre) => [-1, 1].map((side) => centre + side * logUniform(1e-14, 1e-3))),
  ];
  return points.map((s) => ({ s, zeta: special.zeta(s) }));
}

function hurwitzRows({ uniform, logUniform }: Inputs): Row[] {
  const points = [
    ...times(40, () => [1 + logUniform(1e-10, 40), logUniform(1e-3, 1e6)]),
    ...times(15, () => [uniform(20, 120), uniform(0.5, 150)]),
    ...times(10, () => [uniform(1, 2), logUniform(1e-100, 1e300)]),
    [1.5, 1e305],
    [1e9, 1 + 2e-7],
  ];
  return points.map(([s, a]) => ({ s, a, hurwitzZeta: special.hurwitzZeta(s, a) }));
}

function polygammaRows({ uniform, logUniform }: Inputs): Row[] {
  const points = [
    ...times(40, () => [logUniform(2, 40), logUniform(1e-3, 1e6)]),
    ...times(10, () => uniform(200, 1000)).map((n) => [n, n * uniform(0.3, 0.5)]),
    ...times(20, () => [uniform(2, 12), uniform(-20, 0)]),
    ...times(12, () => [uniform(2, 12), Math.floor(uniform(-20, 0)) + 0.5 + logUniform(1e-12, 0.1)]),
    [4, -10.5],
  ];
  return points.map(([order, x]) => ({ n: Math.round(order), x, polygamma: special.polygamma(Math.round(order), x) }));
}

/** The tables of the Bessel, zeta and polygamma functions. */
export const besselAndZetaTables: Table[] = Object.entries({
  bessel: ordinaryRows,
  "modified-bessel": modifiedRows,
  zeta: zetaRows,
  "hurwitz-zeta": hurwitzRows,
  polygamma: polygammaRows,
}).map(([name, rows]) => ({ package: "special-functions", name, rows }));
