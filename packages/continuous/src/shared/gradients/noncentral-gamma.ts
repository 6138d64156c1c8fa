/** The non-central chi-squared law, and the non-central F with an infinite df2. Each rung's velocity has a formula. */
import {
  carried,
  expExcess,
  GammaKernel,
  gammaShapeElasticity,
  log1p,
  logMinusDigamma,
  scaled,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { halve, Scaling } from "../scaled-gamma/scaling";
import { solved } from "./motion";
import { meanOver, type Rung, rungsAt } from "./rungs";
import type { Formulas, Sensitivity } from "./sensitivity";
import { slope } from "./slope";

const kernel = /* @__PURE__ */ new GammaKernel(1);

/** The law of the chi-squared variable or, if `isTied`, of that over df. Its parameters are df and ncp. */
export function noncentralGammaSensitivity(law: Formulas, df: number, ncp: number, isTied: boolean): Sensitivity {
  const a = halve(df);
  const rate = isTied ? a : 0.5;
  const scaling = new Scaling("x*c", rate);
  // 1 / a - 1 / (a + n): the divisor is tied to a itself, and not to the rung's shape.
  const untied = ({ n }: Rung): number => n / (a + n) / a;
  const place = (x: Wide) => {
    const size = scaled(x.high).times(rate);
    const value = x.times(rate);
    const { peak, each } = rungsAt(a, Infinity, ncp, { value, size });
    return { size, rungs: each, gapAtPeak: wide(a).plus(peak).minus(value) };
  };
  const sensitivity = solved(law, {
    scores(x) {
      const { size, rungs, gapAtPeak } = place(wide(x));
      const gapOf = ({ offset }: Rung): number => gapAtPeak.plus(offset).high;
      const inShape = meanOver(rungs, (rung) => {
        const [shape, gap] = [a + rung.n, gapOf(rung)];
        const logRatio = Math.abs(gap) < 0.5 * shape ? log1p(-gap / shape) : size.over(shape).log().high;
        return logMinusDigamma(shape) + (isTied ? gap * untied(rung) - expExcess(logRatio) : logRatio);
      });
      const inLog = gapAtPeak.minus(1).plus(meanOver(rungs, ({ offset }) => offset)).high;
      return [slope(inLog, x), slope(inShape, 2), slope(-meanOver(rungs, (rung) => gapOf(rung) / (a + rung.n)), 2)];
    },
    velocities(x) {
      const { rungs } = place(x);
      scaling.forward(x.high, kernel);
      kernel.xLow += kernel.x * (x.low / x.high);
      const inShape = meanOver(rungs, (rung) => {
        const elasticity = carried(gammaShapeElasticity(kernel.withShape(a + rung.n)));
        return elasticity.minus(+isTied).high / (a + rung.n) - (isTied ? untied(rung) : 0);
      });
      return [
        slope(inShape, 2, x.high),
        slope(
          meanOver(rungs, ({ n }) => 1 / (a + n)),
          2,
          x.high,
        ),
      ];
    },
  });
  return { ...sensitivity, special: (_, x) => (x * rate === Infinity ? [] : undefined) };
}
