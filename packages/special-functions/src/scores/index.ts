export { logExcess, logMinusDigammaDrop } from "./differences";
export { type Layout, layoutOf, type PartialIn, partialsByName, tabulate } from "./partials";
