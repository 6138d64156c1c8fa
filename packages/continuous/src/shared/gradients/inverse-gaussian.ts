/** The inverse Gaussian law, in terms of a and b = √(shape / x) (x / mean ∓ 1). */
import { gaussianTailIntegral, millsRatio, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import { solved } from "./motion";
import { type Formulas, flatAtZero, type Sensitivity } from "./sensitivity";
import { over, product, type Slope, slope, sum } from "./slope";

/** Beyond this b, b R(b) is 1 - 1 / b² to the last bit, for Mills' ratio R. */
const FAR = 1e9;

/** The response of that law. */
export function inverseGaussianSensitivity(law: Formulas, mean: number, shape: number): Sensitivity {
  // a and b are √square times `gap` and `span`, which are measured in the larger of x and the mean, as `own` x is.
  const place = (x: Wide) => {
    const larger = Math.max(x.high, mean);
    const square = scaled(shape).times(larger).times(larger).over(x.high).over(mean).over(mean);
    return {
      square,
      gap: x.minus(mean).high / larger,
      span: x.high / larger + mean / larger,
      own: scaled(x.high).over(larger),
    };
  };
  const scores = (x: number): Slope[] => {
    const { square, gap, span, own } = place(wide(x));
    return [
      over(sum(slope(-1.5), slope(-0.5 * gap * span, 1, square)), x),
      slope(gap, mean, square.times(own)),
      over(sum(slope(0.5), slope(-0.5 * gap * gap, 1, square)), shape),
    ];
  };
  // The elasticity of the quantile in the mean is (a + b) R(b). That in the shape is 1 less it, as both are scales.
  const velocities = (x: Wide): Slope[] => {
    const { square, gap, span, own } = place(x);
    const b = scaled(span, square.log().times(0.5));
    const isFar = b.value() > FAR;
    const reach = isFar ? scaled(1) : b.times(millsRatio(b.value()));
    const shortfall = isFar ? slope(1, b.times(b)) : slope(gaussianTailIntegral(b.value(), (u) => u));
    return [
      slope(2 / span, mean, reach.times(own).times(x.high)),
      product(sum(shortfall, slope(-gap / span, 1, reach)), slope(1, shape, x.high)),
    ];
  };
  return { ...solved(law, { scores, velocities }), special: flatAtZero };
}
