export { NumericDiscreteLaw } from "./numeric-discrete-law";
