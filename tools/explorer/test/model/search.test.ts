import { expect, test } from "vitest";
import { COMMON_NAMES } from "../../src/aliases.ts";
import { families } from "../../src/families.ts";
import { search } from "../../src/search.ts";

const best = (text) => search(families, text)?.[0]?.name;

test.each(
  Object.entries({
    StudentT: ["t distribution", "t-distribution", "Student’s t", "students t", "t dist", "pt", "qt", "student"],
    Normal: ["gaussian", "Gaussian distribution", "gaus", "the bell curve", "norm", "pnorm", "z", "normal dis"],
    Poisson: ["Poisson distribution", "poisson d", "pois", "dpois"],
    FisherF: ["F distribution", "f", "pf", "fisher"],
    ChiSquared: ["chi square", "chisq", "chi2", "χ²", "Chi-squared distribution", "chi"],
    Binomial: ["binom", "binomial random variable"],
    NegativeBinomial: ["nbinom", "neg bin", "polya"],
    Exponential: ["exp", "expon", "rexp"],
    LogNormal: ["lnorm", "log-normal", "lognorm"],
    Uniform: ["unif", "uniform distribution"],
    InverseGamma: ["invgamma"],
    InverseGaussian: ["inverse gaussian", "wald"],
    NoncentralT: ["non-central t", "nct"],
    GeneralizedExtremeValue: ["GEV", "frechet", "generalised extreme value"],
    MannWhitney: ["wilcox", "Mann-Whitney U"],
    Hypergeometric: ["hyper"],
    Geometric: ["geom"],
    Logistic: ["logis"],
  }),
)("%s is the first match for %j", (name, searches) => {
  expect(searches.map(best)).toEqual(searches.map(() => name));
});

test("a name may be followed by its use, or be misspelt", () => {
  const searches = {
    "t test": "StudentT",
    "F-test": "FisherF",
    "T.INV": "StudentT",
    "chi squared test": "ChiSquared",
    "normal cdf": "Normal",
    "z score": "Normal",
    "Poisson process": "Poisson",
    "scipy.stats.norm": "Normal",
    "inv gamma": "InverseGamma",
    poison: "Poisson",
    guassian: "Normal",
    wiebull: "Weibull",
    binominal: "Binomial",
    count: "Bernoulli",
  };
  expect(Object.keys(searches).map(best)).toEqual(Object.values(searches));
  // These are other distributions, which must not pass for a slip.
  expect(["half normal", "multinomial", "beta prime"].map(best)).toEqual([undefined, undefined, undefined]);
  expect(new Set(search(families, "discrete"))).toEqual(new Set(families.filter(({ discrete }) => discrete)));
});

test("every family is first for its own name, however it is spaced, and for each of its common names", () => {
  for (const { name } of families) {
    const spaced = name.replace(/\B[A-Z]/g, " $&").toLowerCase();
    for (const text of [name, `${spaced} distribution`]) expect(best(text), text).toBe(name);
  }
  for (const [name, aliases] of Object.entries(COMMON_NAMES)) {
    for (const alias of aliases) expect(best(alias), alias).toBe(name);
  }
});

test("a search finds uses too, and may ask for nothing or match nothing", () => {
  expect(best("sharpe")).toBe("Upsilon");
  expect([search(families, " distribution "), search(families, "zebra")]).toEqual([undefined, []]);
});
