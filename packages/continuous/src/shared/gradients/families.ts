/** The response of each family of this package. A family is known by its descriptor, since any law may take its name. */
import type { ContinuousLaw } from "@dist/core";
import { type ContinuousDistribution, type Family, familyOf, lawOf } from "@dist/core";
import { beta } from "../../families/beta/index";
import { cauchy } from "../../families/cauchy/index";
import { chiSquared } from "../../families/chi-squared/index";
import { exponential } from "../../families/exponential/index";
import { fisherF } from "../../families/fisher-f/index";
import { gamma } from "../../families/gamma/index";
import { generalizedExtremeValue } from "../../families/generalized-extreme-value/index";
import { generalizedPareto } from "../../families/generalized-pareto/index";
import { gumbel } from "../../families/gumbel/index";
import { type InverseChiSquared, inverseChiSquared } from "../../families/inverse-chi-squared/index";
import { inverseGamma } from "../../families/inverse-gamma/index";
import { inverseGaussian } from "../../families/inverse-gaussian/index";
import { kolmogorov } from "../../families/kolmogorov/index";
import { laplace } from "../../families/laplace/index";
import { logLogistic } from "../../families/log-logistic/index";
import { logNormal } from "../../families/log-normal/index";
import { logistic } from "../../families/logistic/index";
import { noncentralBeta } from "../../families/noncentral-beta/index";
import { noncentralChiSquared } from "../../families/noncentral-chi-squared/index";
import { noncentralF } from "../../families/noncentral-f/index";
import { noncentralT } from "../../families/noncentral-t/index";
import { normal } from "../../families/normal/index";
import { pareto } from "../../families/pareto/index";
import { rayleigh } from "../../families/rayleigh/index";
import { skewNormal } from "../../families/skew-normal/index";
import { studentT } from "../../families/student-t/index";
import { triangular } from "../../families/triangular/index";
import { uniform } from "../../families/uniform/index";
import { weibull } from "../../families/weibull/index";
import { halve, Scaling } from "../scaled-gamma/scaling";
import { betaSensitivity, fisherFSensitivity, studentTSensitivity } from "./beta-family";
import { triangularSensitivity, uniformSensitivity } from "./bounded";
import { EXCESSES, MAXIMA, shaped } from "./extremes";
import { inverseGaussianSensitivity } from "./inverse-gaussian";
import { kolmogorovSensitivity } from "./kolmogorov";
import {
  EXPONENTIAL,
  exponentialSensitivity,
  LOG_EXPONENTIAL,
  LOG_ODDS,
  rayleighSensitivity,
  shapeScale,
} from "./lifetimes";
import {
  CAUCHY,
  LAPLACE,
  LOGISTIC,
  logNormalSensitivity,
  NORMAL,
  skewNormalSensitivity,
  symmetric,
} from "./location-scale";
import { noncentralGammaSensitivity } from "./noncentral-gamma";
import { noncentralTSensitivity } from "./noncentral-t";
import { ScaledGammaSensitivity } from "./scaled-gamma";
import { type Formulas, formulasOf, type Sensitivity } from "./sensitivity";
import { type Slope, slope } from "./slope";

/** A response in other parameters: for each, its place among the given ones, or -1 for one that has no effect. */
function rearranged(at: Sensitivity, places: readonly number[]): Sensitivity {
  const pick = (slopes: Slope[]): Slope[] => places.map((place) => slopes[place] ?? slope(0));
  return {
    scores(x) {
      const [inX, ...rest] = at.scores(x);
      return [inX, ...pick(rest)];
    },
    velocities: (x) => pick(at.velocities(x)),
    motion(tail) {
      const { velocities, run } = at.motion(tail);
      return { velocities: pick(velocities), run };
    },
    special(method, x) {
      const partials = at.special?.(method, x);
      return partials && [partials[0], ...places.map((place) => (place < 0 ? 0 : partials[place + 1]))];
    },
  };
}

