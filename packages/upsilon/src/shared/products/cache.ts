/**
 * A bounded cache for values of a transform, which later points reuse. It holds only values of pure functions, so no
 * result depends on it.
 */

/** Everything is dropped once this many values are held, which is about 8 MB. */
const MAX_HELD = 40000;

/** A group of memoised functions that share one limit on their size. */
export class Cache {
  private held = 0;
  private readonly memos: Map<unknown, unknown>[] = [];

  /** `compute`, but only once for each key. `cost` is about how many complex numbers a result is worth. */
  memo<Argument, Value>(
    compute: (argument: Argument) => Value,
    keyOf: (argument: Argument) => unknown,
    cost: number,
  ): (argument: Argument) => Value {
    const known = new Map<unknown, Value>();
    return (argument) => {
      const key = keyOf(argument);
      const value = known.get(key);
      if (value !== undefined) return value;
      if (this.held > MAX_HELD) {
        for (const memo of this.memos.splice(0)) memo.clear();
        this.held = 0;
      }
      const fresh = compute(argument);
      if (known.size === 0) this.memos.push(known);
      known.set(key, fresh);
      this.held += cost;
      return fresh;
    };
  }
}
