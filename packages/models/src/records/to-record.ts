import { givenOf, wrongType } from "@dist/core/internal";
import type { DistributionRecord, Saveable, StoredPart, StoredValue } from "./format";
import { ComponentCount, isPlainObject, isSaveable, MAX_VALUE_DEPTH, VERSION } from "./format";

/** Gives the place in the record of a distribution that is a parameter of another. */
type PlaceOf = (part: Saveable) => number;

/** JSON would turn an infinity or NaN into null, and -0 into 0. */
function storeNumber(value: number): StoredValue {
  if (Object.is(value, -0)) return { number: "-0" };
  return Number.isFinite(value) ? value : { number: String(value) };
}

function storeFields(fields: object, path: string, placeOf: PlaceOf, depth: number): Record<string, StoredValue> {
  const stated = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(stated.map(([name, value]) => [name, store(value, `${path}${name}`, placeOf, depth)]));
}

function store(value: unknown, path: string, placeOf: PlaceOf, depth: number): StoredValue {
  if (typeof value === "number") return storeNumber(value);
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (isSaveable(value)) return { part: placeOf(value) };
  if (depth === MAX_VALUE_DEPTH) throw new TypeError(`toRecord: ${path} is nested more than ${depth} deep`);
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    return Array.from(value as ArrayLike<unknown>, (element, i) =>
      typeof element === "number" ? storeNumber(element) : store(element, `${path}[${i}]`, placeOf, depth + 1),
    );
  }
  if (isPlainObject(value)) return { object: storeFields(value, `${path}.`, placeOf, depth + 1) };
  throw wrongType("toRecord", path, "plain data or a distribution", value);
}

function storePart({ name, params, policy }: Saveable, placeOf: PlaceOf): StoredPart {
  const stored = storeFields(givenOf(params), `${name}'s `, placeOf, 0);
  return { family: name, names: Object.keys(stored), params: stored, policy: policy ? { ...policy } : null };
}

/**
 * A distribution as plain JSON data, from which `fromRecord` builds it again to the last bit, with its policy. A part
 * that the model uses several times is written once. A parameter such as a function is a `TypeError`.
 */
export function toRecord(distribution: { readonly name: string; readonly params: object }): DistributionRecord {
  if (!isSaveable(distribution)) {
    const expected = "a distribution object, such as the distribution in the result of a fit";
    throw wrongType("toRecord", "the argument", expected, distribution);
  }
  const parts: StoredPart[] = [];
  const places = new Map<Saveable, number>();
  const postponed = new Set<Saveable>();
  const components = new ComponentCount("toRecord");
  // The walk has a stack of its own, because a model can be nested far deeper than calls can.
  const stack: Saveable[] = [distribution];
  while (stack.length > 0) {
    const current = stack.pop() as Saveable;
    if (places.has(current)) continue;
    const used: Saveable[] = [];
    const part = storePart(current, (inner) => {
      used.push(inner);
      return places.get(inner) ?? NaN;
    });
    const missing = used.filter((inner) => !places.has(inner));
    if (missing.length === 0) {
      for (const inner of used) components.add(inner);
      places.set(current, parts.push(part) - 1);
    } else {
      if (postponed.has(current)) throw new TypeError(`toRecord: ${current.name} is among its own parameters`);
      postponed.add(current);
      stack.push(current);
      for (const inner of missing.reverse()) stack.push(inner);
    }
  }
  return { version: VERSION, root: parts.length - 1, parts };
}
