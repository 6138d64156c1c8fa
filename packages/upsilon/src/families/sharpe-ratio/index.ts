/** The law of an estimated Sharpe ratio, with the arguments of the R package SharpeR. */
import {
  type DensityOf,
  defineFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
  within,
} from "@dist/core";
import { wide } from "@dist/special-functions/kernels";
import { MAX_DF, MAX_SHIFT, UNIT } from "../../shared/domains";
import { RatioLaw } from "../../shared/ratios/ratio-law";
import { studentPointAt } from "../../shared/ratios/student";

const sharpeRatio = /* @__PURE__ */ defineFamily({
  name: "sr",
  params: {
    /** The number of returns: above 1, and at most 1e9. */
    df: { domain: { low: 1, high: MAX_DF, lowOpen: true } },
    /** The true Sharpe ratio, annualised by √ope: at most 1e5 √(ope / df) in size. */
    zeta: { domain: "real", default: 0 },
    /** The returns in a year, from 1e-100 to 1e100. */
    ope: { domain: UNIT, default: 1 },
  },
  // The estimate times √(df / ope) is the t statistic of the returns.
  law(df: number, zeta: number, ope: number) {
    const divisor = wide(df).over(ope).sqrt();
    const limit = MAX_SHIFT / divisor.high;
    const shift = divisor.times(zeta);
    const ratio = { shift, topDf: Infinity, df: df - 1, ncp: 0, dfName: "df - 1" };
    return (
      within("zeta", zeta, -limit, limit) ?? new RatioLaw(ratio, (y) => studentPointAt(y, wide(df - 1), shift), divisor)
    );
  },
});

/** The density of a Sharpe ratio estimated from `df` normal returns, where it and the true `zeta` are annualised by √ope. */
export const dsr: DensityOf<typeof sharpeRatio> = /* @__PURE__ */ densityOf(sharpeRatio);
/** The tail probability of an estimated Sharpe ratio, for 1 < df <= 1e9 and |zeta| up to 1e5 √(ope / df). */
export const psr: TailOf<typeof sharpeRatio> = /* @__PURE__ */ probabilityOf(sharpeRatio);
/** The quantile of an estimated Sharpe ratio, for parameters as for `psr`. */
export const qsr: TailOf<typeof sharpeRatio> = /* @__PURE__ */ quantileOf(sharpeRatio);
/** Draws of an estimated Sharpe ratio, for parameters as for `psr`. */
export const rsr: RandomOf<typeof sharpeRatio> = /* @__PURE__ */ randomOf(sharpeRatio);
