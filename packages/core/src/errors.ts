import { isInstanceOf } from "./copies";

/** A parameter, probability or point outside its domain, or a moment that does not exist. */
export class DomainError extends RangeError {
  override name = "DomainError";

  /** @internal Other copies of the package recognise the class by this name. */
  static get "~dist"(): string {
    return "DomainError";
  }

  /** `instanceof` also holds for the errors of other copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is asked.
    return isInstanceOf(this, value);
  }
}

/** A loop reached its bound without an answer. It means a defect, or a random source that is not random. */
export class ConvergenceError extends Error {
  override name = "ConvergenceError";

  /** @internal Other copies of the package recognise the class by this name. */
  static get "~dist"(): string {
    return "ConvergenceError";
  }

  /** `instanceof` also holds for the errors of other copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is asked.
    return isInstanceOf(this, value);
  }
}
