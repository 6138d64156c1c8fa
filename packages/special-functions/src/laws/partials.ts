/** From lists of partial derivatives to what gradient functions give, and from a law's own score to such lists. */
import { type Distribution, familyOf, intervalOf, type Numbers, wrongType } from "@dist/core";
import { type Combination, combinationOf } from "./combination";

/**
 * The names of some partials, in order. One that stands for several partials has a length. If they are those of another
 * distribution, it has that one's layout as `part`, and if they are those of a list of distributions, it has `parts`.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export type Layout = readonly {
  readonly name: string;
  readonly length?: number;
  readonly part?: Layout;
  readonly parts?: readonly Layout[];
}[];

/** The number of partials in a layout. */
export function countOf(layout: Layout): number {
  return layout.reduce((sum, { length = 1 }) => sum + length, 0);
}

/** The partials of a combination: those of its parts, and then its own. The bounds and the shift of a count are whole. */
function combinedLayout(owner: string, d: Distribution, { name, params }: Combination<Distribution>): Layout {
  if (name === "Mixture") {
    const parts = params.components.map((component) => layoutOf(owner, component));
    return [
      { name: "components", length: countOf(parts.flat()), parts },
      { name: "weights", length: params.weights.length },
    ];
  }
  const part = layoutOf(owner, params.of);
  const own = "pmf" in d ? [] : name === "Affine" ? ["shift", "scale"] : ["low", "high"];
  return [{ name: "of", length: countOf(part), part }, ...own.map((each) => ({ name: each }))];
}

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
  const combination = described ? undefined : combinationOf(d);
  if (combination) return [...layout, ...combinedLayout(owner, d, combination)];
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
  const count = countOf(layout);
  const rowAt = (x: number, result: number): number[] => {
    const partials = Number.isNaN(result) ? undefined : partialsAt(x, result);
    const row: number[] = [];
    // Adding 0 turns -0 into 0.
    for (let j = 0; j < count; j++) row.push(partials ? (partials[j] ?? 0) + 0 : NaN);
    return row;
  };
  if (typeof input === "number") {
    return named(layout, { value }, rowAt(input, value as number), (part) => Float64Array.from(part));
  }
  const columns = Array.from({ length: count }, () => new Float64Array(input.length));
  for (let i = 0; i < input.length; i++) {
    const row = rowAt(input[i], (value as Float64Array)[i]);
    for (let j = 0; j < count; j++) columns[j][i] = row[j];
  }
  return named(layout, { value }, columns, (part) => part);
}

/** Adds the items to `result` under the layout's names. `group` makes the array of a parameter that is an array. */
export function named<Item>(
  layout: Layout,
  result: Record<string, unknown>,
  items: Item[],
  group: (part: Item[]) => unknown,
): object {
  let index = 0;
  for (const entry of layout) {
    const { name, length } = entry;
    result[name] = length === undefined ? items[index] : nested(entry, items.slice(index, index + length), group);
    index += length ?? 1;
  }
  return result;
}

/** The items of an entry that has several. */
function nested<Item>({ part, parts }: Layout[number], items: Item[], group: (part: Item[]) => unknown): unknown {
  if (part) return named(part, {}, items, group);
  return parts ? parts.map((each) => named(each, {}, items.splice(0, countOf(each)), group)) : group(items);
}
