import { BITS, hp, type Inputs, type Row, special, specialFor, times } from "@dist/catalogue/exact";
import type { BigFloat } from "@dist/testing";
import type { Table } from "../table";

const coarse = hp.withBits(BITS);

/** e^(x²) erfc(x). For large x it goes through erfc(x) = Q(1/2, x²), and then through DLMF 7.12.1's first term. */
function erfcx(x: number): BigFloat {
  const square = hp(x).square();
  if (x < 30) return square.exp().mul(special.erfc(x));
  if (x < 1e30) return square.add(specialFor(square).logGammaQ(0.5, square)).exp();
  return hp.pi.sqrt().mul(x).pow(-1);
}

/** Newton's method from 0. Both functions below are concave there, so it cannot fail to converge. */
function newton(stepAt: (x: BigFloat) => BigFloat): BigFloat {
  let x = coarse(0);
  for (let i = 0; i < 100; i++) {
    const step = stepAt(x);
    x = x.sub(step);
    if (step.exponent <= x.exponent - 100) return x;
  }
  throw new Error("Newton's method did not converge");
}

const erfSlope = (x: BigFloat): BigFloat => x.square().neg().exp().mul(2).div(coarse.pi.sqrt());

function erfInv(y: BigFloat): BigFloat {
  if (y.lt(0)) return erfInv(y.neg()).neg();
  if (y.le(0.5)) return newton((x) => x.erf().sub(coarse(y)).div(erfSlope(x)));
  const complement = coarse(hp(1).sub(y));
  return newton((x) => complement.div(x.erfc()).log().mul(x.erfc()).div(erfSlope(x)));
}

function forwardRows({ uniform, logUniform }: Inputs): Row[] {
  const xs = [
    ...[0, 5e-324, 3e-310, 0.5, 1, 26.5, 27.2, 27.3, -26.62, -26.63, 1e154, 1e308],
    ...times(20, () => logUniform(1e-300, 1e-3)),
    ...times(30, () => logUniform(1e-9, 0.5) * Math.sign(uniform(-1, 1))),
    ...times(120, () => uniform(-3, 7)),
    ...times(90, () => uniform(-27, 28)),
    ...times(30, () => logUniform(28, 1e10)),
    ...times(10, () => logUniform(1e10, 1e300)),
  ];
  return xs.map((x) => ({ x, erf: special.erf(x), erfc: special.erfc(x), erfcx: erfcx(x) }));
}

function inverseRows({ uniform, logUniform }: Inputs): Row[] {
  const ys = [
    ...[5e-324, 3e-310, 0.5, 1 - 2 ** -53, 1, 1 + 2 ** -52, 2 - 2 ** -52, 2 ** -53 - 1],
    ...times(40, () => logUniform(1e-308, 1e-20)),
    ...times(50, () => logUniform(1e-20, 0.1)),
    ...times(120, () => uniform(-1, 2)),
    ...times(25, () => 1 - logUniform(1e-15, 0.1)),
    ...times(15, () => 2 - logUniform(1e-15, 0.1)),
  ];
  return ys.map((y) => ({
    y,
    erfInv: Math.abs(y) < 1 ? erfInv(hp(y)) : NaN,
    erfcInv: y > 0 ? erfInv(hp(1).sub(y)) : NaN,
  }));
}

/** The tables of the error functions and their inverses. */
export const errorFunctionTables: Table[] = [
  { package: "special-functions", name: "erf", rows: forwardRows },
  { package: "special-functions", name: "erf-inverse", rows: inverseRows },
];
