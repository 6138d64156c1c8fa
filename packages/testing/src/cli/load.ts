import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Result } from "../data/test-data";

/** A function of the user's. */
export type UserFunction = (...inputs: number[]) => Result | PromiseLike<Result>;

/** What a module exports, and the file that it is in, if any. */
interface Module {
  readonly exports: Record<string, unknown>;
  readonly source?: string;
}

/** What was thrown, in words. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** `Math`, a JavaScript or TypeScript file, or a package, found from the working directory. */
async function loadModule(specifier: string): Promise<Module> {
  if (specifier === "Math") {
    return {
      exports: Object.fromEntries(Object.getOwnPropertyNames(Math).map((key) => [key, Reflect.get(Math, key)])),
    };
  }
  const { createJiti } = await import("jiti");
  const jiti = createJiti(resolve("index.js"), { fsCache: false, interopDefault: false });
  const path = existsSync(specifier) ? resolve(specifier) : specifier;
  const url = jiti.esmResolve(path, { try: true });
  if (!url) throw new Error(`Cannot find the module ${specifier}`);
  const source = url.startsWith("file:") ? fileURLToPath(url) : url;
  let exports: Record<string, unknown>;
  try {
    exports = await jiti.import(path);
  } catch (cause) {
    throw new Error(`Cannot load ${specifier}: ${messageOf(cause)}`, { cause });
  }
  // A CommonJS module may show its exports only as members of the default one.
  const { default: main } = exports;
  if (typeof exports === "function") return { exports: { default: exports, ...(exports as object) }, source };
  return {
    exports: typeof main === "object" && !Array.isArray(main) ? { ...main, ...exports } : { ...exports },
    source,
  };
}

/** A function that a module exports, and the module's file. */
export async function loadFunction(specifier: string, name: string): Promise<{ fn: UserFunction; source?: string }> {
  const { exports, source } = await loadModule(specifier);
  const functions = Object.keys(exports).filter((key) => typeof exports[key] === "function");
  if (functions.includes(name)) return { fn: exports[name] as UserFunction, source };
  throw new Error(`${specifier} exports no function named ${name}. It has ${functions.join(", ") || "none"}`);
}

/** What a function gave, as a list. */
export const resultsOf = (result: unknown): unknown[] =>
  Array.isArray(result) || result instanceof Float64Array ? [...result] : [result];

const isPending = (result: unknown): result is PromiseLike<Result> =>
  typeof (result as PromiseLike<Result> | undefined)?.then === "function";

/** The results of a function at the inputs on a line of a table: a promise of them only if the function is async. */
export function call(fn: UserFunction, inputs: number[], line: number): unknown[] | Promise<unknown[]> {
  const fail = (cause: unknown): never => {
    throw new Error(`Line ${line}, at (${inputs.join(", ")}): ${messageOf(cause)}`, { cause });
  };
  try {
    const result = fn(...inputs);
    return isPending(result) ? Promise.resolve(result).then(resultsOf, fail) : resultsOf(result);
  } catch (cause) {
    return fail(cause);
  }
}
