import { isInstanceOf } from "./copies";

/** A parameter, probability or point outside its domain, or a moment that does not exist. */
export class DomainError extends RangeError {
  override name = "DomainError";

  /** @internal By this, other copies of the package know the class. */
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

  /** @internal By this, other copies of the package know the class. */
  static get "~dist"(): string {
    return "ConvergenceError";
  }

  /** `instanceof` also holds for the errors of other copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is asked.
    return isInstanceOf(this, value);
  }
}
