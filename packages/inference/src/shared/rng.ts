import { type UniformSource, wrongType } from "@dist/core";

/** The option of a procedure that draws random numbers. */
export interface RngOption {
  /** The generator, such as `createRng(1)`. Without one, the result differs from call to call. */
  readonly rng?: UniformSource;
}

/** The generator, if one was given. */
export function readRng(owner: string, { rng }: RngOption): UniformSource | undefined {
  if (rng === undefined || typeof rng === "function") return rng;
  throw wrongType(owner, "rng", "a function, such as createRng(1)", rng);
}
