/** A distribution as one short line of text, for `String` and `console.log`. */
import { isArrayLike } from "./arguments";
import type { Distribution } from "./distribution";

/** Node, Deno and Bun print an object by its method of this name. */
const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** The most elements of an array that are shown. */
const MAX_ELEMENTS = 6;

/** After about this many characters, all that is left is cut. That bounds the depth too, and so ends any cycle. */
const MAX_LENGTH = 200;

/** Writes values as JavaScript does, until it has no more room. */
class Writer {
  text = "";

  distribution({ name, params }: Distribution): void {
    this.text += `${name}(`;
    this.value(params);
    this.text += ")";
  }

  private value(value: unknown): void {
    if (typeof value === "string") this.text += JSON.stringify(shortened(value));
    else if (typeof value === "function") this.text += value.name || "function";
    else if (typeof value !== "object" || value === null) this.text += String(value);
    else if (INSPECT in value && "evaluator" in value) this.distribution(value as unknown as Distribution);
    else if (isArrayLike(value)) this.array(value);
    else this.record(value as Record<string, unknown>);
  }

  private array(values: ArrayLike<unknown>): void {
    this.text += "[";
    let shown = 0;
    for (; shown < Math.min(values.length, MAX_ELEMENTS) && this.text.length < MAX_LENGTH; shown++) {
      if (shown > 0) this.text += ", ";
      this.value(values[shown]);
    }
    if (shown < values.length) this.text += shown > 0 ? `, … ${values.length - shown} more` : "…";
    this.text += "]";
  }

  private record(record: Record<string, unknown>): void {
    const entries = Object.entries(record);
    this.text += "{";
    for (const [i, [key, value]] of entries.entries()) {
      const isFull = this.text.length >= MAX_LENGTH;
      this.text += `${i > 0 ? "," : ""} ${isFull ? "…" : `${key}: `}`;
      if (isFull) break;
      this.value(value);
    }
    this.text += entries.length > 0 ? " }" : "}";
  }
}

function shortened(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** The name and the parameters, as in `Gamma({ shape: 2, scale: 1 })`. */
function asText(this: Distribution): string {
  const writer = new Writer();
  writer.distribution(this);
  return writer.text;
}

/** This goes through `toString`, so that a subclass can change both. */
function inspect(this: Distribution): string {
  return this.toString();
}

/**
 * Gives the prototype of distributions its methods for `String` and `console.log`. The class declares neither. Bundlers
 * keep a class with a computed key even where it is never used, and a declared `toString` would join `keyof Distribution`,
 * after which no object literal would fit a type such as `Partial<Record<keyof Distribution, string>>`.
 */
export function makePrintable(prototype: object): void {
  if (INSPECT in prototype) return;
  Reflect.defineProperty(prototype, "toString", { value: asText, writable: true, configurable: true });
  Reflect.defineProperty(prototype, INSPECT, { value: inspect, writable: true, configurable: true });
}
