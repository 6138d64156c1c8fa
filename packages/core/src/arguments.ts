import { mustBe } from "./domains";
import { DomainError } from "./errors";

/** The most draws that one call makes: 16 GiB of doubles. */
const MAX_DRAWS = 2147483647;

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (isArrayLike(value)) return "an array";
  if (isPromise(value)) return "a promise (await it first)";
  const kind = kindOf(value);
  return kind === "Object" ? "an object" : `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** "Map", "Date" and so on for a built-in object of any realm, and "Object" for a literal or an ordinary instance. */
function kindOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

function isPromise(value: object): boolean {
  return typeof (value as { then?: unknown }).then === "function";
}

/**
 * Whether an object holds its contents as properties. A `Map`, a promise or a `URLSearchParams` does not, and would
 * pass for an empty record. An object of any other special kind is accepted if it has one of the `names`.
 */
function isRecord(value: unknown, names: readonly string[]): value is object {
  if (typeof value !== "object" || value === null || isArrayLike(value) || isPromise(value)) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) return true;
  const isCollection = typeof (value as { has?: unknown }).has === "function" && Symbol.iterator in value;
  // The size of a collection is its own, though a parameter may have that name too.
  if (names.some((name) => name in value && !(isCollection && name === "size"))) return true;
  return !isCollection && ["Object", "Module"].includes(kindOf(value));
}

/** The error for an argument of `owner` that is not of the `expected` kind. */
export function wrongType(owner: string, name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${owner}: ${mustBe(name, expected, describe(value))}`);
}

/** Whether `value` is an object with a whole-number length. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && Number.isInteger((value as ArrayLike<unknown>).length);
}

/** Whether `value` is a `Float64Array`, from this realm or another. */
export function isFloat64Array(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && (value as Float64Array)[Symbol.toStringTag] === "Float64Array";
}

/** Throws a `TypeError` unless `record` is an object of named values, whose keys are all among `names`. */
export function checkNames(owner: string, what: string, record: unknown, names: readonly string[]): void {
  if (!isRecord(record, names)) throw wrongType(owner, what, `an object such as { ${names.join(", ")} }`, record);
  for (const key in record) {
    if (!names.includes(key)) throw new TypeError(`${owner}: unknown name "${key}"; the names are ${names.join(", ")}`);
  }
}

/** `value` if it is a number, else a `TypeError`. */
export function readNumber(owner: string, name: string, value: unknown): number {
  if (typeof value !== "number") throw wrongType(owner, name, "a number", value);
  return value;
}

/** `values` if it is an array-like of numbers, else a `TypeError` that names the first bad index. */
export function readArray(owner: string, name: string, values: unknown): ArrayLike<number> {
  if (isFloat64Array(values)) return values;
  if (!isArrayLike(values)) throw wrongType(owner, name, "a number or an array of numbers", values);
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] !== "number") throw wrongType(owner, `${name}[${i}]`, "a number", values[i]);
  }
  return values as ArrayLike<number>;
}

/** `value` if it is one of `choices`, the first choice if it is undefined, else a `TypeError` that lists them. */
export function readChoice<Choice>(owner: string, name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (value === undefined) return choices[0];
  if (choices.includes(value as Choice)) return value as Choice;
  throw wrongType(owner, name, `one of ${choices.map(describe).join(", ")}`, value);
}

/** `params` if it holds numbers under all the `required` names and some `optional` ones, else a `TypeError`. */
export function readParameters<Params extends object>(
  owner: string,
  params: Params,
  required: readonly (keyof Params & string)[],
  optional: readonly (keyof Params & string)[] = [],
): Params {
  checkNames(owner, "the parameters", params, [...required, ...optional]);
  for (const name of required) readNumber(owner, name, params[name]);
  for (const name of optional) if (params[name] !== undefined) readNumber(owner, name, params[name]);
  return params;
}

/** `out` if it is a `Float64Array` of this length, else a `TypeError` or a `RangeError`. */
export function readOut(owner: string, out: unknown, length: number): Float64Array {
  if (!isFloat64Array(out)) throw wrongType(owner, "out", "a Float64Array", out);
  if (out.length === length) return out;
  throw new RangeError(`${owner}: ${mustBe("the length of out", `${length}`, out.length)}`);
}

/** `n`, if it is a number of draws: a whole number from 0 to 2^31 - 1. */
export function readDrawCount(owner: string, n: unknown): number {
  const count = readNumber(owner, "n", n);
  if (Number.isInteger(count) && count >= 0 && count <= MAX_DRAWS) return count;
  throw new DomainError(`${owner}: ${mustBe("n", `a whole number from 0 to ${MAX_DRAWS}`, count)}`);
}
