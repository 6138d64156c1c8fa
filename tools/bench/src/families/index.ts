import type { Family } from "../family";
import { gamma } from "./gamma";
import { inverseGamma } from "./inverse-gamma";
import { normal } from "./normal";

/** Every family, in the order of the report. */
export const FAMILIES: readonly Family[] = [
  // One line for each family.
  gamma,
  inverseGamma,
  normal,
];
