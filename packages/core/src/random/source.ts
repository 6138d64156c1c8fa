import { wrongType } from "../arguments";
import type { Law } from "../law";

/** Any function that gives uniform numbers in [0, 1): a `createRng` generator, `Math.random`, a d3-random source. */
export type UniformSource = () => number;

/** Under this key a generator carries its source, so that samplers skip the call through the function. */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for("@dist/core/source");

/** Uniforms are made this many at a time, which keeps the state in registers and lets `uniform` inline anywhere. */
const BLOCK = 64;

/** Half the spacing of the uniforms. It stands in for 0. */
const TINY = 1 / 18014398509481984;

/** Advances xoshiro128** (Blackman and Vigna, 2021) by `count` uniforms, each from 27 bits of one step and 26 of the next. */
function generate(state: Int32Array, block: Float64Array, count: number): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let i = 0; i < count; i++) {
    let bits = Math.imul(b, 5);
    const high = Math.imul((bits << 7) | (bits >>> 25), 9) >>> 5;
    c ^= a;
    d ^= b;
    bits = b << 9;
    b ^= c;
    a ^= d;
    c ^= bits ^ a;
    d = ((d << 11) | (d >>> 21)) ^ b;
    bits = Math.imul(b, 5);
    const low = Math.imul((bits << 7) | (bits >>> 25), 9) >>> 6;
    bits = b << 9;
    b ^= c;
    a ^= d;
    c ^= bits;
    d = (d << 11) | (d >>> 21);
    block[i] = (high | low) === 0 ? TINY : (high * 67108864 + low) / 9007199254740992;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

/** What samplers draw from. One class serves our generator and foreign ones, so that its calls always inline. */
export class RandomSource {
  private readonly block = new Float64Array(BLOCK);
  private next = BLOCK;
  private readonly blockStart = new Int32Array(4);

  constructor(
    private readonly state: Int32Array,
    private readonly foreign?: UniformSource,
  ) {}

  /** A uniform number strictly between 0 and 1. */
  uniform(): number {
    if (this.next === BLOCK) this.refill();
    return this.block[this.next++];
  }

  /** The generator's four words as they would be had no uniform been made ahead of its use. */
  position(): Int32Array {
    if (this.next === BLOCK) return this.state.slice();
    const state = this.blockStart.slice();
    generate(state, this.block, this.next);
    return state;
  }

  private refill(): void {
    const { foreign, state, blockStart } = this;
    if (foreign) {
      const u = foreign();
      if (!(typeof u === "number" && u >= 0 && u < 1)) throw wrongType("rng", "each value", "a number in [0, 1)", u);
      this.block[--this.next] = u || TINY;
      return;
    }
    for (let i = 0; i < 4; i++) blockStart[i] = state[i];
    generate(state, this.block, BLOCK);
    this.next = 0;
  }
}

let unseeded: RandomSource | undefined;
let lastForeign: { rng: UniformSource; source: RandomSource } | undefined;

/** A state from `Math.random`, which engines seed from the system's entropy. */
export function randomState(): Int32Array {
  return Int32Array.from([1, 0, 0, 0], (oddBit) => (Math.random() * 4294967296) | oddBit);
}

/** The source behind a sampler's `rng` argument, or the shared unseeded one. */
export function sourceOf(owner: string, rng: UniformSource | undefined): RandomSource {
  if (typeof rng === "function") return (rng as { [SOURCE]?: RandomSource })[SOURCE] ?? wrapForeign(rng);
  if (rng !== undefined) throw wrongType(owner, "rng", "a function, such as createRng(1)", rng);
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
