import { readNumber, wrongType } from "../arguments";
import { finite, mustBe } from "../domains";
import { DomainError } from "../errors";
import { RandomSource, randomState, SOURCE } from "./source";

const ALGORITHM = "xoshiro128**";
const MAX_STREAMS = 1000000;

/** A generator's state as plain JSON. Every later release reads it, and continues with the same uniforms. */
export interface RngState {
  readonly version: 1;
  readonly algorithm: "xoshiro128**";
  /** Four unsigned 32-bit words, not all zero. */
  readonly state: readonly number[];
}

/** A seeded generator. Call it for a uniform number, or pass it to a sampler. Not for cryptography. */
export interface Rng {
  /** The next number, strictly between 0 and 1, with 53 random bits. */
  (): number;
  /** The present state, for `restoreRng`. `JSON.stringify(rng)` uses it. */
  toJSON(): RngState;
  /** A new, independent stream. This one moves on, so each call gives another. */
  split(): Rng;
  /** `count` new, independent streams, up to a million. */
  split(count: number): Rng[];
}

/** A bijection on 32-bit words in which every bit depends on every other (the constants are MurmurHash3's). */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** Hashes text to a state. Each step is invertible, so seeds that differ in one place never collide. */
function stateFromText(text: string): Int32Array {
  const state = Int32Array.of(text.length, 1, 2, 3);
  for (let i = 0; i < text.length + 12; i++) {
    const unit = i < text.length ? text.charCodeAt(i) : 0;
    state[(i + 1) & 3] += scramble((state[i & 3] ^ unit) + 0x9e3779b9);
  }
  if (state.every((word) => word === 0)) state[0] = 1;
  return state;
}

function rngFrom(state: Int32Array): Rng {
  const source = new RandomSource(state);
  // A child starts at a hashed point of the 2^128 cycle, so children can split again without meeting their cousins.
  const child = (): Rng => createRng(`${source.uniform()} ${source.uniform()} ${source.uniform()}`);
  const split = (count?: number): Rng | Rng[] => {
    if (count === undefined) return child();
    if (Number.isInteger(readNumber("split", "count", count)) && count >= 0 && count <= MAX_STREAMS) {
      return Array.from({ length: count }, child);
    }
    throw new DomainError(`split: ${mustBe("count", `a whole number from 0 to ${MAX_STREAMS}`, count)}`);
  };
  const toJSON = (): RngState => ({
    version: 1,
    algorithm: ALGORITHM,
    state: Array.from(state, (word) => word >>> 0),
  });
  return Object.assign(() => source.uniform(), { [SOURCE]: source, split, toJSON }) as Rng;
}

/** A generator from a finite number, a BigInt or any text; without a seed, a different one each time. */
export function createRng(seed?: number | bigint | string): Rng {
  if (seed === undefined) return rngFrom(randomState());
  if (!["number", "bigint", "string"].includes(typeof seed)) {
    throw wrongType("createRng", "seed", "a number, BigInt or string (restoreRng takes a saved state)", seed);
  }
  const problem = typeof seed === "number" && finite("seed", seed);
  if (problem) throw new DomainError(`createRng: ${problem}`);
  return rngFrom(stateFromText(String(seed)));
}

/** The generator that continues from a saved state, given as the object from `toJSON` or as its JSON text. */
export function restoreRng(saved: RngState | string): Rng {
  const { version, algorithm, state }: Partial<RngState> = (typeof saved === "string" ? parse(saved) : saved) ?? {};
  if (version !== 1) throw wrongType("restoreRng", "the state's version", "1", version);
  if (algorithm !== ALGORITHM) throw wrongType("restoreRng", "the state's algorithm", `"${ALGORITHM}"`, algorithm);
  const words = Array.isArray(state) ? Array.from(state) : [];
  const isWord = (word: unknown): boolean => typeof word === "number" && word === word >>> 0;
  if (words.length !== 4 || !words.every(isWord) || !words.some(Boolean)) {
    throw new TypeError("restoreRng: state must be four whole numbers from 0 to 2^32 - 1, not all zero");
  }
  return rngFrom(Int32Array.from(words));
}

function parse(text: string): RngState {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new TypeError(`restoreRng: the saved state is not JSON (${(cause as Error).message})`, { cause });
  }
}
