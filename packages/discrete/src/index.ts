export { Binomial, type BinomialParams, dbinom, pbinom, qbinom, rbinom } from "./counts/binomial";
export { dgeom, Geometric, type GeometricParams, pgeom, qgeom, rgeom } from "./counts/geometric";
export {
  dnbinom,
  NegativeBinomial,
  type NegativeBinomialParams,
  pnbinom,
  qnbinom,
  rnbinom,
} from "./counts/negative-binomial";
export { dpois, Poisson, type PoissonParams, ppois, qpois, rpois } from "./counts/poisson";
export * from "./everyday/index";
export { type FisherExactOptions, type FisherExactResult, fisherExact } from "./fisher/fisher-exact";
export * from "./gradients/index";
export {
  dhyper,
  Hypergeometric,
  type HypergeometricParams,
  phyper,
  qhyper,
  rhyper,
} from "./hypergeometric/hypergeometric";
export * from "./ranks/index";
