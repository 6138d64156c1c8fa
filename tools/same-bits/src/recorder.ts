/** How many numbers each named result held, and a hash of their bits. */
export type Digests = Record<string, [count: number, hash: string]>;

const bits = new DataView(new ArrayBuffer(8));

/** Every number inside a result. Order is that of its elements and properties. */
function* numbersIn(value: unknown): Generator<number> {
  if (typeof value === "number") yield value;
  else if (value instanceof Float64Array) yield* value;
  else if (typeof value === "object" && value !== null) for (const part of Object.values(value)) yield* numbersIn(part);
}

/** Hashes a result. Each step is invertible, so a change to any one word always shows. All NaNs count as the same. */
export function digest(result: unknown): Digests[string] {
  let count = 0;
  let hash = 0;
  for (const value of numbersIn(result)) {
    if (Number.isNaN(value)) bits.setBigUint64(0, 0x7ff8n << 48n);
    else bits.setFloat64(0, value);
    for (const offset of [0, 4]) {
      hash = Math.imul(hash ^ bits.getInt32(offset), 0x9e3779b1) + 1;
      hash ^= hash >>> 15;
    }
    count++;
  }
  return [count, (hash >>> 0).toString(16)];
}

/** Collects the digests of named results. */
export class Recorder {
  readonly digests: Digests = {};

  /** Keeps a result's digest, and hands the result on. One with no finite number would show nothing, and is refused. */
  record<Result>(label: string, result: Result): Result {
    if (label in this.digests) throw new Error(`${label} was recorded twice`);
    this.digests[label] = digest(result);
    for (const value of numbersIn(result)) if (Number.isFinite(value)) return result;
    throw new Error(`${label} gave no finite number`);
  }
}
