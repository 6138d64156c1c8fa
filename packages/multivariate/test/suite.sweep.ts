import { StudentT } from "@dist/continuous";
import { copula } from "@dist/multivariate";
import { describe, expect, test } from "vitest";
import { LAWS, testLaw } from "./suite";
import { equicorrelated, filled } from "./support";

describe.each(Object.keys(LAWS))("%s", (name) => testLaw(name, 20_000));

test("a t copula of its own scores has the t's covariance", () => {
  const t = copula(filled(2, new StudentT({ df: 3 })), { correlation: equicorrelated(2, 0.6), df: 3 });
  expect(t.covariance()[0][1]).toBeCloseTo(1.8, 8);
});
