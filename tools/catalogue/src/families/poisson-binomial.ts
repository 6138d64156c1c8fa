import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { TABLED_SIZES } from "../exact/counted";
import { countsAround, medium } from "../exact/counts";
import { hp } from "../exact/index";
import { weightedLaw, weightedSummaries } from "../exact/weighted";
import { anyChance, control, each } from "../shorthand";

/** The coefficients of Π (1 − p + p z), one trial at a time. */
function masses(chances: readonly number[]): BigFloat[] {
  // The gradients are differences over the last bit of a chance, which may be as small as 1e-200.
  const real = chances.length > 10 ? medium : hp;
  let row = [real(1)];
  for (const p of chances) {
    const [before, q] = [row, real(1).sub(p)];
    row = [...before, real(0)].map((mass, k) => mass.mul(q).add(k > 0 ? before[k - 1].mul(p) : 0));
  }
  return row;
}

/** Chances spread evenly between 0 and 1, in no order. */
const scattered = (length: number): number[] => Array.from({ length }, (_, i) => (((i * 377) % 997) + 1) / 1000);

export default entry<{ p: readonly number[] }>({
  name: "PoissonBinomial",
  package: "discrete",
  group: "Counts",
  about: "The successes in independent trials that each have a chance of their own.",
  limits: "Up to 100,000 chances, each from 0 to 1.",
  page: "more-counts.md",
  r: { stem: "poisbinom", args: ({ p }) => [p] },
  elsewhere: { rPackage: "poibin::ppoibin(x, p)", scipy: "poisson_binom(p)" },

  law: ({ p }) => weightedLaw(masses(p)),
  summaries: ({ p }) => weightedSummaries(masses(p)),
  table: {
    cases: each(
      "p",
      [0.3],
      [0.1, 0.5, 0.85],
      [1e-200, 3e-9, 1e-150, 2e-30],
      [1 - 1e-15, 0.999, 1e-12, 0.4, 1 - 1e-9],
      scattered(10),
      scattered(60).map((p) => p * 1e-8),
      scattered(450),
    ),
    points({ p }, inputs, law) {
      const mean = p.reduce((sum, chance) => sum + chance);
      return countsAround(inputs, law, mean, mean / 3);
    },
  },
  suite: {
    ...TABLED_SIZES,
    budget: { max: 4, mean: 0.5 },
    examples: each("p", [0.1, 0.5, 0.85], [1, 0.2, 0, 0.7, 1], scattered(200)),
    extremes: each("p", [5e-324, 1e-300, 0.5, 1 - 2 ** -53], scattered(3000)),
    randomParams: (draw) => ({ p: scattered(draw.oneOf(1, 5, 40)).map(() => anyChance(draw)) }),
  },

  sameBits: each("p", [0.1, 0.5, 0.85], scattered(600)),
  plot: { view: [0, 5], curves: each("p", [0.1, 0.2, 0.3, 0.4, 0.5], [0.05, 0.5, 0.9, 0.95, 0.99]) },
  explorer: { x: 2, controls: { p: control.list(0.1, 0.5, 0.85, 0.3) } },
});