/** In df1, df2 and ncp. An infinite df leaves a gamma law, and the partials in it are 0. */
function ratioSensitivity(law: Formulas, df1: number, df2: number, ncp: number): Sensitivity {
  if (df2 === Infinity) return rearranged(noncentralGammaSensitivity(law, df1, ncp, true), [0, -1, 1]);
  if (df1 < Infinity) return fisherFSensitivity(law, df1, df2, ncp);
  return rearranged(new ScaledGammaSensitivity([df2, 1], halve(df2), new Scaling("c/x", halve(df2)), true), [-1, 0]);
}

/** In df and ncp. An infinite df leaves a normal law. */
function shiftedNormal(ncp: number): Sensitivity {
  return rearranged(symmetric(NORMAL, ncp, 1), [-1, 0]);
}

function member(family: Family, ...values: number[]): Formulas {
  return formulasOf(family.law(...values) as ContinuousLaw);
}

/** The response of a member of one of this package's families; nothing for any other. Spare partials are not read. */
export function builtInSensitivity(d: ContinuousDistribution): Sensitivity | undefined {
  const law = formulasOf(lawOf(d));
  const params = d.params as Readonly<Record<string, number>>;
  const { location, scale, shape, rate, df, ncp = 0 } = params;
  switch (familyOf(d)) {
    case gamma: {
      const scaling = rate === undefined ? new Scaling("x/c", scale) : new Scaling("x*c", rate);
      return new ScaledGammaSensitivity([shape, scaling.value], shape, scaling);
    }
    case inverseGamma:
      return new ScaledGammaSensitivity([shape, scale], shape, new Scaling("c/x", scale));
    case inverseChiSquared: {
      const { hasDefaultScale } = d as InverseChiSquared;
      const scaling = hasDefaultScale ? new Scaling("c/x", 0.5) : new Scaling("c/x", scale, halve(df));
      return new ScaledGammaSensitivity([df, scale], halve(df), scaling, !hasDefaultScale);
    }
    case chiSquared:
      return new ScaledGammaSensitivity([df, 2], halve(df), new Scaling("x/c", 2));
    case noncentralChiSquared:
      return noncentralGammaSensitivity(law, df, ncp, false);
    case normal:
      return symmetric(NORMAL, params.mean, params.sd);
    case cauchy:
      return symmetric(CAUCHY, location, scale);
    case laplace:
      return symmetric(LAPLACE, location, scale);
    case logistic:
      return symmetric(LOGISTIC, location, scale);
    case logNormal:
      return logNormalSensitivity(params.meanlog, params.sdlog);
    case skewNormal:
      return skewNormalSensitivity(member(skewNormal, 0, 1, shape), location, scale, shape);
    case gumbel:
    case generalizedExtremeValue:
      return shaped(MAXIMA, law, location, scale, shape ?? 0);
    case generalizedPareto:
      return shaped(EXCESSES, law, location, scale, shape);
    case weibull:
      return shapeScale(LOG_EXPONENTIAL, shape, scale);
    case logLogistic:
      return shapeScale(LOG_ODDS, shape, scale);
    case pareto:
      return shapeScale(EXPONENTIAL, shape, scale);
    case exponential:
      return exponentialSensitivity(rate);
    case rayleigh:
      return rayleighSensitivity(scale);
    case inverseGaussian:
      return inverseGaussianSensitivity(law, params.mean, shape);
    case uniform:
      return uniformSensitivity(law);
    case triangular:
      return triangularSensitivity(params.min, params.mode, params.max);
    case beta:
    case noncentralBeta: {
      const ratioLaw = (): Formulas => member(noncentralF, 2 * params.alpha, 2 * params.beta, ncp);
      return betaSensitivity(law, ratioLaw, params.alpha, params.beta, ncp);
    }
    case fisherF:
    case noncentralF:
      return ratioSensitivity(law, params.df1, params.df2, ncp);
    case studentT:
      return df < Infinity ? studentTSensitivity(law, df) : shiftedNormal(0);
    case noncentralT:
      return df < Infinity ? noncentralTSensitivity(law, df, ncp) : shiftedNormal(ncp);
    case kolmogorov:
      return kolmogorovSensitivity(law);
    default:
      return undefined;
  }
}
