/** Whatever one copy of the packages does with the values of another, it must give the bits that it gives with its own. */
import { loadFamilies } from "@dist/catalogue";
import { hasGradients } from "@dist/catalogue/gradients";
import { afterEach, describe, expect, test } from "vitest";
import { other, own } from "./load";

const families = await loadFamilies();

/** `use` gets the functions of one copy, and makes its values first with that copy and then with the other. */
function expectSame(use) {
  expect(use(own, other)).toStrictEqual(use(own, own));
}

function answersOf(d) {
  const points = d.quantile([1e-9, 0.1, 0.5, 0.9]);
  const draws = d.sampleMany(3, own.createRng(1));
  return [points, d.logpdf(points), d.logsf(points), d.mean(), d.variance(), d.entropy(), draws, String(d)];
}

const summaryOf = ({ distribution, components, ...numbers }) => [numbers, String(distribution)];
const sizes = new own.Gamma({ shape: 3 }).sampleMany(30, own.createRng(1));
const counts = new own.Binomial({ trials: 9, p: 0.4 }).sampleMany(30, own.createRng(1));

afterEach(() => own.setWarningHandler());

test("generators and policies", () => {
  expectSame((use, make) => {
    const rng = make.createRng(1);
    const d = new use.Poisson({ mean: 50 }, new make.Normal({}, { discreteQuantile: "up" }).policy);
    const draws = [d.sample(rng), use.rnorm(5000, { rng }), use.rgamma(3, [1, 2, 3], { rng }), use.shuffle(sizes, rng)];
    return [draws, d.quantile(0.2), use.restoreRng(rng.toJSON())()];
  });
});

describe("combinations", () => {
  const moved = (m) => m.affine(new m.Gamma({ shape: 0.5 }), { shift: 0.1, scale: 3 });
  const PARTS = {
    "a gamma": (m) => new m.Gamma({ shape: 2.5, rate: 3 }),
    "a beta": (m) => new m.Beta({ alpha: 0.5, beta: 3 }),
    "a map": moved,
    "a truncation": (m) => m.truncate(new m.Normal(), { low: -0.3 }),
    "a truncated map": (m) => m.truncate(moved(m), { high: 7 }),
    "a mixture": (m) => m.mixture([new m.Normal(), new m.Normal({ mean: 3, sd: 1e-6 })]),
    "a widened t": (m) => new (m.locationScale(m.StudentT))({ df: 5, location: 0.1, scale: 3 }),
    "a count": (m) => new m.Zipf({ exponent: 2, max: 30 }),
    "a shifted count": (m) => m.affine(new m.Poisson({ mean: 3 }), { shift: -1 }),
    "a truncated count": (m) => m.truncate(new m.Poisson({ mean: 3 }), { low: 1 }),
    "a mixture of counts": (m) => m.mixture([new m.Poisson({ mean: 0 }), new m.Poisson({ mean: 3 })]),
  };

  describe.each(Object.entries(PARTS))("of %s", (_, part) => {
    const isCount = "pmf" in part(own);
    const combined = (use, make) => [
      use.truncate(part(make), { high: 4 }),
      use.affine(part(make), { shift: 2, scale: isCount ? -1 : 0.7 }),
      use.mixture([part(make), isCount ? new use.Poisson({ mean: 2 }) : new use.Normal()], [1, 2]),
    ];

    test("give the same answers and records", () => {
      expectSame((use, make) => combined(use, make).map((d) => [answersOf(d), use.toRecord(d)]));
    });

    test("have the same gradients", () => {
      const gradient = isCount ? "logpmfGradient" : "logpdfGradient";
      expectSame((use, make) => [part(make), ...combined(use, make)].map((d) => use[gradient](d, d.median())));
    });

    test("answer questions, and join a copula, alike", () => {
      const correlation = [
        [1, 0.5],
        [0.5, 1],
      ];
      expectSame((use, make) => {
        const d = part(make);
        const joint = use.copula([d, new use.Normal()], { correlation });
        const means = [use.expectation(d, (x) => x * x), use.expectedShortfall(d, 0.9)];
        const others = [use.highestDensityInterval(d), use.chanceGreater(d, new use.Normal())];
        return [means, others, joint.logpdf([d.median(), 1]), joint.sampleMany(3, use.createRng(1))];
      });
    });
  });

  test("of observed data stay data", () => {
    expectSame((use, make) => {
      const d = new make.Empirical({ values: [0.5, 1.25, 1.5, 4] });
      const both = use.mixture([d, new use.Empirical({ values: [0.75] })]);
      const mass = use.copula([d], { correlation: [[1]] }).pdf([1.5]);
      return [answersOf(use.truncate(d, { low: 1 })), answersOf(both), mass];
    });
  });

  test("meet the limit on nesting", () => {
    const nest = () => {
      let d = new own.Normal();
      for (let i = 0; i < 51; i++) d = own.affine(other.truncate(d, { high: d.quantile(0.99) }), { shift: 1 });
    };
    expect(nest).toThrow(/alternating layers/);
  });
});

