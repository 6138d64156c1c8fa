/**
 * The law of the range W of k standard normal values. Take a window of half-width h = w / 2 about a centre u, which has
 * the probability D(u) = Φ(u + h) - Φ(u - h). Then
 *
 *     f(w) = k (k - 1) ∫ φ(u - h) φ(u + h) D(u)^(k - 2) du    and    P[W <= w] = k ∫ φ(u + h) D(u)^(k - 1) du.
 *
 * The integrands are entire and fall like e^(-u²), so the trapezoid rule converges geometrically.
 */

import { NEGLIGIBLE_SHARE, scaledGaussian, TrapezoidSum, walkOutwards } from "@dist/special-functions/internal";
import {
  exp,
  expm1,
  highHalf,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  log,
  log1p,
  NORMAL_PEAK,
  normalTail,
  normalTailInverseLog,
  type Scaled,
  scaled,
  Tail,
  Wide,
  wide,
} from "@dist/special-functions/kernels";

/** The law of the range at one point. */
export interface RangePoint {
  readonly density: Scaled;
  readonly tail: Tail;
}

/** Every integrand is negligible before the centre is this far out. */
const MAX_CENTRE = 12;
const MAX_TERMS = 200;

/** Roughly the median of the range: twice that of the largest value. */
export function typicalRange(groups: number): number {
  return -2 * normalTailInverseLog(-Math.LN2 / groups);
}

/** The integrals of two even functions over the whole line, by the trapezoid rule. */
function integrateEven(step: number, valuesAt: (u: number) => readonly [number, number]): [number, number] {
  // Cutting the step to 26 bits makes all its multiples exact.
  const exactStep = highHalf(step);
  // Each node but the first also stands for its mirror image.
  const [first, second] = [new TrapezoidSum(2 * exactStep), new TrapezoidSum(2 * exactStep)];
  const addNode = (index: number): boolean => {
    const [one, other] = valuesAt(index * exactStep);
    const weight = index === 0 ? 0.5 : 1;
    const countsInFirst = first.add(index, weight * one);
    return second.add(index, weight * other) || countsInFirst;
  };
  walkOutwards(addNode, 0, 1, Math.ceil(MAX_CENTRE / exactStep), "the integral for the range of normal values");
  return [first.integral().high, second.integral().high];
}

/** A step that resolves the edge of D^k, which steepens as k grows. The constants are empirical. */
function cliffStep(groups: number): number {
  return 0.45 / (1 + 0.8 * log(groups / 2));
}

/** D(0) / (w φ(h)) = 1 + h²/3 + h⁴/15 + … (DLMF 7.6.2). It is wide, since it will be raised to the power k. */
function centredSeries(hh: Wide): Wide {
  let term = wide(1);
  let sum = term;
  for (let n = 1; n < MAX_TERMS && term.high > 1e-4 * NEGLIGIBLE_SHARE * sum.high; n++) {
    term = term.times(hh).over(2 * n + 1);
    sum = sum.plus(term);
  }
  return sum;
}

/**
 * (D(0) - D(u)) / (w φ(h)), without cancellation. It is e^(-u²/2) g(u), where g' = u g + sinh(h u) / h, and so the
 * power series of g has only positive terms.
 */
function lossSeries(hh: number, u: number): number {
  const uu = u * u;
  let sinhTerm = uu;
  let term = uu / 2;
  let sum = term;
  for (let n = 4; n < 2 * MAX_TERMS && term > NEGLIGIBLE_SHARE * sum; n += 2) {
    sinhTerm *= (hh * uu) / ((n - 1) * (n - 2));
    term = (term * uu + sinhTerm) / n;
    sum += term;
  }
  return scaledGaussian(sum, u, 0);
}

/**
 * The law below the median. The powers of D(0) are kept outside the integrals, so that k magnifies no rounding error.
 */
function narrowRange(groups: number, w: Wide, logW: Wide): RangePoint {
  const h = w.high / 2;
  const hh = w.times(w).times(0.25);
  const series = centredSeries(hh);
  const logCentred = logW.plus(series.log()).minus(hh.times(0.5)).minus(new Wide(LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW));
  // Near u = 0, D(u) / D(0) is e^(-u² / (2 series)).
  const peakStep = 0.45 / Math.sqrt(1 + (0.6 * (groups - 2)) / series.high);
  const [density, lower] = integrateEven(Math.min(peakStep, cliffStep(groups)), (u) => {
    const loss = Math.min(lossSeries(hh.high, u) / series.high, 1);
    const power = groups === 2 ? 1 : exp((groups - 2) * log1p(-loss));
    const gaussian = scaledGaussian(1, u, 0);
    const growth = exp(h * u);
    return [power * gaussian * gaussian, power * (1 - loss) * gaussian * (growth + 1 / growth)];
  });
  return {
    density: scaled((groups * (groups - 1) * density) / (2 * Math.PI), logCentred.times(groups - 2).minus(hh)),
    tail: new Tail(
      false,
      scaled(0.5 * groups * NORMAL_PEAK * lower, logCentred.times(groups - 1).minus(hh.times(0.5))),
    ),
  };
}

/** The law above the median. W > w if the largest value is at the window's top, and some other is below the window. */
function broadRange(groups: number, w: Wide): RangePoint {
  const h = w.times(0.5);
  const [density, upper] = integrateEven(cliffStep(groups), (u) => {
    const far = h.plus(u);
    const near = h.minus(u);
    const beyondFar = normalTail(far.high, far.low);
    const beyondNear = normalTail(near.high, near.low);
    const outside = Math.min(beyondFar + beyondNear, 1);
    const power = groups === 2 ? 1 : exp((groups - 2) * log1p(-outside));
    const exceeding = (top: Wide, above: number, below: number): number => {
      if (above === 1) return 0;
      const noneAbove = exp((groups - 1) * log1p(-above));
      const someBelow = -expm1((groups - 1) * log1p(-Math.min(below / (1 - above), 1)));
      return scaledGaussian(noneAbove * someBelow, top.high, top.low);
    };
    const gaussian = scaledGaussian(1, u, 0);
    return [
      power * gaussian * gaussian,
      exceeding(far, beyondFar, beyondNear) + exceeding(near, beyondNear, beyondFar),
    ];
  });
  return {
    density: scaled((groups * (groups - 1) * density) / (2 * Math.PI), h.times(h).negated()),
    tail: new Tail(true, scaled(0.5 * groups * NORMAL_PEAK * upper)),
  };
}

/** The law of the range of 2 to 1000 values, at a w below 50. Its logarithm serves where w itself underflows. */
export function rangeAt(groups: number, w: Wide, logW: Wide): RangePoint {
  return w.high < typicalRange(groups) ? narrowRange(groups, w, logW) : broadRange(groups, w);
}
