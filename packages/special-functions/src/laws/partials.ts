/** From lists of partial derivatives to what gradient functions give, and from a law's own score to such lists. */
import { type Distribution, familyOf, intervalOf, type Numbers, wrongType } from "@dist/core";

/**
 * The names of some partials, in order. One that stands for an array of partials has a length.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export type Layout = readonly { readonly name: string; readonly length?: number }[];

/**
 * The type of a parameter's partial, where a number's is `Value`. An array has one for each element.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export type PartialIn<Parameter, Value> = Parameter extends readonly number[]
  ? Value extends number
    ? Float64Array
    : Float64Array[]
  : Value;

/**
 * The `argument`, if any, and the real parameters of `d`. It throws a `TypeError` from `owner` if names clash.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function layoutOf(owner: string, d: Distribution, argument?: string): Layout {
  const described = familyOf(d)?.params;
  const layout: Layout[number][] = argument ? [{ name: argument }] : [];
  for (const [name, value] of Object.entries(d.params)) {
    const interval = described?.[name] ? intervalOf(described[name]) : { whole: false };
    if (!interval || interval.whole || !(typeof value === "number" || Array.isArray(value))) continue;
    if (name === "value" || name === argument) {
      throw new TypeError(`${owner}: the parameter "${name}" of ${d.name} has a name that the gradient itself uses`);
    }
    layout.push(typeof value === "number" ? { name } : { name, length: value.length });
  }
  return layout;
}

/**
 * The partials that a law gave by name, as one list. It throws a `TypeError` from `owner` if one is missing.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function partialsByName(owner: string, layout: Layout, given: Readonly<Record<string, Numbers>>): number[] {
  return layout.flatMap(({ name, length }) => {
    const partial = given?.[name];
    const list = length === undefined ? [partial] : Array.from((partial ?? []) as ArrayLike<number>);
    if (list.length === (length ?? 1) && list.every((element) => typeof element === "number")) return list;
    const expected = length === undefined ? "a number" : `an array of ${length} numbers`;
    throw wrongType(owner, `the law's partial in ${name}`, expected, partial);
  });
}

/**
 * `value` and the partials by name: numbers for one input, and columns for an array. `partialsAt` gives them in the
 * order of the layout, and any that it leaves out is 0. Where a value is NaN, it is not asked, and they are all NaN.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function tabulate(
  layout: Layout,
  input: Numbers,
  value: number | Float64Array,
  partialsAt: (input: number, value: number) => ArrayLike<number>,
): object {
  const count = layout.reduce((sum, { length = 1 }) => sum + length, 0);
  const rowAt = (x: number, result: number): number[] => {
    const partials = Number.isNaN(result) ? undefined : partialsAt(x, result);
    const row: number[] = [];
    // Adding 0 turns -0 into 0.
    for (let j = 0; j < count; j++) row.push(partials ? (partials[j] ?? 0) + 0 : NaN);
    return row;
  };
  if (typeof input === "number") {
    return named(layout, value, rowAt(input, value as number), (part) => Float64Array.from(part));
  }
  const columns = Array.from({ length: count }, () => new Float64Array(input.length));
  for (let i = 0; i < input.length; i++) {
    const row = rowAt(input[i], (value as Float64Array)[i]);
    for (let j = 0; j < count; j++) columns[j][i] = row[j];
  }
  return named(layout, value, columns, (part) => part);
}

function named<Item>(layout: Layout, value: unknown, items: Item[], group: (part: Item[]) => unknown): object {
  const result: Record<string, unknown> = { value };
  let index = 0;
  for (const { name, length } of layout) {
    result[name] = length === undefined ? items[index] : group(items.slice(index, index + length));
    index += length ?? 1;
  }
  return result;
}
