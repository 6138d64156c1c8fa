import { type Distribution, DomainError, givenOf, type Policy, wrongType } from "@dist/core/internal";
import { type Families, FamilyIndex } from "./families";
import {
  ComponentCount,
  isPlainObject,
  isSaveable,
  MAX_VALUE_DEPTH,
  POLICY_KEYS,
  type Saveable,
  VERSION,
} from "./format";

const OWNER = "fromRecord";
const SPECIAL_NUMBERS: readonly unknown[] = ["Infinity", "-Infinity", "NaN", "-0"];

function damaged(path: string, expected: string, value: unknown): TypeError {
  return wrongType(`${OWNER}: the record is damaged`, path, expected, value);
}

/** `value`, if it is an object with no other keys than these. */
function readFields(value: unknown, path: string, names: readonly string[]): Record<string, unknown> {
  if (!isPlainObject(value)) throw damaged(path, `an object such as { ${names.join(", ")} }`, value);
  const stranger = Object.keys(value).find((key) => !names.includes(key));
  if (stranger !== undefined) throw damaged(`each key of ${path}`, `one of ${names.join(", ")}`, stranger);
  return value;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new TypeError(`${OWNER}: the record is damaged: it is not JSON`, { cause });
  }
}

/** Builds the parts of a record, in their order. */
class Reader {
  private readonly built: Saveable[] = [];
  private readonly components = new ComponentCount(OWNER);
  /** The arrays and objects of the present part. JSON cannot hold one twice, but `postMessage` can, at every level. */
  private readonly seen = new Set<object>();

  constructor(private readonly families: FamilyIndex) {}

  add(stored: unknown): void {
    const path = `parts[${this.built.length}]`;
    const { family, names, params, policy } = readFields(stored, path, ["family", "names", "params", "policy"]);
    if (typeof family !== "string") throw damaged(`${path}.family`, "a name", family);
    if (!Array.isArray(names) || names.findIndex((name) => typeof name !== "string") >= 0) {
      throw damaged(`${path}.names`, "an array of names", names);
    }
    this.seen.clear();
    const given = this.fields(params, `${path}.params`, 0);
    checkComplete(readFields(given, `${path}.params`, names), names, `${path}.params`);
    this.built.push(this.build(family, given, readPolicy(policy, `${path}.policy`), path));
  }

  /** The part at a place that the record gives. */
  partAt(place: unknown, path: string): Saveable {
    if (typeof place === "number" && this.built[place]) return this.built[place];
    throw damaged(path, `the place of a part, below ${this.built.length}`, place);
  }

  private build(family: string, params: object, policy: Policy | undefined, path: string): Saveable {
    try {
      const part = this.families.builderOf(family)(params as never, policy);
      if (!isSaveable(part) || part.name !== family) {
        throw new TypeError(`the class given for ${JSON.stringify(family)} builds a distribution of another name`);
      }
      checkKept(part, params);
      return part;
    } catch (cause) {
      if (!(cause instanceof TypeError || cause instanceof RangeError)) throw cause;
      const Kind = cause instanceof TypeError ? TypeError : DomainError;
      throw new Kind(`${OWNER}: ${path}: ${cause.message}`, { cause });
    }
  }

  private fields(stored: unknown, path: string, depth: number): Record<string, unknown> {
    if (!isPlainObject(stored)) throw damaged(path, "an object", stored);
    const entries = Object.entries(stored);
    return Object.fromEntries(entries.map(([name, value]) => [name, this.value(value, `${path}.${name}`, depth)]));
  }

  private value(stored: unknown, path: string, depth: number): unknown {
    if (stored === null || ["number", "string", "boolean"].includes(typeof stored)) return stored;
    if (Array.isArray(stored)) {
      this.enter(stored, path, depth);
      return Array.from(stored, (each, i) =>
        typeof each === "number" ? each : this.value(each, `${path}[${i}]`, depth + 1),
      );
    }
    const tagged = readFields(stored, path, ["number", "part", "object"]);
    const tags = Object.keys(tagged);
    if (tags.length !== 1) throw damaged(`the number of keys of ${path}`, "1", tags.length);
    if (tags[0] === "object") {
      this.enter(tagged, path, depth);
      return this.fields(tagged.object, path, depth + 1);
    }
    if (tags[0] === "number") {
      if (SPECIAL_NUMBERS.includes(tagged.number)) return Number(tagged.number);
      throw damaged(`${path}.number`, `one of ${SPECIAL_NUMBERS.join(", ")}`, tagged.number);
    }
    const part = this.partAt(tagged.part, `${path}.part`);
    this.components.add(part);
    return part;
  }

  private enter(container: object, path: string, depth: number): void {
    if (depth === MAX_VALUE_DEPTH) throw damaged(`the depth of ${path}`, `at most ${depth}`, depth + 1);
    if (this.seen.has(container)) throw new TypeError(`${OWNER}: the record is damaged: ${path} occurs in it twice`);
    this.seen.add(container);
  }
}

/** Throws if one of `names` is missing, so that no default stands in for something that the record has lost. */
function checkComplete(found: Record<string, unknown>, names: readonly string[], path: string): void {
  const lost = names.find((name) => !Object.hasOwn(found, name) || found[name] === undefined);
  if (lost !== undefined) throw new TypeError(`${OWNER}: the record is damaged: ${path}.${lost} is missing`);
}

function readPolicy(stored: unknown, path: string): Policy | undefined {
  if (stored === null) return undefined;
  if (!isPlainObject(stored)) throw damaged(path, "an object or null", stored);
  checkComplete(stored, POLICY_KEYS, path);
  return stored;
}

/** Throws if a class has not kept the numbers that it was given, as a subclass that converts its parameters may not. */
function checkKept(part: Saveable, given: object): void {
  const kept = givenOf(part.params) as Record<string, unknown>;
  for (const [name, value] of Object.entries(given)) {
    if (typeof value !== "number" || Object.is(kept[name], value)) continue;
    throw new TypeError(`the class given for ${JSON.stringify(part.name)} turns ${name} ${value} into ${kept[name]}`);
  }
}

/**
 * The distribution that `toRecord` saved, from the record or its JSON text. `families` is a module such as
 * `@dist/continuous`, or a list of classes and modules. Those of this package need not be listed. A damaged record, an
 * unknown family or a newer version is an error that names it. State `Saved` if you know the type; it is not checked.
 */
export function fromRecord<Saved extends object = Distribution>(record: unknown, families: Families = []): Saved {
  const stored = typeof record === "string" ? parse(record) : record;
  if (!isPlainObject(stored)) throw wrongType(OWNER, "the record", "a result of toRecord, or its JSON text", stored);
  const { version } = stored;
  if (version === undefined && "name" in stored && "params" in stored) {
    throw new TypeError(`${OWNER}: this is a distribution's own JSON, not a record; save JSON.stringify(toRecord(d))`);
  }
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new DomainError(`${OWNER}: the record has version ${version}, but this release reads only up to ${VERSION}`);
  }
  if (version !== VERSION) throw damaged("version", `${VERSION}`, version);
  const { root, parts } = readFields(stored, "the record", ["version", "root", "parts"]);
  if (!Array.isArray(parts)) throw damaged("parts", "an array", parts);
  const reader = new Reader(new FamilyIndex(families));
  for (const part of parts) reader.add(part);
  return reader.partAt(root, "root") as Saved;
}
