import type { Figure } from "../figure";
import { familyFigures } from "./families";
import { roundingFigures } from "./rounding";
import { sharpeFigures } from "./sharpe";
import { upsilonFigures } from "./upsilon";

/** Every figure that is drawn from the packages. */
export const FIGURES: readonly Figure[] = [
  // One line for each set.
  ...familyFigures,
  ...roundingFigures,
  ...upsilonFigures,
  ...sharpeFigures,
];
