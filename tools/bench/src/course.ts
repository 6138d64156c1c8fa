import { createRng } from "@dist/core";
import { type BigFloat, chiSquaredTest, errorInEps } from "@dist/testing";
import { exactValue } from "./exact";
import type { Case, FunctionName, Operation } from "./family";

/** The length of the array in the array modes. */
export const LENGTH = 100_000;

/** How many inputs are checked at high precision. They come first, and include both ends of the range. */
export const CHECKED = 24;

const VARIED_LENGTH = 8192;
const TESTED_DRAWS = 10_000;
const OUTERMOST = 1e-4;

/** Answers without three right digits are plainly wrong, and so are draws that fit this badly. */
const WRONG_ERROR = 1e-3 / Number.EPSILON;
const WRONG_FIT = 1e-7;

/** How good a contestant's answers are. */
export interface Accuracy {
  readonly summary: string;
  readonly isWrong: boolean;
}

/** The inputs of one row, which all contestants share, and the judge of their answers. */
export interface Course {
  /** The arguments that change from call to call. */
  readonly columns: readonly Float64Array[];
  readonly length: number;
  /** Judges the first results, of which it asks for as many as it needs. */
  judge(results: (count: number) => ArrayLike<number>): Accuracy;
}

/** Probabilities from 0.0001 to 0.9999, in random order after those two. */
export function spreadProbabilities(length: number): Float64Array {
  const ps = new Float64Array(length);
  const rng = createRng(2);
  for (let i = 0; i < length; i++) ps[i] = OUTERMOST + (1 - 2 * OUTERMOST) * rng();
  ps.set([OUTERMOST, 1 - OUTERMOST]);
  return ps;
}

function judgeValues(truth: (index: number) => BigFloat): Course["judge"] {
  const expected = Array.from({ length: CHECKED }, (_, i) => truth(i));
  return (results) => {
    const got = results(CHECKED);
    const worst = Math.max(...expected.map((value, i) => errorInEps(got[i], value)));
    const digits = worst < 1e4 ? Number(worst.toPrecision(2)) : worst.toExponential(0).replace("+", "");
    return { summary: worst < Infinity ? `${digits} eps` : "not finite", isWrong: !(worst < WRONG_ERROR) };
  };
}

function samplingCourse({ family, params }: Case): Course {
  const judge: Course["judge"] = (results) => {
    const { pValue } = chiSquaredTest(results(TESTED_DRAWS), family.build(...params));
    return { summary: `fit ${pValue.toPrecision(1)}`, isWrong: !(pValue > WRONG_FIT) };
  };
  return { columns: [], length: LENGTH, judge };
}

/** Arguments for a function that are spread over the distribution. */
export function spreadInputs(
  { family, params }: Omit<Case, "label">,
  name: FunctionName,
  length: number,
): Float64Array {
  const ps = spreadProbabilities(length);
  return name === "quantile" ? ps : family.build(...params).quantile(ps, ps);
}

const fixedCourses = new Map<string, Course>();

/** The course for one set of parameters. */
export function fixedCourse(subject: Case, operation: Operation): Course {
  if (operation === "sample") return samplingCourse(subject);
  const key = `${subject.label} ${operation}`;
  const known = fixedCourses.get(key);
  if (known) return known;
  const xs = spreadInputs(subject, operation, LENGTH);
  const judge = judgeValues((i) => exactValue(subject.family, subject.params, operation, xs[i]));
  const course = { columns: [xs], length: LENGTH, judge };
  fixedCourses.set(key, course);
  return course;
}

/** The course on which each call has parameters of its own, near those of the case. */
export function variedCourse({ family, params }: Case, name: FunctionName): Course {
  const rng = createRng(3);
  const nudge = (value: number): number => value * (0.8 + 0.4 * rng());
  const sets = Array.from({ length: VARIED_LENGTH }, () => family.vary(nudge, ...params));
  const ps = spreadProbabilities(VARIED_LENGTH);
  const xs = name === "quantile" ? ps : ps.map((p, i) => family.build(...sets[i]).quantile(p));
  return {
    columns: [xs, ...params.map((_, j) => Float64Array.from(sets, (set) => set[j]))],
    length: VARIED_LENGTH,
    judge: judgeValues((i) => exactValue(family, sets[i], name, xs[i])),
  };
}
