export { Bernoulli, type BernoulliParams } from "./families/bernoulli/index";
export {
  BetaBinomial,
  type BetaBinomialParams,
  dbetabinom,
  pbetabinom,
  qbetabinom,
  rbetabinom,
} from "./families/beta-binomial/index";
export { Binomial, type BinomialParams, dbinom, pbinom, qbinom, rbinom } from "./families/binomial/index";
export { Categorical, type CategoricalParams } from "./families/categorical/index";
export { DiscreteUniform, type DiscreteUniformParams } from "./families/discrete-uniform/index";
export { dgeom, Geometric, type GeometricParams, pgeom, qgeom, rgeom } from "./families/geometric/index";
export {
  dhyper,
  Hypergeometric,
  type HypergeometricParams,
  phyper,
  qhyper,
  rhyper,
} from "./families/hypergeometric/index";
export { dwilcox, MannWhitney, type MannWhitneyParams, pwilcox, qwilcox, rwilcox } from "./families/mann-whitney/index";
export {
  dnbinom,
  NegativeBinomial,
  type NegativeBinomialParams,
  pnbinom,
  qnbinom,
  rnbinom,
} from "./families/negative-binomial/index";
export {
  dnchyper,
  NoncentralHypergeometric,
  type NoncentralHypergeometricParams,
  pnchyper,
  qnchyper,
  rnchyper,
} from "./families/noncentral-hypergeometric/index";
export { dpois, Poisson, type PoissonParams, ppois, qpois, rpois } from "./families/poisson/index";
export {
  dpoisbinom,
  PoissonBinomial,
  type PoissonBinomialParams,
  ppoisbinom,
  qpoisbinom,
  rpoisbinom,
} from "./families/poisson-binomial/index";
export {
  dsignrank,
  psignrank,
  qsignrank,
  rsignrank,
  SignedRank,
  type SignedRankParams,
} from "./families/signed-rank/index";
export { dskellam, pskellam, qskellam, rskellam, Skellam, type SkellamParams } from "./families/skellam/index";
export { dzipf, pzipf, qzipf, rzipf, Zipf, type ZipfParams } from "./families/zipf/index";
export {
  type FisherExactOptions,
  type FisherExactReport,
  type FisherExactResult,
  fisherExact,
} from "./fisher-exact/index";
export { logpmfGradientByRow } from "./shared/gradients/by-row";
export { logpmfGradient, type MassGradient } from "./shared/gradients/gradient";
