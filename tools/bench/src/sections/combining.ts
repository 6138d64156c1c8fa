import { Beta, Normal } from "@dist/continuous";
import { createRng, type Distribution } from "@dist/core";
import { affine, mixture, truncate } from "@dist/models";
import { DoublyNoncentralF } from "@dist/upsilon";
import { FAMILIES } from "../families";
import { OPERATIONS } from "../family";
import { formatTime } from "../format";
import type { Section } from "./section";

const RUNS = 3;
const COMPONENTS = 10_000;

function normalsAt(means: ArrayLike<number>): Distribution {
  return mixture(Array.from(means, (mean) => new Normal({ mean })));
}

function nested(rounds: number, wrap: (inner: Distribution) => Distribution): Distribution {
  let law: Distribution = new Beta({ alpha: 2, beta: 3 });
  for (let i = 0; i < rounds; i++) law = wrap(law);
  return law;
}

const stretch = (law: Distribution): Distribution => affine(law, { shift: 1e-5, scale: 1.00001 });
const cutAndStretch = (law: Distribution): Distribution => stretch(truncate(law, { high: law.support()[1] - 1e-3 }));

/** Each row builds its distribution anew, so that nothing is remembered from the last run. */
const ROWS: Record<string, () => number> = {
  "mode of 10,000 normals that overlap": () => normalsAt(new Normal().sampleMany(COMPONENTS, createRng(1))).mode(),
  "mode of 10,000 normals with equal peaks": () =>
    normalsAt(Array.from({ length: COMPONENTS }, (_, i) => 3 * i)).mode(),
  "cdf under 10,000 nested maps": () => nested(10_000, stretch).cdf(0.5),
  "cdf under 100 alternating truncations and maps": () => nested(50, cutAndStretch).cdf(0.5),
  "doubly non-central F with an ncp of 1e8, quantile at 1e-100": () =>
    new DoublyNoncentralF({ df1: 3, df2: 3, ncp1: 1e8, ncp2: 2 }).quantile(1e-100),
};

/** The least nanoseconds of some runs. */
export function leastTime(work: () => unknown): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) * 1e6;
  });
  return Math.min(...times);
}

/** Single calls that a plain method would make too slow to wait for. */
export const combiningSection: Section = {
  name: "combining",
  title: "Large mixtures, deep nests and far quantiles: time to build and answer",
  tables({ families, operations }) {
    // It belongs to no one distribution or function, so asking for some of them leaves it out.
    if (families.length < FAMILIES.length || operations.length < OPERATIONS.length) return [];
    return [[["", "Time"], ...Object.entries(ROWS).map(([name, work]) => [name, formatTime(leastTime(work))])]];
  },
};
