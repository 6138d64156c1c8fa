import { createRng } from "@dist/core";
import { LIB_R, OURS, ours, peersOf, plain } from "../contestants";
import { type Course, fixedCourse, LENGTH, variedCourse } from "../course";
import { type Case, casesOf, FUNCTIONS, OPERATIONS, type Operation, type Selection } from "../family";
import { type Entry, loopEntries, type Row, runRow } from "../row";
import { type Mode, type Target, WITHIN_A_TENTH } from "./mode";

// Most discrete rows on a built object time a look-up, and would flatter a mean.
const MAIN_CONTINUOUS: Target["rows"] = ["the five main continuous families", /^(gamma|inverse-gamma|normal|beta|t)\(/];
const MAIN: Target["rows"] = [
  "the eight main families",
  /^(gamma|inverse-gamma|normal|beta|t|binomial|hypergeometric|poisson)\(/,
];
const BY_INVERSION: Target["rows"] = ["Cauchy, Gumbel and logistic", /^(cauchy|gumbel|logistic)\(/];
const SHORT: Target["rows"] = [
  "the ten short formulas",
  /^(cauchy|logistic|gumbel|laplace|normal|log-normal|exponential|weibull|pareto|rayleigh)\(.* (pdf|cdf|quantile)$/,
];

/** One result for each selected case and each selected operation among `offered`. */
export function forEachRow<Name extends Operation, Result>(
  { families, operations }: Selection,
  offered: readonly Name[],
  make: (subject: Case, operation: Name, label: string) => Result,
): Result[] {
  const names = offered.filter((name) => operations.includes(name));
  return casesOf(families).flatMap((subject) => names.map((name) => make(subject, name, `${subject.label} ${name}`)));
}

/** Our array call on a new object, so that its construction, its tables and the result's memory are all timed. */
export function arrayEntry({ family, params }: Case, operation: Operation, { columns }: Course): Entry {
  const rng = createRng(1);
  const run = (): Float64Array => {
    const distribution = family.build(...params);
    return operation === "sample" ? distribution.sampleMany(LENGTH, rng) : distribution[operation](columns[0]);
  };
  return { name: OURS, work: () => run().length, results: run, isWhole: true };
}

/** The peers have no array form that beats a loop. Their preparation and their output array are not timed. */
function arrayRows(selection: Selection, offered: readonly Operation[]): Row[] {
  return forEachRow(selection, offered, (subject, operation, label) => {
    const course = fixedCourse(subject, operation);
    const peers = loopEntries(peersOf(subject.family), operation, subject.params, course);
    return runRow(label, course, [arrayEntry(subject, operation, course), ...peers], selection.budget);
  });
}

/** Races single calls on an object that is already built. */
export const scalarMode: Mode = {
  name: "scalar",
  title: "One number at a time, on a built object",
  targets: [
    { rows: MAIN_CONTINUOUS, row: WITHIN_A_TENTH, mean: 2.2 },
    { rows: SHORT, row: 0.7, mean: 1.5, against: "stdlib" },
  ],
  rows: (selection) =>
    forEachRow(selection, OPERATIONS, (subject, operation, label) => {
      const { family, params } = subject;
      const course = fixedCourse(subject, operation);
      const entries = loopEntries([ours(family), ...peersOf(family)], operation, params, course);
      return runRow(label, course, entries, selection.budget);
    }),
};

/** Races one long array, with the cost of construction. */
export const arrayMode: Mode = {
  name: "array",
  title: "An array of 100,000, construction and tables included",
  targets: [
    { rows: MAIN_CONTINUOUS, row: 1.5, mean: 10 },
    { rows: BY_INVERSION, row: 2, against: "stdlib" },
  ],
  rows: (selection) => arrayRows(selection, FUNCTIONS),
};

/** Races a long run of draws. */
export const sampleManyMode: Mode = {
  name: "sampleMany",
  title: "100,000 draws by `sampleMany`",
  targets: [
    { rows: MAIN, mean: 4 },
    { rows: BY_INVERSION, row: 2, against: "stdlib" },
  ],
  rows: (selection) => arrayRows(selection, ["sample"]),
};

/** Races calls that each bring new parameters. */
export const changingMode: Mode = {
  name: "changing",
  title: "A d/p/q function with new parameters on each call",
  targets: [
    { rows: MAIN, row: WITHIN_A_TENTH, against: LIB_R },
    { rows: SHORT, row: 0.4, mean: 1, against: "stdlib" },
  ],
  rows: (selection) =>
    forEachRow(
      { ...selection, families: selection.families.filter(({ entry }) => entry.r) },
      FUNCTIONS,
      (subject, name, label) => {
        const { functions, libR = {}, otherPeers } = subject.family;
        const peers = [...otherPeers.map((peer) => plain(peer.name, peer.functions)), plain(LIB_R, libR)];
        const course = variedCourse(subject, name);
        const entries = loopEntries([plain(OURS, functions), ...peers], name, [], course);
        return runRow(label, course, entries, selection.budget);
      },
    ),
};
