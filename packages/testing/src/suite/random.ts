import type { Draw } from "./types";

/** Seeded uniforms on [0, 1), as the plain function that every sampler accepts. */
export function uniforms(seed: number): () => number {
  let state = seed;
  const word = (): number => {
    state = (state + 0x9e3779b9) | 0;
    const a = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
    return (b ^ (b >>> 16)) >>> 0;
  };
  return () => ((word() >>> 11) * 2 ** 32 + word()) / 2 ** 53;
}

/** The draws that `randomParams` gets. */
export function createDraw(seed: number): Draw {
  const random = uniforms(seed);
  const uniform = (low: number, high: number): number => low + (high - low) * random();
  return {
    uniform,
    logUniform: (low, high) => Math.min(Math.max(Math.exp(uniform(Math.log(low), Math.log(high))), low), high),
    oneOf: (...values) => values[Math.floor(random() * values.length)],
  };
}
