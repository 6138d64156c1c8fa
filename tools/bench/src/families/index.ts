import type { Family } from "../family";
import { beta } from "./beta";
import { binomial } from "./binomial";
import { gamma } from "./gamma";
import { hypergeometric } from "./hypergeometric";
import { inverseGamma } from "./inverse-gamma";
import { normal } from "./normal";
import { poisson } from "./poisson";
import { studentT } from "./student-t";

/** Every family, in the order of the report. */
export const FAMILIES: readonly Family[] = [
  // One line for each family.
  gamma,
  hypergeometric,
  inverseGamma,
  normal,
  beta,
  studentT,
  binomial,
  poisson,
];
