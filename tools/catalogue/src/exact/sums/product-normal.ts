/** A product of normals, by the trapezoid rule in the logarithm of the size of all its factors but the last. */
import type { BigFloat } from "@dist/testing";
import type { Law } from "../law";
import { BITS, hp } from "../precision";
import { lawFrom } from "./terms";

type Normal = Readonly<Record<"mean" | "sd", number>>;

/** The probabilities of the values e^(k STEP) and -e^(k STEP), by k. */
type Masses = Map<number, [positive: BigFloat, negative: BigFloat]>;

const real = hp.withBits(BITS);

/** Together these hold tails down to 1e-30, for means within 11 deviations of 0, and |x| from LEAST up. */
const STEP = 3 / 128;
const REACH = 18;
const LEAST = 0.01;

const largest = ({ mean, sd }: Normal): number => Math.abs(mean) + REACH * sd;

const densityAt = (z: BigFloat): BigFloat => z.square().div(-2).exp().div(real.pi.mul(2).sqrt());

function massesOf(normal: Normal, least: number): Masses {
  const masses: Masses = new Map();
  for (let k = Math.floor(Math.log(least) / STEP); k * STEP < Math.log(largest(normal)); k++) {
    const y = real(k * STEP).exp();
    const massAt = (value: BigFloat) =>
      densityAt(value.sub(normal.mean).div(normal.sd)).mul(y).mul(STEP).div(normal.sd);
    masses.set(k, [massAt(y), massAt(y.neg())]);
  }
  return masses;
}

function multiply(first: Masses, second: Masses, least: number): Masses {
  const masses: Masses = new Map();
  for (const [i, [a, b]] of first) {
    for (const [j, [c, d]] of second) {
      if ((i + j) * STEP < Math.log(least)) continue;
      const [same, opposite] = masses.get(i + j) ?? [real(0), real(0)];
      masses.set(i + j, [same.add(a.mul(c)).add(b.mul(d)), opposite.add(a.mul(d)).add(b.mul(c))]);
    }
  }
  return masses;
}

/** The law of a product of two or more normal variables. */
export function productNormalLaw([last, ...others]: readonly Normal[]): Law {
  const most = others.reduce((size, normal) => size * largest(normal), 1);
  const least = LEAST / largest(last);
  const masses = others
    .map((normal) => massesOf(normal, (least * largest(normal)) / most))
    .reduce((all, next, i) => multiply(all, next, i === others.length - 1 ? least : 0));
  return lawFrom([-Infinity, Infinity], (x) => {
    if (x.abs().lt(LEAST)) throw new Error(`${x} is too near 0 for the grid`);
    let [pdf, tail] = [real(0), real(0)];
    for (const [k, pair] of masses) {
      const y = real(k * STEP).exp();
      for (const [i, mass] of pair.entries()) {
        const z = real(x)
          .abs()
          .div(y)
          .sub(x.gt(0) === (i === 0) ? last.mean : -last.mean)
          .div(last.sd);
        if (z.gt(REACH)) continue;
        pdf = pdf.add(mass.mul(densityAt(z)).div(y));
        tail = tail.add(mass.mul(z.div(real(2).sqrt()).erfc()));
      }
    }
    return { pdf: pdf.div(last.sd), tail: tail.div(2), isUpper: x.gt(0) };
  });
}
