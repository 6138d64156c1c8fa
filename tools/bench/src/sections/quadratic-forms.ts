import { GeneralizedChiSquared } from "@dist/upsilon";
import { formatTime } from "../format";
import { race } from "../timing";
import type { Section } from "./section";

const TERM_COUNTS = [10, 100, 1000, 10000];

/** The target, in nanoseconds, for 1000 terms. */
const TARGET = 5e6;

/** The weight of term i, as the eigenvalues of different kinds of matrix fall. */
const SPECTRA: Readonly<Record<string, (i: number, count: number) => number>> = {
  "1 / i²": (i) => 1 / (i * i),
  "even, from 1 to 2": (i, count) => 1 + i / count,
  "of both signs": (i) => Math.sin(i),
};

function timesOf(weightOf: (i: number, count: number) => number, budget: number): string[] {
  const works = TERM_COUNTS.map((length) => {
    const weights = Array.from({ length }, (_, i) => weightOf(i + 1, length));
    const x = new GeneralizedChiSquared({ weights }).isf(1e-8);
    return () => {
      new GeneralizedChiSquared({ weights }).sf(x);
      return 1;
    };
  });
  const times = race(works, budget);
  return [...times.map(formatTime), times[TERM_COUNTS.indexOf(1000)] < TARGET ? "met" : "missed"];
}

/** The cost of a p-value for a quadratic form, which no peer has. */
export const quadraticFormsSection: Section = {
  name: "quadratic-forms",
  title: "Weighted sums of chi-squares: construction and one tail of 1e-8",
  tables: ({ budget }) => [
    [
      ["Weights", ...TERM_COUNTS.map((count) => `${count} terms`), `Target: 1000 terms in ${formatTime(TARGET)}`],
      ...Object.entries(SPECTRA).map(([name, weightOf]) => [name, ...timesOf(weightOf, budget)]),
    ],
  ],
};
