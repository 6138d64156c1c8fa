/** The integrals over the whole line of two analytic functions that share a hump: those of a tail and of its density. */

import { integrate } from "@dist/core";
import { TrapezoidSum, walkOutwards } from "@dist/special-functions/internal";
import { expm1 } from "@dist/special-functions/kernels";

/** One value for a tail and one for the density. */
export type Pair<Value> = Readonly<Record<"tail" | "density", Value>>;

/** From `edge` outwards, the integrands are plain exponentials that fall at these rates. */
export interface Flank {
  readonly edge: number;
  readonly rates: Pair<number>;
}

/** Two positive integrands that are 1 at 0, which is near their peak. */
export interface Hump {
  heightsAt(offset: number): Pair<number>;
  /** The width of the peak, at most 1. */
  readonly width: number;
  readonly left: Flank;
  readonly right: Flank;
  /** The relative noise of the heights in eps, where that is above 1. */
  readonly noise: number;
}

const NEGLIGIBLE = 1e-17;

/** The trapezoid rule's spacing at a narrow peak, in widths, and at a broad one. */
const SPACING = 0.35;
const MAX_SPACING = 0.12;

/** The spacing grows by a factor e over this many nodes, and the rule gives up after so many on one side. */
const NODES_TO_SPREAD = 24;
const MAX_NODES = 200;

/** The odd and the even nodes are two rules of twice the spacing. If they agree so well, both together are exact. */
const AGREEMENT = 1e-11;

/** The first panels are so many widths long, and each ends so many times as far out as the last. */
const FIRST_PANEL = 4.5;
const GROWTH = 2.2;

/** The quadrature may stop at this many times its usual change: the integrands are analytic, so it errs by far less. */
const SLACK = 100;

/** Whether all that lies beyond an offset counts for nothing. */
function isSpent({ tail, density }: Pair<number>, offset: number, { rates }: Flank, width: number): boolean {
  return (tail + density) * (Math.abs(offset) + 1 / rates.tail) < NEGLIGIBLE * width;
}

/** The trapezoid rule in t, where the offset is a multiple of sinh t; or nothing, if the hump does not suit it. */
function byTrapezoids({ heightsAt, width, left, right }: Hump): Pair<number> | undefined {
  const spacing = 1 / (1 / (SPACING * width) + 1 / MAX_SPACING);
  const [tail, density] = [new TrapezoidSum(spacing), new TrapezoidSum(spacing)];
  tail.add(0, 1);
  density.add(0, 1);
  for (const flank of [left, right]) {
    let isComplete = false;
    const addNode = (index: number): boolean => {
      const rise = expm1(index / NODES_TO_SPREAD);
      const sinh = 0.5 * (rise + rise / (1 + rise));
      const cosh = 1 + (rise - sinh);
      const offset = Math.sign(flank.edge) * spacing * NODES_TO_SPREAD * sinh;
      if (index > MAX_NODES || offset / flank.edge > 1) return false;
      const heights = heightsAt(offset);
      tail.add(index, cosh * heights.tail);
      density.add(index, cosh * heights.density);
      isComplete = isSpent(heights, offset, flank, width);
      return !isComplete;
    };
    walkOutwards(addNode, 1, 1, MAX_NODES + 1, "the K-prime integral");
    if (!isComplete) return undefined;
  }
  const isAccurate = tail.errorEstimate() < AGREEMENT && density.errorEstimate() < AGREEMENT;
  return isAccurate ? { tail: tail.integral().high, density: density.integral().high } : undefined;
}

/** The ends of ever longer panels, from the peak outwards. */
function panelEnds({ heightsAt, width }: Hump, flank: Flank): number[] {
  const ends: number[] = [];
  for (let offset = Math.sign(flank.edge) * FIRST_PANEL * width; offset / flank.edge < 1; offset *= GROWTH) {
    ends.push(offset);
    if (isSpent(heightsAt(offset), offset, flank, width)) return ends;
  }
  return [...ends, flank.edge];
}

function byPanels(hump: Hump): Pair<number> {
  // The two integrals have nearly the same panels, so they share their nodes.
  const known = new Map<number, Pair<number>>();
  const heightsAt = (offset: number): Pair<number> => {
    const heights = known.get(offset) ?? hump.heightsAt(offset);
    known.set(offset, heights);
    return heights;
  };
  const points = [...panelEnds(hump, hump.left).reverse(), 0, ...panelEnds(hump, hump.right)];
  const options = { scale: hump.width * (SLACK + 10 * hump.noise), within: [-Infinity, Infinity] } as const;
  const integral = (name: "tail" | "density"): number =>
    heightsAt(points[0])[name] / hump.left.rates[name] +
    heightsAt(points[points.length - 1])[name] / hump.right.rates[name] +
    integrate((offset, length) => length * heightsAt(offset)[name], points, options);
  return { tail: integral("tail"), density: integral("density") };
}

/** Both integrals. The fixed rule takes a quarter of the nodes, but cannot follow a cliff beside a long slope. */
export function integrateHump(hump: Hump): Pair<number> {
  return byTrapezoids(hump) ?? byPanels(hump);
}
