import { ConvergenceError } from "@dist/core";
import type { BigFloat } from "../precision/big-float";
import type { Workspace } from "./tail";

const MAX_TERMS = 1_000_000;

const exhausted = (what: string): Error => new ConvergenceError(`A reference ${what} did not converge`);

/** 1 + r(1) + r(1) r(2) + …, for positive ratios r. */
export function sumRatios({ hp, goal }: Workspace, ratio: (n: number) => BigFloat): BigFloat {
  let term = hp(1);
  let sum = term;
  for (let n = 1; n < MAX_TERMS; n++) {
    term = term.mul(ratio(n));
    sum = sum.add(term);
    if (term.exponent < sum.exponent - goal) return sum;
  }
  throw exhausted("series");
}

/** b₀ + a₁ / (b₁ + a₂ / (b₂ + …)) by Lentz's method, where no partial denominator vanishes. */
export function fraction({ hp, goal }: Workspace, b0: BigFloat, term: (n: number) => [BigFloat, BigFloat]): BigFloat {
  const one = hp(1);
  let [value, c, d] = [b0, b0, hp(0)];
  let settled = 0;
  for (let n = 1; n < MAX_TERMS; n++) {
    const [a, b] = term(n);
    c = b.add(a.div(c));
    d = one.div(b.add(a.mul(d)));
    const factor = c.mul(d);
    value = value.mul(factor);
    // Odd and even steps can differ greatly in size, so both must be negligible.
    settled = factor.sub(one).exponent < -goal ? settled + 1 : 0;
    if (settled === 2) return value;
  }
  throw exhausted("continued fraction");
}

/** The equation (p₀ + p₁s + p₂s²) f′(t + s) = (q₀ + q₁s) f(t + s) of a density about a point t. */
export interface DensityEquation {
  readonly p: readonly [BigFloat, BigFloat, BigFloat];
  readonly q: readonly [BigFloat, BigFloat];
}

/** f(t + h) and the integral of f over the step, for f(t) = 1, from the Taylor series that the equation gives. */
function taylorStep({ hp, goal }: Workspace, { p, q }: DensityEquation, h: BigFloat): [BigFloat, BigFloat] {
  const first = h.div(p[0]);
  const second = first.mul(h);
  const [q0, p1, q1, p2] = [q[0].mul(first), p[1].mul(first), q[1].mul(second), p[2].mul(second)];
  let [previous, term, end, mean] = [hp(0), hp(1), hp(1), hp(1)];
  for (let n = 0; n < MAX_TERMS; n++) {
    const next = term.mul(q0.sub(p1.mul(n))).add(previous.mul(q1.sub(p2.mul(n - 1))));
    [previous, term] = [term, next.div(n + 1)];
    end = end.add(term);
    mean = mean.add(term.div(n + 2));
    if (Math.max(previous.exponent, term.exponent) < end.exponent - goal) return [end, mean.mul(h.abs())];
  }
  throw exhausted("Taylor series");
}

/**
 * The integral of f(t) / f(x) from x away from the mode, for a sharply peaked log-concave density f. Its cost does not
 * grow with the shape, as that of the series and the fraction does near the mode.
 */
export function integrateTail(
  space: Workspace,
  x: BigFloat,
  upper: boolean,
  equationAt: (t: BigFloat) => DensityEquation,
): BigFloat {
  let [t, height, area] = [x, space.hp(1), space.hp(0)];
  for (let step = 0; step < MAX_TERMS; step++) {
    const equation = equationAt(t);
    const slope = equation.q[0].div(equation.p[0]);
    const curvature = equation.q[1].sub(slope.mul(equation.p[1])).div(equation.p[0]);
    // log f falls by at most 16 over a step, so the guard bits cover the cancellation in its series.
    const length = space.hp(16).div(slope.abs().add(curvature.abs().sqrt().mul(3)));
    const h = upper ? length : length.neg();
    const [end, integral] = taylorStep(space, equation, h);
    area = area.add(height.mul(integral));
    height = height.mul(end);
    t = t.add(h);
    if (height.exponent < -space.goal) return area;
  }
  throw exhausted("integral");
}

/** Whether a shape is so large, and z so near it, that `integrateTail` is the method to use. */
export function isNearSharpPeak({ goal }: Workspace, shape: BigFloat, z: BigFloat): boolean {
  return shape.gt(100 * goal) && z.gt(shape.mul(0.75)) && z.lt(shape.mul(1.5));
}

/** Whether the series is cheaper than the continued fraction, which crawls for z just above the shape. */
export function prefersSeries({ goal }: Workspace, shape: BigFloat, z: BigFloat): boolean {
  return z.sub(shape).lt(goal / 8);
}
