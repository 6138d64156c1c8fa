/** The fits of mixtures that take seconds. */
import { Normal } from "@dist/continuous";
import { fitMixture } from "@dist/models";
import { expect, test } from "vitest";
import { expectClose } from "./close";
import { CHEM, WAITING } from "./r-data";

const MINUTES = WAITING.minutes.flatMap((x, i) => Array(WAITING.counts[i]).fill(x));

test("clusters that lie far apart get the fits that they have alone", () => {
  const clusters = [
    [1, 2, 4, 7],
    [1000, 1001, 1003],
    [5000, 5002, 5003, 5004, 5009],
  ];
  const { components, weights, standardErrors } = fitMixture(Normal, 3, clusters.flat());
  expectClose(
    components.map(({ params }) => params),
    [
      { mean: 3.5, sd: Math.sqrt(5.25) },
      { mean: 3004 / 3, sd: Math.sqrt(14) / 3 },
      { mean: 5003.6, sd: Math.sqrt(9.04) },
    ],
    1e-9,
  );
  expectClose(weights, [4 / 12, 3 / 12, 5 / 12], 1e-9);
  expectClose(standardErrors["weight[1]"], Math.sqrt((0.25 * 0.75) / 12), 1e-6);
});

test("no component collapses on an outlier or a tie", () => {
  const [bulk, outliers] = fitMixture(Normal, 2, CHEM).components;
  expect(bulk.sd).toBeGreaterThan(0.5);
  expect(outliers.sd).toBeGreaterThan(10);
  const tied = fitMixture(Normal, 2, [...MINUTES, ...Array(30).fill(70), 70 + 1e-13]);
  expect(Math.min(...tied.components.map(({ sd }) => sd))).toBeGreaterThan(1);
  expect(() => fitMixture(Normal, 2, [1, 1, 1, 5, 5, 5])).toThrow("no mixture of 2 members of Normal");
});
