/**
 * Starting values for a mixture, by the EM algorithm (Dempster, Laird and Rubin, 1977). It alternates between sharing
 * each observation among the components, and fitting each component to its shares. Components are added one at a time:
 * the new one is tried on each of some fixed ranges of the data's quantiles, so no random numbers are needed.
 */
import { DomainError } from "@dist/core";
import { sumOf } from "@dist/special-functions/internal";
import { exp } from "@dist/special-functions/kernels";
import { solveInClosedForm } from "../likelihood/closed-form";
import { Likelihood, weightedSum } from "../likelihood/likelihood";
import { finitePointsOf, mapGroups, quantileOfGroup } from "../likelihood/observations";
import type { Vector } from "../model/axis";
import { maximize } from "../search/breakpoints";
import { guessesOf } from "../search/global";
import { logSums, type MixtureLikelihood, type Part } from "./likelihood";

/** EM only has to reach the slope of a peak, which Newton's method then climbs. */
const MAX_ITERATIONS = 25;

/** An iteration that gains less than this for each observation is the last. */
const LEAST_GAIN = 1e-5;

/** A smaller share of an observation than this is left out when a component is fitted. */
const NEGLIGIBLE_SHARE = 1e-12;

/** A new component starts on each of these many equal ranges of the quantiles, and on the ranges of `OTHER_RANGES`. */
const DIVISIONS = [2, 4, 8];
const OTHER_RANGES = [
  [1 / 4, 3 / 4],
  [0, 1 / 32],
  [31 / 32, 1],
];

/** The share that a new component takes of each observation in its range. The old ones keep some, so none is emptied. */
const NEW_SHARE = 0.95;

/** A chance cluster has fewer observations than this, and less than this share of the widest component's width. */
const CLUSTER = { size: 5.5, width: 1 / 20 };

/** A component's share of each observation, for each kind. */
type Shares = readonly Float64Array[];

/** A mixture, with its log likelihood and the shares that it gives each component. */
export interface Trial {
  readonly parts: readonly Part[];
  readonly value: number;
  readonly shares: readonly Shares[];
}

/** The expectation step. It gives nothing if some observation is impossible. */
export function trialOf(likelihood: MixtureLikelihood, parts: readonly Part[]): Trial | undefined {
  const { kinds, observations } = likelihood;
  const terms = likelihood.termsOf(parts);
  if (!terms) return undefined;
  const totals = terms.map((ofKind) => logSums(ofKind, new Float64Array(ofKind[0].length)));
  const value = sumOf(kinds.map((kind, j) => weightedSum(totals[j], observations[kind].weights)));
  const shares = parts.map((_, k) => terms.map((ofKind, j) => ofKind[k].map((term, i) => exp(term - totals[j][i]))));
  return Number.isFinite(value) ? { parts, value, shares } : undefined;
}

/**
 * Whether a continuous component rests on one distinct value, where the likelihood can grow without bound, or on a
 * chance cluster. Any sample has a few values that lie close together, and a spike on those is a peak of no meaning.
 */
export function isDegenerate(likelihood: MixtureLikelihood, { parts, shares }: Trial): boolean {
  const { component, isDiscrete, count } = likelihood;
  if (isDiscrete) return false;
  if (shares.some((own) => sumOf(own.map(sumOf)) < 1.5)) return true;
  const isFew = parts.map(({ weight }) => weight * count < CLUSTER.size * Math.min(likelihood.leastWeight(), 1));
  if (!isFew.includes(true)) return false;
  const widths = parts.map(({ values }) => component.interquartileRange(values));
  return widths.some((width, k) => isFew[k] && width < CLUSTER.width * Math.max(...widths));
}

/** The maximisation step for one component, from its last values if it has any. It gives nothing if there is no fit. */
function fitPart(whole: MixtureLikelihood, shares: Shares, last: Vector | undefined): Part | undefined {
  const observations = mapGroups((kind) => {
    const group = whole.observations[kind];
    const own = shares[whole.kinds.indexOf(kind)];
    const isKept = (_: number, i: number): boolean => own[i] > NEGLIGIBLE_SHARE;
    const weights = group.weights.map((weight, i) => weight * own[i]).filter(isKept);
    return { values: group.values.filter(isKept), ends: group.ends?.filter(isKept), weights };
  });
  const likelihood = new Likelihood(whole.component, observations, whole.isDiscrete);
  if (likelihood.kinds.length === 0) return undefined;
  const weight = likelihood.count / whole.count;
  try {
    const solution = solveInClosedForm(likelihood);
    if (solution) return { values: solution.values, weight };
  } catch (error) {
    // These shares have no estimate, but the next may, and a search still moves the right way.
    if (!(error instanceof DomainError)) throw error;
  }
  const start = last ?? guessesOf(likelihood, {}).starts[0]?.values;
  return start && { values: maximize(likelihood, whole.component.axes, start, "rough").values, weight };
}

/** Where EM leads from some shares; nothing if a component is lost or degenerates on the way. */
function iterate(likelihood: MixtureLikelihood, first: readonly Shares[]): Trial | undefined {
  let trial: Trial | undefined;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const last = trial;
    const parts = (last?.shares ?? first).map((shares, k) => fitPart(likelihood, shares, last?.parts[k].values));
    trial = parts.every((part) => part !== undefined) ? trialOf(likelihood, parts) : undefined;
    if (!trial) return undefined;
    if (last && trial.value - last.value < LEAST_GAIN * likelihood.count) break;
    if (iteration > 2 && isDegenerate(likelihood, trial)) break;
  }
  return trial && !isDegenerate(likelihood, trial) ? trial : undefined;
}

function equalRanges(count: number): number[][] {
  return Array.from({ length: count }, (_, k) => [k / count, (k + 1) / count]);
}

/** The mixtures that EM finds with one component, with two, and so on up to `count`. The best of each size is first. */
export function trialsBySize(likelihood: MixtureLikelihood, count: number): Trial[][] {
  const { kinds, observations } = likelihood;
  const points = finitePointsOf(observations);
  const sharesIn = (range: readonly number[], share: number): Shares => {
    const [low, high] = range.map((p) => quantileOfGroup(points, p));
    const isIn = (x: number): boolean => (x >= low || range[0] === 0) && (x <= high || range[1] === 1);
    return kinds.map((kind) => observations[kind].values.map((x) => (isIn(x) ? share : 0)));
  };
  const withNewPart = ({ shares }: Trial, range: readonly number[]): Shares[] => {
    const taken = sharesIn(range, NEW_SHARE);
    return [...shares.map((old) => old.map((ofKind, j) => ofKind.map((share, i) => share * (1 - taken[j][i])))), taken];
  };

  const ranges = [...DIVISIONS.flatMap(equalRanges), ...OTHER_RANGES];
  const found: Trial[][] = [];
  for (let size = 1; size <= count; size++) {
    const smaller = found[found.length - 1]?.[0];
    const starts = [
      equalRanges(size).map((range) => sharesIn(range, 1)),
      ...(smaller ? ranges.map((range) => withNewPart(smaller, range)) : []),
    ];
    const trials = starts.flatMap((shares) => iterate(likelihood, shares) ?? []);
    found.push(trials.sort((a, b) => b.value - a.value));
  }
  return found;
}
