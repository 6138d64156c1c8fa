import { describe } from "vitest";
import { LAWS, testLaw } from "./suite";

/** Their covariances are slow, so only the sweep has them. */
const SLOW = ["t copula", "mixed copula", "Gaussian copula"];

describe.each(Object.keys(LAWS).filter((name) => !SLOW.includes(name)))("%s", (name) => testLaw(name, 2000));