describe("gradients", () => {
  test.each(families.filter(hasGradients))("of $name", ({ name, discrete, suite }) => {
    for (const params of suite.examples.slice(0, 2)) {
      const x = new own[name](params).median();
      const functions = discrete ? ["logpmfGradient"] : ["logpdfGradient", "logcdfGradient"];
      expectSame((use, make) => functions.map((each) => use[each](new make[name](params), x)));
    }
  });

  test("by row", () => {
    expectSame((use, make) => {
      class Doubled extends make.Normal {
        constructor({ mean }, policy) {
          super({ mean: 2 * mean }, policy);
        }
      }
      return [
        use.logpdfGradientByRow(make.Gamma, sizes, { shape: sizes, rate: 0.7 }),
        use.logpdfGradientByRow(make.StudentT, sizes, { df: sizes }),
        use.logpdfGradientByRow(Doubled, sizes, { mean: 1 }),
        use.logpmfGradientByRow(make.Poisson, counts, { mean: sizes }),
      ];
    });
  });

  test("follow a default scale through the other copy's params", () => {
    expectSame((use, make) =>
      use.logpdfGradient(new use.InverseChiSquared(new make.InverseChiSquared({ df: 3 }).params), 1),
    );
  });

  test("are not lent to a user's family of the same name, and the error says what else it may be", () => {
    const Namesake = other.classOf(other.defineFamily({ ...other.familyOf(other.Normal) }));
    expect(() => own.logpdfGradient(new Namesake(), 1)).toThrow(/no score\(x\) method; .* another version/);
  });
});

describe("fits", () => {
  const CASES = [
    ["Gamma", sizes, {}],
    ["Weibull", sizes, { rightCensored: [9] }],
    ["Uniform", sizes, {}],
    ["Poisson", counts, { rightCensored: [9.5] }],
    ["Binomial", counts, { fixed: { trials: 9 } }],
  ];

  test.each(CASES)("of %s, and their intervals", (name, data, options) => {
    own.setWarningHandler(() => {});
    expectSame((use, make) => {
      const result = use.fit(make[name], data, options);
      const [first] = Object.keys(result.standardErrors);
      return [summaryOf(result), use.profileInterval(make.fit(use[name], data, options), first)];
    });
  });

  test("take the other copy's refusals as refusals", () => {
    expectSame((use, make) => {
      const byFunction = use.fit(({ p }) => new make.Binomial({ trials: 9, p }), counts, { start: { p: 0.9999 } });
      const compared = use.compareFits([make.Normal, make.Poisson, make.Beta], sizes);
      return [summaryOf(byFunction), compared.map(({ fit, error }) => fit?.aic ?? error.message)];
    });
  });

  test("of mixtures, widened families and quantiles", () => {
    expectSame((use, make) => [
      summaryOf(use.fitMixture(make.Poisson, 2, [...counts, 20, 25, 22])),
      summaryOf(use.fit(use.locationScale(make.StudentT), sizes, { fixed: { df: 4 } })),
      use.findParameter(make.Poisson, "mean", {}, { x: 3, cdf: 0.4 }),
      String(use.fromQuantiles(make.Weibull, [[0.2, 1]], { scale: 2 })),
    ]);
  });

  test("are judged alike", () => {
    expectSame((use, make) => [
      summaryOf(use.goodnessOfFit(make.Gamma, sizes, { resamples: 19, rng: make.createRng(1) })),
      summaryOf(use.goodnessOfFit(make.Poisson, counts, { resamples: 19, rng: make.createRng(1) })),
      use.ksTest(sizes, new make.Gamma({ shape: 3 })),
    ]);
  });
});

test("a record of one copy opens in the other, with the families of either", () => {
  expectSame((use, make) => {
    const record = make.toRecord(make.mixture([new make.InverseChiSquared({ df: 7 }), new use.Normal()], [1, 2]));
    return answersOf(use.fromRecord(record, [make.InverseChiSquared, use.Normal]));
  });
});

test("the shared suite passes the other copy's distribution", () => {
  const checks = own.testing.distributionChecks({
    create: (params, policy) => new other.StudentT(params, policy),
    examples: [{ df: 2 }],
    budget: { max: 64, mean: 8 },
    skip: /long arrays|sample/,
  });
  expect(checks.length).toBeGreaterThan(3);
  for (const check of checks) check.run();
});
