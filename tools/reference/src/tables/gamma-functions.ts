import { crossingZero, hp, type Inputs, type Row, special, times } from "@dist/catalogue/exact";
import type { BigFloat } from "@dist/testing";
import type { Table } from "../table";

const medium = hp.withBits(320);

/** ψ′ as a central difference of ψ, over a step far below the distance from any double to a pole. */
function trigamma(x: BigFloat): BigFloat {
  const step = x.abs().ldexp(-130);
  return x.add(step).digamma().sub(x.sub(step).digamma()).div(step.mul(2));
}

function gammaRow(x: number): Row {
  // Below zero, logGamma and digamma have roots without end, and are held to absolute error near them.
  const columns = (name: string, value: BigFloat): Row =>
    x < 0 ? crossingZero(name, value) : { [name]: value, [`${name}Condition`]: 1 };
  return {
    x,
    gamma: special.gamma(x),
    ...columns("logGamma", special.logGamma(x)),
    ...columns("digamma", medium(x).digamma()),
    trigamma: trigamma(medium(x)),
  };
}

function gammaArguments({ uniform, logUniform }: Inputs): number[] {
  const around = (centre: number): number[] => [-1, 1].map((side) => centre + side * logUniform(1e-13, 0.1));
  const digammaRoot = 1.4616321449683622;
  return [
    ...[5e-324, 3e-310, 6e-309, 0.5, 1, 1.5, digammaRoot, 2, 3, 23, 171, 171.62, 171.63, 2.5e305, 1.7e308],
    ...[1 - 2 ** -53, 1 + 2 ** -52, 2 - 2 ** -52, 2 + 2 ** -51, -3e-310, -0.5, -170.5, -177.5, -184.5, 0.5 - 2 ** 52],
    ...times(25, () => logUniform(1e-300, 1e-3)),
    ...times(80, () => logUniform(1e-3, 20)),
    ...times(50, () => uniform(10, 172)),
    ...times(25, () => logUniform(172, 1e18)),
    ...times(15, () => logUniform(1e18, 1e305)),
    ...times(5, () => [1, digammaRoot, 2].flatMap(around)).flat(),
    ...times(15, () => -logUniform(1e-300, 0.1)),
    ...times(60, () => uniform(-20, 0)),
    ...times(40, () => uniform(-185, -20)),
    ...times(15, () => uniform(0.01, 0.99) - Math.round(logUniform(200, 1e13))),
    ...[-1, -2, -3, -4, -10, -33, -100, -171].flatMap(around),
  ].filter((x) => x > 0 || !Number.isInteger(x));
}

function betaRows({ logUniform }: Inputs): Row[] {
  // biome-ignore format: the ranges of a and of b
  const ranges = [
    [0.01, 10, 0.01, 10], [1, 300, 1, 300], [1e-3, 30, 30, 1e9], [100, 1e15, 100, 1e15],
    [1e-300, 1e-3, 1e-300, 1e3], [1e-3, 3, 1e9, 1e300], [1e-300, 1e300, 1e-300, 1e300],
  ];
  const drawn = ranges.flatMap(([a0, a1, b0, b1]) => times(35, () => [logUniform(a0, a1), logUniform(b0, b1)]));
  const chosen = [
    [1, 1],
    [0.5, 0.5],
    [2, 3],
    [510, 510],
    [1e-310, 2],
    [1e300, 1e300],
    [1e300, 1],
  ];
  return [...chosen, ...drawn].map(([a, b]) => {
    return { a, b, beta: special.beta(a, b), ...crossingZero("logBeta", special.logBeta(a, b)) };
  });
}

const logFactorial = (n: BigFloat): BigFloat => n.add(1).logGamma();

function factorialRows({ logUniform }: Inputs): Row[] {
  const ns = [...times(175, (n) => n), ...times(30, () => Math.round(logUniform(175, 1e18))), 1e100, 1e300];
  return ns.map((n) => ({ n, factorial: special.gamma(hp(n).add(1)), logFactorial: special.logGamma(hp(n).add(1)) }));
}

function chooseRows({ logUniform, uniform }: Inputs): Row[] {
  const pairs = [
    ...[
      [0, 0],
      [7, 0],
      [7, 7],
      [56, 28],
      [67, 33],
      [1029, 514],
      [1030, 515],
      [2 ** 53 - 1, 2 ** 53 - 3],
      [1e300, 1],
    ],
    ...times(100, () => logUniform(2, 1100)).map((n) => [n, n * uniform(0, 1)]),
    ...times(50, () => [logUniform(100, 1e15), logUniform(1, 60)]),
    ...times(40, () => logUniform(1e3, 9e15)).map((n) => [n, n * uniform(0, 1)]),
    ...times(15, () => [logUniform(1e16, 1e300), logUniform(1, 1e6)]),
  ];
  return pairs.map((pair) => {
    const [n, k] = pair.map(Math.round);
    const logChoose = logFactorial(hp(n))
      .sub(logFactorial(hp(k)))
      .sub(logFactorial(hp(n).sub(k)));
    return { n, k, choose: logChoose.exp(), logChoose };
  });
}

/** The tables of the gamma functions. */
export const gammaFunctionTables: Table[] = [
  { package: "special-functions", name: "gamma-function", rows: (inputs) => gammaArguments(inputs).map(gammaRow) },
  { package: "special-functions", name: "beta-function", rows: betaRows },
  { package: "special-functions", name: "factorial", rows: factorialRows },
  { package: "special-functions", name: "choose", rows: chooseRows },
];
