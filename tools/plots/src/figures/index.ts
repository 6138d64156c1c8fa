import type { Figure } from "../figure";
import { sharpeFigures } from "./sharpe";
import { upsilonFigures } from "./upsilon";

/** Every figure that is drawn from the packages. */
export const FIGURES: readonly Figure[] = [
  // One line for each set.
  ...upsilonFigures,
  ...sharpeFigures,
];
