import { lawOf, type Problem } from "@dist/core";
import { MonotoneLaw } from "@dist/special-functions/internal";
import { type Summaries, scaled, wide } from "@dist/special-functions/kernels";
import { likeliestRoot } from "../../shared/ratios/student";
import { LambdaPrime } from "../lambda-prime/index";

function times(factor: number, value: number | Problem): number | Problem {
  return typeof value === "string" ? value : factor * value;
}

/** Without a denominator, K-prime is b times the lambda-prime variable Z + t S, where t = a / b. */
export class ScaledLambdaPrimeLaw extends MonotoneLaw {
  constructor(
    df: number,
    a: number,
    private readonly b: number,
  ) {
    const t = wide(a).over(b);
    // The low word of t shifts the variable by that much times S, which is taken at its likeliest value.
    const drift = (y: number): number =>
      df < Infinity && Math.abs(y) < 1e100 ? t.low * likeliestRoot(t.high, df, y) : t.low;
    super(lawOf(new LambdaPrime({ df, t: t.high })), {
      low: -Infinity,
      high: Infinity,
      forward: (y) => b * y,
      backward: (x) =>
        wide(x)
          .over(b)
          .minus(drift(x / b)),
      jacobian: () => scaled(1 / b),
      densityAtEnd: () => scaled(0),
    });
  }

  override mode(): number | Problem {
    return times(this.b, this.base.mode());
  }

  protected override farHazard(x: number): number {
    return x === Infinity ? x : super.farHazard(x);
  }

  protected override summaries(): Summaries {
    const { base, b } = this;
    return {
      mean: times(b, base.mean()),
      variance: times(b * b, base.variance()),
      skewness: base.skewness(),
      kurtosisExcess: base.kurtosisExcess(),
    };
  }
}
