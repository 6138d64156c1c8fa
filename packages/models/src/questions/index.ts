export { chanceGreater } from "./chance-greater";
export { expectation } from "./expectation";
export { expectedShortfall } from "./expected-shortfall";
export { highestDensityInterval } from "./highest-density-interval";
