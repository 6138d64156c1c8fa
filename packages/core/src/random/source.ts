import { wrongType } from "../arguments";
import type { Law } from "../law";

/** Any function that gives uniform numbers in [0, 1): a `createRng` generator, `Math.random`, a d3-random source. */
export type UniformSource = () => number;

/** Under this key a generator carries its source, so that samplers skip the call through the function. */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for("@dist/core/source");

/** Half the spacing of the uniforms. It stands in for 0. */
const TINY = 1 / 18014398509481984;

/** What samplers draw from. One class serves our generator and foreign ones, so that its calls stay monomorphic. */
export class RandomSource {
  constructor(
    /** @internal The four words of xoshiro128** (Blackman and Vigna, 2021). */
    readonly state: Int32Array,
    /** @internal The user's generator, if it is not one of ours. */
    readonly foreign?: UniformSource,
  ) {}

  /** A uniform number strictly between 0 and 1. */
  uniform(): number {
    if (this.foreign !== undefined) return checkedUniform(this.foreign);
    // Two steps of the generator at once: 27 bits from the first, and 26 from the second.
    const { state } = this;
    const first = state[1];
    let c = state[2] ^ state[0];
    let d = state[3] ^ first;
    const a = state[0] ^ d;
    const b = first ^ c;
    c ^= (first << 9) ^ a;
    d = ((d << 11) | (d >>> 21)) ^ b;
    state[0] = a ^ d;
    state[1] = b ^ c;
    state[2] = c ^ (b << 9);
    state[3] = (d << 11) | (d >>> 21);
    const high = (((first * 640) | ((first * 5) >>> 25)) * 9) >>> 5;
    const low = (((b * 640) | ((b * 5) >>> 25)) * 9) >>> 6;
    // Both quotients and their sum are exact. V8 would add two whole numbers as integers, and convert twice more.
    return (high | low) === 0 ? TINY : high / 134217728 + low / 9007199254740992;
  }
}

function checkedUniform(foreign: UniformSource): number {
  const u = foreign();
  if (typeof u === "number" && u >= 0 && u < 1) return u || TINY;
  throw wrongType("rng", "each value", "a number in [0, 1)", u);
}

let unseeded: RandomSource | undefined;
let lastForeign: { rng: UniformSource; source: RandomSource } | undefined;

/** A state from `Math.random`, which engines seed from the system's entropy. */
export function randomState(): Int32Array {
  return Int32Array.from([1, 0, 0, 0], (oddBit) => (Math.random() * 4294967296) | oddBit);
}

/** The source behind a sampler's `rng` argument, or the shared unseeded one. */
export function sourceOf(owner: { readonly name: string }, rng: UniformSource | undefined): RandomSource {
  if (typeof rng === "function") return (rng as { [SOURCE]?: RandomSource })[SOURCE] ?? wrapForeign(rng);
  if (rng !== undefined) throw wrongType(owner.name, "rng", "a function, such as createRng(1)", rng);
  unseeded ??= new RandomSource(randomState());
  return unseeded;
}

function wrapForeign(rng: UniformSource): RandomSource {
  if (lastForeign?.rng !== rng) lastForeign = { rng, source: new RandomSource(new Int32Array(0), rng) };
  return lastForeign.source;
}

/** `out`, filled with draws from `law`. */
export function fillWithDraws(out: Float64Array, law: Law, source: RandomSource): Float64Array {
  if (law.fill) law.fill(out, source);
  else for (let i = 0; i < out.length; i++) out[i] = law.sample(source);
  return out;
}

/** Fills `out` with uniforms. Alone in a function, the loop gets the generator inlined, which saves 4 ns a value. */
export function fillWithUniforms(out: Float64Array, source: RandomSource): void {
  for (let i = 0; i < out.length; i++) out[i] = source.uniform();
}
