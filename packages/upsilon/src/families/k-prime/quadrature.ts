/**
 * Integrates K-prime's two integrands, of the tail and of the density, over the whole line. They are analytic, share a
 * peak near 0, and end as exponentials. The trapezoid rule with a sinh change of variable is tried first. If its error
 * estimate is too large, the adaptive Gauss-Lobatto rule takes over.
 */

import { integrate } from "@dist/core";
import { TrapezoidSum, walkOutwards } from "@dist/special-functions/internal";
import { expm1 } from "@dist/special-functions/kernels";

/** One value for a tail and one for the density. */
export type Pair<Value> = Readonly<Record<"tail" | "density", Value>>;

/** From `edge` outwards, the integrands are plain exponentials that fall at these rates. */
export interface Asymptote {
  readonly edge: number;
  readonly rates: Pair<number>;
}

/** Two positive integrands that are 1 at 0, which is near their peak. */
export interface Integrands {
  valuesAt(offset: number): Pair<number>;
  /** The width of the peak, at most 1. */
  readonly width: number;
  readonly left: Asymptote;
  readonly right: Asymptote;
  /** The relative rounding error of their values in eps, where that is above 1. */
  readonly noise: number;
}

/** The range ends where the rest of the integral is below this share of the peak's area. */
const REST_TOLERANCE = 1e-17;

/** The trapezoid rule's step is `SPACING` times the width of a narrow peak, and at most `MAX_SPACING`. */
const SPACING = 0.35;
const MAX_SPACING = 0.12;

/** The spacing grows by a factor e over this many nodes, and the rule gives up after so many on one side. */
const NODES_TO_SPREAD = 24;
const MAX_NODES = 200;

/** The rule is accepted if its odd and even nodes agree to this share, since its error is then about the square. */
const AGREEMENT = 1e-11;

/** The first panels are so many widths long, and each ends so many times as far out as the last. */
const FIRST_PANEL = 4.5;
const GROWTH = 2.2;

/** The adaptive rule's tolerance is raised by this factor. For analytic integrands its estimate is very cautious. */
const SLACK = 100;

/** Whether the integrals beyond an offset are negligible, even if they decay no faster than the asymptote. */
function isRestNegligible(
  { tail, density }: Pair<number>,
  offset: number,
  { rates }: Asymptote,
  width: number,
): boolean {
  return (tail + density) * (Math.abs(offset) + 1 / rates.tail) < REST_TOLERANCE * width;
}

/** The trapezoid rule in t, where the offset is a multiple of sinh t; or nothing, if it does not converge. */
function byTrapezoids({ valuesAt, width, left, right }: Integrands): Pair<number> | undefined {
  const spacing = 1 / (1 / (SPACING * width) + 1 / MAX_SPACING);
  const [tail, density] = [new TrapezoidSum(spacing), new TrapezoidSum(spacing)];
  tail.add(0, 1);
  density.add(0, 1);
  for (const side of [left, right]) {
    let isComplete = false;
    const addNode = (index: number): boolean => {
      const rise = expm1(index / NODES_TO_SPREAD);
      const sinh = 0.5 * (rise + rise / (1 + rise));
      const cosh = 1 + (rise - sinh);
      const offset = Math.sign(side.edge) * spacing * NODES_TO_SPREAD * sinh;
      if (index > MAX_NODES || offset / side.edge > 1) return false;
      const values = valuesAt(offset);
      tail.add(index, cosh * values.tail);
      density.add(index, cosh * values.density);
      isComplete = isRestNegligible(values, offset, side, width);
      return !isComplete;
    };
    walkOutwards(addNode, 1, 1, MAX_NODES + 1, "the K-prime integral");
    if (!isComplete) return undefined;
  }
  const isAccurate = tail.errorEstimate() < AGREEMENT && density.errorEstimate() < AGREEMENT;
  return isAccurate ? { tail: tail.integral().high, density: density.integral().high } : undefined;
}

/** The ends of ever longer panels, from the peak outwards. */
function panelEnds({ valuesAt, width }: Integrands, side: Asymptote): number[] {
  const ends: number[] = [];
  for (let offset = Math.sign(side.edge) * FIRST_PANEL * width; offset / side.edge < 1; offset *= GROWTH) {
    ends.push(offset);
    if (isRestNegligible(valuesAt(offset), offset, side, width)) return ends;
  }
  return [...ends, side.edge];
}

/** The adaptive rule between the two edges, plus the integrals of the exponentials beyond them. */
function byPanels(integrands: Integrands): Pair<number> {
  // The two integrals have nearly the same panels, so they share their nodes.
  const known = new Map<number, Pair<number>>();
  const valuesAt = (offset: number): Pair<number> => {
    const values = known.get(offset) ?? integrands.valuesAt(offset);
    known.set(offset, values);
    return values;
  };
  const points = [...panelEnds(integrands, integrands.left).reverse(), 0, ...panelEnds(integrands, integrands.right)];
  const options = { scale: integrands.width * (SLACK + 10 * integrands.noise), within: [-Infinity, Infinity] } as const;
  const integral = (name: "tail" | "density"): number =>
    valuesAt(points[0])[name] / integrands.left.rates[name] +
    valuesAt(points[points.length - 1])[name] / integrands.right.rates[name] +
    integrate((offset, length) => length * valuesAt(offset)[name], points, options);
  return { tail: integral("tail"), density: integral("density") };
}

/** Both integrals. The trapezoid rule takes a quarter of the nodes, but fails on a sharp edge beside a long slope. */
export function integratePair(integrands: Integrands): Pair<number> {
  return byTrapezoids(integrands) ?? byPanels(integrands);
}
