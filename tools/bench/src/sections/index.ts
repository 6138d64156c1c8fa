import { hypergeometricSection } from "./hypergeometric";
import { allocationSection, scalingSection } from "./resources";
import type { Section } from "./section";
import { upsilonSection } from "./upsilon";

/** Every section, in the order of the report. */
export const SECTIONS: readonly Section[] = [
  // One line for each section.
  scalingSection,
  allocationSection,
  hypergeometricSection,
  upsilonSection,
];
