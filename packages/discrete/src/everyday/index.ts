export { Bernoulli, type BernoulliParams } from "./bernoulli";
export { BetaBinomial, type BetaBinomialParams, dbetabinom, pbetabinom, qbetabinom, rbetabinom } from "./beta-binomial";
export { Categorical, type CategoricalParams } from "./categorical";
export { DiscreteUniform, type DiscreteUniformParams } from "./discrete-uniform";
