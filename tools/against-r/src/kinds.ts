/** Every way in which we may differ from R. The table in docs/coming-from.md is written from this list. */
import { type Difference, parametersOf } from "./call";
import { followsLimit, limitPoints, lowerChance } from "./limits";
import { byName, countsOf, isDegenerate, isFractional, isInvalid, isProper } from "./parameters";

/** A row of the manual's table. Its cells are Markdown. */
export interface Row {
  readonly name: string;
  readonly here: string;
  readonly inR: string;
  readonly reason: string;
}

/** A kind of difference, and its test. */
export interface Kind extends Row {
  holds(difference: Difference): boolean;
}

const refuses = ({ ours }: Difference): boolean => Number.isNaN(ours);
const isConfirmed = ({ verdict }: Difference): boolean => verdict === "right";
const isExtreme = (value: number): boolean => value !== 0 && !(Math.abs(value) > 1e-9 && Math.abs(value) < 1e9);

function isBadChance({ letter, x, log }: Difference): boolean {
  return letter === "q" && (log ? !(x <= 0) : !(x >= 0 && x <= 1));
}

/** Whether a parameter is 0 where neither library has a limiting law, though R answers a few calls. */
function isRefusedZero(call: Difference): boolean {
  const { shape, df, df1, df2, prob } = byName(call);
  const refused: Record<string, number[] | undefined> = {
    weibull: [shape],
    t: [df],
    f: [df1, df2],
    geom: [prob],
    nbinom: [prob],
  };
  return refused[call.stem]?.includes(0) ?? false;
}

function isPastLimit(call: Difference): boolean {
  const { ncp, m, n, k, nmeans } = byName(call);
  if (call.stem === "t") return Math.abs(ncp) > 1e5 && Number.isFinite(ncp);
  if (call.stem === "hyper") return Math.max(m, n, k) > 1e280;
  if (call.stem === "wilcox") return [m, n, m * n].some((size) => size > 250_000);
  if (call.stem === "signrank") return n > 2000;
  return ncp > 1e9 || nmeans > 1000;
}

