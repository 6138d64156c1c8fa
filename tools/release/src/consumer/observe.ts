/** What a user sees of the library: names, messages, records and bits. A minified file must show the same as the package. */
type Library = typeof import("../../../build/all");

function refusalOf(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    return String(error);
  }
  throw new Error(`Expected a refusal from ${call}`);
}

/** Makes a sample of calls, and gives their results as JSON, which keeps every digit of a double. */
export function observe(dist: Library): string {
  const warnings: string[] = [];
  dist.setWarningHandler((warning) => warnings.push(warning));
  dist.pgamma(1, -1);

  const gamma = new dist.Gamma({ shape: 2.5, scale: 3 });
  const draws = gamma.sampleMany(200, dist.createRng(1));
  const correlation = [
    [1, 0.5],
    [0.5, 1],
  ];
  const models = [
    dist.mixture([dist.truncate(gamma, { low: 1 }), new dist.Normal()]),
    dist.copula([gamma, new dist.Dirichlet({ alpha: [1, 2] }).marginal(0)], { correlation }),
    new dist.Dirichlet({ alpha: [1, 2] }),
  ];
  // Given in a list, `copula` is found by the name of its function.
  const families = [dist.Gamma, dist.Normal, dist.Beta, dist.Dirichlet, dist.copula];

  return JSON.stringify({
    names: Object.entries(dist)
      .map(([key, value]) => (typeof value === "function" ? `${key} ${value.name}` : key))
      .sort(),
    warnings,
    refusals: [() => new dist.Gamma({ shape: -1 }), () => gamma.quantile(2), () => dist.tTest([1])].map(refusalOf),
    records: models.map((model) => dist.toRecord(dist.fromRecord(dist.toRecord(model), families))),
    numbers: [dist.erf(0.3), dist.pt(-5, 10, { ncp: 8 }), dist.qbinom(0.3, 1000, 0.2), dist.besselJ(2.5, 7)],
    // Arrays of this length go to WebAssembly.
    arrays: [draws, dist.dnorm(draws), dist.pgamma(draws, draws), dist.dpois(3, draws)].map((row) => Array.from(row)),
    fit: dist.fit(dist.Weibull, draws).params,
    // This report has characters outside ASCII, which a page must not garble.
    report: dist.formatTest(dist.shapiroWilkTest(draws)),
  });
}
