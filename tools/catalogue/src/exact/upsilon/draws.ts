import type { Draw } from "@dist/testing";

/** The degrees of freedom of a term: few, many or infinite. */
export const randomDf = (draw: Draw): number =>
  draw.oneOf(draw.logUniform(0.5, 50), draw.logUniform(0.5, 1e12), Infinity);

/** The coefficient of a term: of either sign, or 0. */
export const randomT = (draw: Draw, largest: number): number =>
  draw.oneOf(-1, 0, 1, -1, 1) * draw.logUniform(1e-3, largest);
