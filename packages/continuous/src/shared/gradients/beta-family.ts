/** The beta, F and Student laws, and the non-central beta and F. Each variable is a function of the log odds. */
import { type Scaled, type ScaledFormulas, type Tail, type Wide, wide } from "@dist/special-functions/kernels";
import { halve } from "../scaled-gamma/scaling";
import { BetaPoint, shareOf, sharesAtOdds } from "./beta-point";
import { solved, solveQuantile } from "./motion";
import type { Formulas, Sensitivity } from "./sensitivity";
import { over, product, type Slope, slope } from "./slope";

function isAboveMedian(law: ScaledFormulas, x: number): boolean {
  return law.smallerTail(x).value(true) < 0.5;
}

/** The F law for finite df. A central one has an ncp of 0, and the partials in that are not read. */
export function fisherFSensitivity(law: Formulas, df1: number, df2: number, ncp: number): Sensitivity {
  const [a, b] = [halve(df1), halve(df2)];
  const pointAt = (x: Wide): BetaPoint => new BetaPoint(a, b, ncp, ...sharesAtOdds(x, wide(a), b), true);
  return solved(law, {
    scores(x) {
      const point = pointAt(wide(x));
      return [
        slope(point.gap.minus(1).high, x),
        slope(point.score(0), 2),
        slope(point.score(1), 2),
        slope(point.ncpScore()),
      ];
    },
    velocities(x) {
      const [point, upper] = [pointAt(x), isAboveMedian(law, x.high)];
      const inLogs = [over(point.velocity(0, upper), 2), over(point.velocity(1, upper), 2), point.ncpVelocity()];
      return inLogs.map((velocity) => product(velocity, slope(x.high)));
    },
  });
}

/** The beta law, on the same terms. Its quantile is found by the law of its F ratio, which keeps the digits of 1 - x. */
export function betaSensitivity(
  law: Formulas,
  ratioLaw: () => Formulas,
  a: number,
  b: number,
  ncp: number,
): Sensitivity {
  const pointAt = (x: number): BetaPoint =>
    new BetaPoint(a, b, ncp, shareOf(wide(x)), shareOf(wide(1).minus(x)), false);
  const rateAt = ({ x, y }: BetaPoint): Scaled => x.size.times(y.size);
  const velocities = (point: BetaPoint, upper: boolean): Slope[] =>
    [point.velocity(0, upper), point.velocity(1, upper), point.ncpVelocity()].map((each) =>
      product(each, slope(1, 1, rateAt(point))),
    );
  return {
    scores(x) {
      const point = pointAt(x);
      const inX = slope(point.gap.minus(point.y.value).plus(x).high, rateAt(point));
      return [inX, slope(point.score(0)), slope(point.score(1)), slope(point.ncpScore())];
    },
    velocities: (x) => velocities(pointAt(x), isAboveMedian(law, x)),
    motion(tail: Tail) {
      const ofRatio = ratioLaw();
      const { x: ratio, run } = solveQuantile(ofRatio, fisherFSensitivity(ofRatio, 2 * a, 2 * b, ncp), tail);
      if (!run) return { velocities: [] };
      const point = new BetaPoint(a, b, ncp, ...sharesAtOdds(ratio, wide(a), b), false);
      return { velocities: velocities(point, tail.isUpper), run: run.over(ratio.high).times(rateAt(point)) };
    },
  };
}

/** Student's law for a finite df. Its square is an F ratio with df1 = 1. */
export function studentTSensitivity(law: Formulas, df: number): Sensitivity {
  const pointAt = (t: Wide): BetaPoint => new BetaPoint(0.5, halve(df), 0, ...sharesAtOdds(t.abs(), t.abs(), df), true);
  return solved(law, {
    scores(t) {
      const point = pointAt(wide(t));
      return [slope(-t, df, point.y.size.times(df + 1)), slope(point.score(1), 2)];
    },
    velocities(t) {
      if (t.high === 0) return [slope(0)];
      const isFar = law.smallerTail(t.high).size.value() < 0.25;
      return [product(pointAt(t).velocity(1, isFar), slope(t.high, 4))];
    },
  });
}
