/** A parameter, probability or point outside its domain, or a moment that does not exist. */
export class DomainError extends RangeError {
  override name = "DomainError";
}

/** A loop reached its bound without an answer. It means a defect, or a random source that is not random. */
export class ConvergenceError extends Error {
  override name = "ConvergenceError";
}
