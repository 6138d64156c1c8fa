import type { Trial } from "./entry";
import { anyPositive, anyReal, sets } from "./shorthand";

/** The table and the suite of a closed-form law that has only a location and a scale. */
export const LOCATION_SCALE_TRIAL: Trial<{ location?: number; scale?: number }> = {
  table: {
    // biome-ignore format: one line for ordinary parameters, and one for extreme ones
    cases: sets(["location", "scale"],
      [0, 1], [0, 0.3], [100, 15], [-2.7, 0.011], [-4.1e-7, 6.3e5],
      [1e9, 0.37], [3e-300, 7e-301], [0, 3e-310], [-2e300, 9e299],
    ),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{}, { location: 100, scale: 15 }, { location: -3e-50, scale: 7e-51 }],
    extremes: sets(["location", "scale"], [1e12, 1], [0, 1e-310], [-1e300, 1e305]),
    randomParams: (draw) => ({ location: anyReal(draw), scale: anyPositive(draw) }),
    runs: 50,
  },
};
