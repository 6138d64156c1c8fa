import { createRng, type Distribution } from "@dist/core";
import { type BigFloat, chiSquaredTest, errorInEps } from "@dist/testing";
import { exactValue } from "./exact";
import type { Case, FunctionName, Operation } from "./family";

/** The length of the array in the array modes. */
export const LENGTH = 100_000;

/** How many inputs are checked at high precision. They come first, and include both ends of the range. */
export const CHECKED = 24;

/** How many draws are tested for their fit. */
export const TESTED_DRAWS = 10_000;

const VARIED_LENGTH = 8192;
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
  readonly isDiscrete: boolean;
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

/** The judge of values. The error of a logarithm is absolute where it is within 1 of 0. */
export function judgeValues(truth: (index: number) => BigFloat, isLog = false): Course["judge"] {
  const expected = Array.from({ length: CHECKED }, (_, i) => truth(i));
  return (results) => {
    const got = results(CHECKED);
    const weight = (value: BigFloat): number => (isLog ? Math.min(1, Math.abs(value.toNumber())) : 1);
    const worst = Math.max(...expected.map((value, i) => errorInEps(got[i], value) * weight(value)));
    const digits = worst < 1e4 ? Number(worst.toPrecision(2)) : worst.toExponential(0).replace("+", "");
    return { summary: worst < Infinity ? `${digits} eps` : "not finite", isWrong: !(worst < WRONG_ERROR) };
  };
}

/** The judge of draws that should follow a distribution. */
export function judgeDraws(distribution: Distribution): Course["judge"] {
  return (results) => {
    const { pValue } = chiSquaredTest(results(TESTED_DRAWS), distribution);
    return { summary: `fit ${pValue.toPrecision(1)}`, isWrong: !(pValue > WRONG_FIT) };
  };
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
  const { family, params } = subject;
  const kind = { length: LENGTH, isDiscrete: Boolean(family.entry.discrete) };
  if (operation === "sample") return { ...kind, columns: [], judge: judgeDraws(family.build(...params)) };
  const key = `${subject.label} ${operation}`;
  const known = fixedCourses.get(key);
  if (known) return known;
  const xs = spreadInputs(subject, operation, LENGTH);
  const judge = judgeValues((i) => exactValue(family, params, operation, xs[i]));
  const course = { ...kind, columns: [xs], judge };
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
    isDiscrete: Boolean(family.entry.discrete),
    judge: judgeValues((i) => exactValue(family, sets[i], name, xs[i])),
  };
}
