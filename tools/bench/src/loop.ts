import type { Call } from "./family";

/** Fills `out` from one index up to another. Storing each result keeps the compiler from dropping the call. */
export type Loop = (out: Float64Array, from: number, to: number) => void;

let compiled = 0;

/**
 * A loop of its own for a call, whose first arguments come from `columns`. A loop shared between contestants would
 * inline the first and slow the rest. V8 shares type feedback between equal sources, hence the serial number.
 */
export function compileLoop({ target, method, args }: Call, columns: readonly Float64Array[]): Loop {
  const columnNames = columns.map((_, i) => `column${i}`);
  const argNames = args.map((_, i) => `arg${i}`);
  const list = [...columnNames.map((name) => `${name}[i]`), ...argNames];
  const source = `return function loop${compiled++}(out, from, to) {
    for (let i = from; i < to; i++) out[i] = target.${method}(${list.join(", ")});
  }`;
  return new Function("target", ...columnNames, ...argNames, source)(target, ...columns, ...args);
}

/** The first results of a loop. */
export function firstResults(loop: Loop, count: number): Float64Array {
  const out = new Float64Array(count);
  loop(out, 0, count);
  return out;
}
