import { classOf, defineFamily, densityOf, type ParamsOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import { locationScaleLimit } from "../limits";
import { NormalLaw } from "./law";

const kept = /* @__PURE__ */ new NormalLaw(0, 1);

/** The descriptor of `Normal`. */
export const normal = /* @__PURE__ */ defineFamily({
  name: "Normal",
  r: "norm",
  params: {
    /** The mean: finite, and 0 by default. */
    mean: { domain: "real", default: 0 },
    /** The standard deviation: positive, and 1 by default. */
    sd: { domain: "positive", default: 1 },
  },
  law: (mean: number, sd: number) => new NormalLaw(mean, sd),
  limit: locationScaleLimit,
  reuse: (mean, sd) => kept.moveTo(mean, sd),
  loops: {
    logpdf(x, [mean, sd], from, to) {
      for (let i = from; i < to; i++) x[i] = kept.moveTo(mean[i], sd[i]).logpdf(x[i]);
    },
    tail(x, [mean, sd], from, to, upper) {
      for (let i = from; i < to; i++) x[i] = kept.moveTo(mean[i], sd[i]).tail(x[i], upper);
    },
    sample(x, [mean, sd], from, to, source) {
      for (let i = from; i < to; i++) x[i] = kept.moveTo(mean[i], sd[i]).sample(source);
    },
  },
});

/** The parameters of `Normal`. */
export type NormalParams = ParamsOf<typeof normal>;

/** The normal distribution. `mean` is a method, so the parameter of that name is in `params` alone. */
export class Normal extends /* @__PURE__ */ classOf(normal) {}

/** The normal density, for a finite mean and sd > 0. */
export const dnorm = /* @__PURE__ */ densityOf(normal);
/** The normal tail probability, for a finite mean and sd > 0. */
export const pnorm = /* @__PURE__ */ probabilityOf(normal);
/** The normal quantile, for a finite mean and sd > 0. */
export const qnorm = /* @__PURE__ */ quantileOf(normal);
/** Draws from the normal distribution, for a finite mean and sd > 0. */
export const rnorm = /* @__PURE__ */ randomOf(normal);
