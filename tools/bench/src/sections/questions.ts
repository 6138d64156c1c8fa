import { Beta, Gamma, LogNormal, Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import {
  chanceGreater,
  Empirical,
  expectedShortfall,
  fromRecord,
  highestDensityInterval,
  kernelDensity,
  toRecord,
} from "@dist/models";
import { FAMILIES } from "../families";
import { OPERATIONS } from "../family";
import { formatTime } from "../format";
import { leastTime } from "./combining";
import type { Section } from "./section";

const SIZE = 1_000_000;
const POINTS = 1000;

function rowsFor(data: Float64Array): Record<string, () => unknown> {
  const empirical = new Empirical({ values: data });
  const smooth = kernelDensity(data);
  const points = data.slice(0, POINTS);
  // The same thousand data lie near the points in both of these. Only the number of distant ones differs.
  const near = kernelDensity(points, { bandwidth: 0.2 });
  const withFar = kernelDensity(
    data.map((x, i) => (i < POINTS ? x : x + 100)),
    { bandwidth: 0.2 },
  );
  return {
    "sorting a million values, for comparison": () => data.slice().sort(),
    "`Empirical` of a million values": () => new Empirical({ values: data }),
    "its cdf at 1,000 points": () => empirical.cdf(points),
    "its shortest 95% interval": () => highestDensityInterval(empirical, 0.95),
    "its record, to JSON and back": () => fromRecord(JSON.stringify(toRecord(empirical))),
    "`kernelDensity` of a million values": () => kernelDensity(data),
    "its density at 1,000 points": () => smooth.pdf(points),
    "its upper tail at 1,000 points": () => smooth.sf(points),
    "a kernel density of 1,000 values, at 1,000 points": () => near.pdf(points),
    "the same with 999,000 distant values": () => withFar.pdf(points),
    "`chanceGreater` of two betas": () =>
      chanceGreater(new Beta({ alpha: 151, beta: 851 }), new Beta({ alpha: 121, beta: 881 })),
    "`highestDensityInterval` of a gamma": () => highestDensityInterval(new Gamma({ shape: 3 }), 0.95),
    "`expectedShortfall` of a log-normal": () => expectedShortfall(new LogNormal(), 0.99),
  };
}

/** Distributions of a million values, and the questions about a model. */
export const questionsSection: Section = {
  name: "questions",
  title: "Distributions of data, and questions about a model",
  tables({ families, operations }) {
    // It belongs to no one distribution or function, so asking for some of them leaves it out.
    if (families.length < FAMILIES.length || operations.length < OPERATIONS.length) return [];
    const rows = Object.entries(rowsFor(new Normal().sampleMany(SIZE, createRng(1))));
    return [[["", "Time"], ...rows.map(([name, work]) => [name, formatTime(leastTime(work))])]];
  },
};
