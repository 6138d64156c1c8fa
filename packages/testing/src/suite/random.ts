import { createRng } from "@dist/core";
import type { Draw } from "./types";

/** The draws that `randomParams` gets. */
export function createDraw(seed: number): Draw {
  const random = createRng(seed);
  const uniform = (low: number, high: number): number => low + (high - low) * random();
  return {
    uniform,
    logUniform: (low, high) => Math.min(Math.max(Math.exp(uniform(Math.log(low), Math.log(high))), low), high),
    oneOf: (...values) => values[Math.floor(random() * values.length)],
  };
}
