import {
  type DensityOf,
  defineFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { KolmogorovLaw } from "./law";

/** The descriptor of `Kolmogorov`. */
export const kolmogorov = /* @__PURE__ */ defineFamily({
  name: "Kolmogorov",
  params: {},
  law: () => new KolmogorovLaw(),
});

/** Kolmogorov's distribution on [0, ∞): the limit of √n D, for the Kolmogorov–Smirnov statistic D of n values. */
export class Kolmogorov extends /* @__PURE__ */ builtInClassOf(kolmogorov) {}

/** The density of Kolmogorov's distribution, at any x. */
export const dkolmogorov: DensityOf<typeof kolmogorov> = /* @__PURE__ */ densityOf(kolmogorov);
/** The tail probability of Kolmogorov's distribution, at any x. */
export const pkolmogorov: TailOf<typeof kolmogorov> = /* @__PURE__ */ probabilityOf(kolmogorov);
/** The quantile of Kolmogorov's distribution, for any probability. */
export const qkolmogorov: TailOf<typeof kolmogorov> = /* @__PURE__ */ quantileOf(kolmogorov);
/** Draws from Kolmogorov's distribution. */
export const rkolmogorov: RandomOf<typeof kolmogorov> = /* @__PURE__ */ randomOf(kolmogorov);
