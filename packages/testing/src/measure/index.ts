export { errorInEps, errorInUlps, relativeError } from "./error";
export { GrossError, testAgainst } from "./test-against";
export { TestResult } from "./test-result";
