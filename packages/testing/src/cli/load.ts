import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { createJiti } from "jiti";
import type { Result } from "../data/test-data";

/** A function of the user's. */
export type UserFunction = (...inputs: number[]) => Result | PromiseLike<Result>;

/** The exports of a JavaScript or TypeScript file, or of a package, found from the working directory. */
async function loadModule(specifier: string): Promise<Record<string, unknown>> {
  const jiti = createJiti(resolve("index.js"), { fsCache: false, interopDefault: false });
  const path = existsSync(specifier) ? resolve(specifier) : specifier;
  if (!jiti.esmResolve(path, { try: true })) throw new Error(`Cannot find the module ${specifier}`);
  let exports: Record<string, unknown>;
  try {
    exports = await jiti.import(path);
  } catch (cause) {
    throw new Error(`Cannot load ${specifier}: ${messageOf(cause)}`, { cause });
  }
  // A CommonJS module may show its exports only as members of the default one.
  const { default: main } = exports;
  if (typeof exports === "function") return { default: exports, ...(exports as object) };
  return typeof main === "object" && !Array.isArray(main) ? { ...main, ...exports } : { ...exports };
}

/** What was thrown, in words. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A function that a module exports. */
export async function loadFunction(specifier: string, name: string): Promise<UserFunction> {
  const exports = await loadModule(specifier);
  const functions = Object.keys(exports).filter((key) => typeof exports[key] === "function");
  if (functions.includes(name)) return exports[name] as UserFunction;
  throw new Error(`${specifier} exports no function named ${name}. It has ${functions.join(", ") || "none"}`);
}