const NUMBERS: readonly Kind[] = [
  {
    name: "A search that R does not finish, as in `qnbinom` with a mean of 1e300",
    here: "the answer",
    inR: "no answer within a second",
    reason: "R's steps are too short for such a range.",
    holds: (call) => call.theirs === "hangs" && isConfirmed(call),
  },
  {
    name: "With `ncp`",
    here: "relative accuracy in both tails",
    inR: "small tails and their quantiles can be far off, 0 or infinite",
    reason: "R sums to an absolute error, and `pt` is a normal approximation beyond an `ncp` of 37.62.",
    holds: (call) =>
      "ncp" in call.named &&
      (isConfirmed(call) ||
        (call.letter === "q" && call.theirs === Infinity && isDegenerate(call) && followsLimit(call))),
  },
  {
    name: "Tukey's range",
    here: "relative accuracy, for `df` from 0.5",
    inR: "a few decimals, and NaN for `df` below 2",
    reason: "R uses a fixed quadrature, stops `qtukey` early, and takes a `df` above 25,000 for Infinity.",
    holds: (call) => call.stem === "tukey" && isConfirmed(call),
  },
  {
    name: "`phyper` just below 0",
    here: "0, as in every other family",
    inR: "the mass at 0",
    reason: "R rounds an x within 1e-7 of 0 before it looks at the sign.",
    holds: (call) => call.stem === "hyper" && call.letter === "p" && call.x < 0 && call.x > -1e-7 && isConfirmed(call),
  },
  {
    name: "`psignrank` at a fractional x",
    here: "the cdf of the count below",
    inR: "that of the nearest count",
    reason: "R rounds x in this family alone.",
    holds: (call) => call.stem === "signrank" && call.letter === "p" && isFractional(call.x) && isConfirmed(call),
  },
  {
    name: "A log density or quantile that should be 0",
    here: "within 1e-15 of 0",
    inR: "the same",
    reason: "Either side may leave a rounding error, as we do in `dbeta(0.5, 2, 1, { log: true })`.",
    holds: (call) =>
      (call.letter === "q"
        ? call.stem === "t" && call.ours === 0
        : call.letter === "d" && call.log && call.theirs === 0) &&
      Math.abs(Number(call.ours) - Number(call.theirs)) < 1e-15 &&
      isConfirmed(call),
  },
  {
    name: "`dweibull` where a power of x over the scale overflows",
    here: "the density, usually 0",
    inR: "NaN",
    reason: "R multiplies Infinity by 0.",
    holds: (call) => call.stem === "weibull" && call.letter === "d" && Number.isNaN(call.theirs) && isConfirmed(call),
  },
  {
    name: "A count's quantile with p very near 0 or 1",
    here: "the smallest count whose cdf reaches p",
    inR: "often a smaller count",
    reason: "R's allowance for rounding in p can be larger than the tail itself.",
    holds: (call) =>
      call.discrete && call.letter === "q" && Math.abs(lowerChance(call) - 0.5) > 0.5 - 1e-9 && isConfirmed(call),
  },
  {
    name: "A quantile from a log probability of −1e5",
    here: "full accuracy",
    inR: "as few as five digits in `qnorm`, and other errors elsewhere",
    reason: "R's approximations and searches were not made for such tails.",
    holds: (call) => call.letter === "q" && call.log && call.x === -1e5 && isConfirmed(call),
  },
  {
    name: "`qf` with a df above 400,000",
    here: "full accuracy",
    inR: "as few as four digits",
    reason: "R takes the larger df for Infinity.",
    holds: (call) =>
      call.stem === "f" && call.letter === "q" && Math.max(...call.positional) > 4e5 && isConfirmed(call),
  },
  {
    name: "`qt` far in a tail, with `df` below 2",
    here: "full accuracy",
    inR: "as few as one digit",
    reason: "R's search loses the tail or stops early.",
    holds: (call) =>
      call.stem === "t" &&
      call.letter === "q" &&
      call.positional[0] < 2 &&
      Math.abs(Number(call.ours)) > 1e9 &&
      isConfirmed(call),
  },
  {
    name: "A result below 2.2e-308",
    here: "the digits that a double has there",
    inR: "often 0, or a floor in `qbeta`",
    reason: "R's formulas stop at the smallest double of full precision.",
    holds: (call) =>
      [call.ours, call.theirs].every((answer) => Math.abs(Number(answer)) < 2.3e-308) && isConfirmed(call),
  },
  {
    name: "An argument below 1e-9 or above 1e9 in size, or p that near 1",
    here: "full accuracy",
    inR: "lost digits, 0, Infinity or NaN",
    reason: "A step in R's formula overflows, underflows or cancels, or its search fails.",
    holds: (call) =>
      isConfirmed(call) &&
      ([call.x, ...parametersOf(call).filter(Number.isFinite)].some(isExtreme) ||
        (call.letter === "q" && isExtreme(1 - call.x))),
  },
  {
    name: "Draws at such a parameter, or with `ncp` and an infinite df",
    here: "draws, which may round to 0 or Infinity",
    inR: "NaN",
    reason: "R forms 0 / 0 or Infinity / Infinity, or wants a count that fits an integer.",
    holds: (call) =>
      call.letter === "r" &&
      isProper(call) &&
      parametersOf(call).some(isExtreme) &&
      (Number.isNaN(call.theirs) || call.theirs === "hangs") &&
      (call.ours === "varies" || (typeof call.ours === "number" && !refuses(call))),
  },
  {
    name: "`rbinom` with a size such as `0.29 * 100`",
    here: "draws",
    inR: "NaN",
    reason: "R forgives the rounding in its other binomial functions, but not in this one.",
    holds: (call) =>
      call.stem === "binom" &&
      call.letter === "r" &&
      isProper(call) &&
      !Number.isInteger(call.positional[0]) &&
      call.ours === "varies",
  },
];

