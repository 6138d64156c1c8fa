export { type Bench, type Elsewhere, type Entry, type Family, type Functions, GROUPS } from "./entry";
export { familyIds, idOf, loadFamilies, loadFamily } from "./load";
export type { Control } from "./shorthand";
export { BEYOND_R_FUNCTIONS, build, callR, PACKAGES, rArguments } from "./subjects";
export { type NamedTrial, parametersIn, tableRows, trialsOf } from "./tables";
