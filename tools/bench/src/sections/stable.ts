import { dstable, pstable, Stable } from "@dist/continuous";
import { createRng } from "@dist/core";
import { OURS } from "../contestants";
import { formatTime } from "../format";
import { type InferenceRow, raceRow } from "../inference/race";
import type { Section } from "./section";

const POINTS = 100;

/** The target for the speed-up over SciPy. */
const SPEED_UP = 10;

/** With a spread, each point has its own α, up to that much higher, so that none finds the panels of another. */
const CASES = [
  { method: "pdf", alpha: 1.5, beta: 0.5, spread: 0 },
  { method: "cdf", alpha: 1.5, beta: 0.5, spread: 0 },
  { method: "cdf", alpha: 0.6, beta: 0, spread: 0 },
  { method: "cdf", alpha: 1, beta: 1, spread: 0 },
  { method: "pdf", alpha: 1.3, beta: 0.5, spread: 0.5 },
  { method: "cdf", alpha: 1.3, beta: 0.5, spread: 0.5 },
] as const;

function rowOf({ method, alpha, beta, spread }: (typeof CASES)[number]): InferenceRow {
  const ours = (x: Float64Array, alphas: Float64Array): Float64Array =>
    method === "pdf" ? dstable(x, alphas, { beta }) : pstable(x, alphas, { beta });
  return {
    label: `${method}, α = ${spread ? `${alpha} to ${alpha + spread}, new at each point` : alpha}, β = ${beta}`,
    data: () => ({
      x: new Stable({ alpha, beta }).sampleMany(POINTS, createRng(1)),
      alpha: Float64Array.from({ length: POINTS }, (_, i) => alpha + (spread * i) / POINTS),
    }),
    ours: (data) => () => {
      // Another law comes first, so that each run pays for its own panels.
      dstable(0, 1.1);
      return ours(data.x, data.alpha).reduce((sum, value) => sum + value);
    },
    inSciPy: { work: `stats.levy_stable.${method}(x, alpha, ${beta}).sum()` },
  };
}

/** The stable density and cdf, against SciPy's `levy_stable`. */
export const stableSection: Section = {
  name: "stable",
  title: `Stable distributions: the time for each of ${POINTS} points`,
  tables({ budget }) {
    const rows = CASES.map(rowOf).map((row) => {
      const [ours, , theirs] = raceRow(row, budget);
      const start = [row.label, formatTime(ours.nanoseconds / POINTS)];
      if (!theirs) return [...start, "–", "–", "–", "–"];
      const speedUp = theirs.nanoseconds / ours.nanoseconds;
      return [
        ...start,
        formatTime(theirs.nanoseconds / POINTS),
        Math.abs(theirs.answer / ours.answer - 1).toExponential(0),
        `${speedUp.toFixed(2)}×`,
        `${SPEED_UP}×, ${speedUp >= SPEED_UP ? "met" : "missed"}`,
      ];
    });
    return [[["", OURS, "SciPy", "Relative difference", "Speed-up", "Target"], ...rows]];
  },
};