const LIMITS: readonly Kind[] = [
  {
    name: "A limiting law that R lacks, as in `dcauchy` with a scale of 0",
    here: "the limit, in all four functions",
    inR: "NaN in some or all of them",
    reason: "One rule holds for every family.",
    holds: (call) =>
      isDegenerate(call) && (Number.isNaN(call.theirs) || typeof call.theirs === "string") && followsLimit(call),
  },
  {
    name: "A limiting law's quantile at 0 or 1",
    here: "a count's one certain value, or else the end of the family's range",
    inR: "the reverse in `qbinom` and `qcauchy`",
    reason: "One rule holds for all counts, and one for all continuous laws.",
    holds: (call) => isDegenerate(call) && call.letter === "q" && lowerChance(call) % 1 === 0 && followsLimit(call),
  },
  {
    name: "A cdf at the very point of a limiting law",
    here: "it includes the point, so `pbeta(0, 0, 3)` is 1",
    inR: "0 for most points at 0; 1 − 1/e in `pweibull` with an infinite shape",
    reason: "The cdf is the share of the draws that are at most x.",
    holds: (call) =>
      isDegenerate(call) &&
      (call.stem === "weibull" || call.x === 0) &&
      call.letter === "p" &&
      call.x === limitPoints(call)[0] &&
      followsLimit(call),
  },
  {
    name: "A beta with a shape of 0 or Infinity",
    here: "the limit",
    inR: "the cdf can stay below 1 beyond x = 1, and `qbeta` can give the wrong end",
    reason: "R's answers are not those of a distribution.",
    holds: (call) =>
      isDegenerate(call) &&
      call.stem === "beta" &&
      (call.letter === "p" ? call.x >= 1 : call.letter === "q") &&
      followsLimit(call),
  },
  {
    name: "An infinite `size` with `prob`",
    here: "the limit: a mass of 0, and infinite draws",
    inR: "log masses and draws near 1e308",
    reason: "R puts the largest double in place of Infinity.",
    holds: (call) =>
      call.stem === "nbinom" &&
      call.positional[0] === Infinity &&
      Math.abs(Number(call.theirs)) > 1e300 &&
      followsLimit(call),
  },
];

const REFUSALS: readonly Kind[] = [
  {
    name: "A bad parameter, or p outside [0, 1]",
    here: "always NaN and a warning",
    inR: "sometimes a number, as in `qnorm(0, sd = -1)`",
    reason: "R answers some easy cases before it checks.",
    holds: (call) => refuses(call) && (isInvalid(call) || isRefusedZero(call) || isBadChance(call)),
  },
  {
    name: "A beta with `ncp` and a first shape of 0",
    here: "NaN and a warning",
    inR: "draws, but NaN for the cdf between 0 and 1",
    reason: "The law is part point and part density, which we offer for the chi-squared alone.",
    holds: (call) => refuses(call) && call.stem === "beta" && call.positional[0] === 0 && call.named.ncp > 0,
  },
  {
    name: "A fractional number of trials, balls, ranks or means",
    here: "NaN and a warning",
    inR: "often a number",
    reason: "R rounds it in some functions and not in others.",
    holds: (call) => refuses(call) && countsOf(call).some(isFractional),
  },
  {
    name: "Parameters past our limits",
    here: "NaN and a warning for `ncp` above 1e9 (1e5 for t), 1000 means, 2000 ranks, 250,000 pairs or 1e280 balls",
    inR: "a number that is often wrong, or no return",
    reason: "We refuse where we cannot keep the accuracy.",
    holds: (call) => refuses(call) && isPastLimit(call),
  },
  {
    name: "Two edges that pull against each other, as an infinite `mean` and `sd` do",
    here: "NaN and a warning",
    inR: "sometimes a number",
    reason: "The limit depends on which parameter gets there first.",
    holds: (call) =>
      refuses(call) &&
      isDegenerate(call) &&
      ["norm", "lnorm", "logis", "gamma", "unif"].includes(call.stem) &&
      Number.isNaN(limitPoints(call)[0]),
  },
];

/** A difference is of the first kind that holds. Each kind of number needs the referee to confirm ours. */
export const KINDS: readonly Kind[] = [...NUMBERS, ...LIMITS, ...REFUSALS];

/** Differences that the grid does not reach. */
export const BEYOND_THE_GRID: readonly Row[] = [
  {
    name: "The mass at a fractional x",
    here: "0",
    inR: "0 and a warning",
    reason: "Warnings here go with NaN.",
  },
  {
    name: "When a large x or size counts as whole",
    here: "within 1e-7, or 4 eps of itself",
    inR: "within 1e-7 of itself",
    reason: "By R's rule, every number above five million is whole.",
  },
  {
    name: "Fisher's odds ratio and its interval",
    here: "12,856, at most 853,029, for the table 75, 1, 1, 285",
    inR: "8277, at most 4.5e15",
    reason: "R stops its search early, so it can be off by far more than a digit. Ours is right.",
  },
  {
    name: "`sharpeTest` of two samples",
    here: "a test by the [upsilon distribution](sharpe.md), or Memmel's z test with `paired`",
    inR: "SharpeR's `sr_equality_test` is a Wald test for paired returns",
    reason: "They are different tests, so their p-values differ.",
  },
  {
    name: "Seeds",
    here: "other draws from the same seed",
    inR: "its own draws",
    reason: "The generators and samplers differ.",
  },
];
