/**
 * The stored format, which docs/saving.md describes. A record is a flat list of parts, and each refers to earlier ones
 * by their places. So a shared part is written once, and no depth of nesting makes the JSON deep.
 */
import { DomainError, type Law, lawOf, type Policy } from "@dist/core";
import { isDistribution } from "@dist/core/internal";
import { blendOf } from "../combining/mixture/blend";

/** The newest version that this release reads, and the one that it writes. */
export const VERSION = 1;

/** The keys of a policy in version 1. A key that a later release adds must not join them, or old records would lack it. */
export const POLICY_KEYS = ["domainError", "outsideSupport", "discreteQuantile"];

/** The most levels of arrays and objects in one parameter. It also ends any cycle among them. */
export const MAX_VALUE_DEPTH = 16;

/** The most components of mixtures that building a model may copy. It takes a few seconds. */
const MAX_COMPONENTS = 3e6;

/** A parameter as JSON. An object has one key, which says what it stands for. */
export type StoredValue =
  | number
  | string
  | boolean
  | null
  | StoredValue[]
  | { number: string }
  | { part: number }
  | { object: { [name: string]: StoredValue } };

/** One distribution of a model. */
export interface StoredPart {
  /** Its `name`. */
  family: string;
  /** The keys of `params`. They tell a parameter that has been lost from one that the family has gained since. */
  names: string[];
  /** The parameters that build it. */
  params: { [name: string]: StoredValue };
  /** Its whole policy, or null if it has none. */
  policy: Required<Policy> | null;
}

/** A distribution as plain data, which survives `JSON.stringify` and `postMessage`. Every later release reads it. */
export interface DistributionRecord {
  /** The version of the format. */
  version: 1;
  /** The place of the whole model in `parts`. */
  root: number;
  /** The distributions of the model, each after those that it is built from. */
  parts: StoredPart[];
}

/** What can be saved: a distribution of numbers, vectors or matrices. */
export interface Saveable {
  readonly name: string;
  readonly params: object;
  readonly policy?: Required<Policy>;
}

/** Whether an object, or the prototype of a class, has a density or a mass. */
export function hasDensity(subject: unknown): boolean {
  const { logpdf, logpmf } = (subject ?? {}) as Record<string, unknown>;
  return typeof logpdf === "function" || typeof logpmf === "function";
}

/** Whether a value is a distribution. It goes by shape, since this package does not know every class. */
export function isSaveable(value: unknown): value is Saveable {
  return hasDensity(value) && typeof (value as Saveable).name === "string" && !!(value as Saveable).params;
}

/** Whether a value is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * A part that is built from a mixture copies all its components. Forty mixtures that each use the last one twice fit
 * in a few lines, but would need 2^40 copies. This counts the copies, and stops such a model before memory runs out.
 */
export class ComponentCount {
  private count = 0;

  constructor(private readonly owner: string) {}

  /** Counts one use of a part. */
  add(part: Saveable): void {
    if (isDistribution(part)) this.count += blendOf(lawOf<Law>(part))?.parts.length ?? 0;
    if (this.count <= MAX_COMPONENTS) return;
    throw new DomainError(`${this.owner}: the model's nested mixtures have more than ${MAX_COMPONENTS} components`);
  }
}
