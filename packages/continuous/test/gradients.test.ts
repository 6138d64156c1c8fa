import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  ChiSquared,
  cdfGradient,
  Gamma,
  InverseChiSquared,
  InverseGamma,
  logcdfGradient,
  logpdfGradient,
  logsfGradient,
  Normal,
  pdfGradient,
  quantileGradient,
} from "@dist/continuous";
import { DomainError } from "@dist/core";
import { readCsv } from "@dist/testing";
import { describeTable } from "@dist/testing/vitest";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";

const FORWARD = ["pdf", "logpdf", "cdf", "logcdf", "logsf"];
const METHODS = [...FORWARD, "quantile"];
const GRADIENTS = { pdfGradient, logpdfGradient, cdfGradient, logcdfGradient, logsfGradient, quantileGradient };
const gradientOf = (method) => GRADIENTS[`${method}Gradient`];

const TABLES = {
  gamma: ({ shape, scale }) => new Gamma({ shape, scale }),
  "gamma-by-rate": ({ shape, rate }) => new Gamma({ shape, rate }),
  "inverse-gamma": ({ shape, scale }) => new InverseGamma({ shape, scale }),
  "scaled-inverse-chi-squared": ({ df, scale }) => new InverseChiSquared({ df, scale }),
  "inverse-chi-squared": ({ df }) => new InverseChiSquared({ df }),
  "chi-squared": ({ df }) => new ChiSquared({ df }),
  normal: ({ mean, sd }) => new Normal({ mean, sd }),
};

for (const [name, create] of Object.entries(TABLES)) {
  const table = readFileSync(new URL(`tables/${name}-gradients.csv`, import.meta.url), "utf8");
  const functions = readCsv(table)
    .header.filter((column) => column.includes(".") && !column.endsWith("Condition"))
    .map((column) => {
      const [method, partial] = column.split(".");
      return [column, (row) => gradientOf(method)(create(row), method === "quantile" ? row.p : row.x)[partial]];
    });
  // 450 eps is 1e-13.
  describeTable(`gradients of ${name}`, table, Object.fromEntries(functions), { max: 450, mean: 16 });
}

const EXAMPLES = [
  new Gamma({ shape: 2.5 }),
  new Gamma({ shape: 2.5, rate: 3 }),
  new InverseGamma({ shape: 3, scale: 2 }),
  new InverseChiSquared({ df: 5 }),
  new ChiSquared({ df: 3 }),
  new Normal({ mean: 1, sd: 2 }),
];

test.each(EXAMPLES)("$name gives its method's value, and a partial for each name in $params", (d) => {
  for (const method of METHODS) {
    const gradient = gradientOf(method)(d, 0.3);
    expect(gradient.value).toBe(d[method](0.3));
    expect(Object.keys(gradient)).toEqual(["value", method === "quantile" ? "p" : "x", ...Object.keys(d.params)]);
  }
});

test("a default scale moves with df, and a given one does not", () => {
  const [left, given] = [{ df: 4 }, { df: 4, scale: 0.25 }].map((params) => new InverseChiSquared(params));
  expect([left.hasDefaultScale, given.hasDefaultScale]).toEqual([true, false]);
  for (const method of METHODS) {
    const [total, partial] = [left, given].map((d) => gradientOf(method)(d, 0.3));
    expect(total.df).toBeWithinEps(partial.df - partial.scale / 16, 64);
    expect(total.scale).toBeWithinEps(partial.scale, 4);
  }
});

describe("at the edges", () => {
  test("partials are 0 outside the support and at infinity", () => {
    for (const d of EXAMPLES) {
      for (const x of d.name === "Normal" ? [-Infinity, Infinity] : [-Infinity, -1, Infinity]) {
        for (const method of FORWARD) {
          const { value, ...partials } = gradientOf(method)(d, x);
          expect(value).toBe(d[method](x));
          expect(new Set(Object.values(partials))).toEqual(new Set([0]));
        }
      }
    }
  });

  test("partials at 0 are the limits from above", () => {
    const [exponential, erlang] = [1, 2].map((shape) => new Gamma({ shape, rate: 4 }));
    expect(pdfGradient(exponential, 0)).toEqual({ value: 4, x: -16, shape: -Infinity, rate: 1 });
    expect(logpdfGradient(exponential, 0)).toEqual({ value: Math.log(4), x: -4, shape: -Infinity, rate: 0.25 });
    expect(cdfGradient(exponential, 0)).toEqual({ value: 0, x: 4, shape: 0, rate: 0 });
    expect(logsfGradient(exponential, 0)).toEqual({ value: 0, x: -4, shape: 0, rate: 0 });
    expect(pdfGradient(erlang, 0)).toEqual({ value: 0, x: 16, shape: 0, rate: 0 });
    expect(logcdfGradient(erlang, 0)).toEqual({ value: -Infinity, x: Infinity, shape: -Infinity, rate: 0.5 });
    expect(pdfGradient(new InverseGamma(), 0)).toEqual({ value: 0, x: 0, shape: 0, scale: 0 });
  });

  test("the quantile's partials at 0 and 1 are their limits", () => {
    const [gamma, inverse] = [new Gamma({ shape: 1, rate: 4 }), new InverseGamma()];
    expect(quantileGradient(gamma, 0)).toEqual({ value: 0, p: 0.25, shape: 0, rate: 0 });
    expect(quantileGradient(gamma, 1)).toEqual({ value: Infinity, p: Infinity, shape: Infinity, rate: -Infinity });
    expect(quantileGradient(inverse, 0)).toEqual({ value: 0, p: Infinity, shape: 0, scale: 0 });
    expect(quantileGradient(inverse, 1)).toEqual({ value: Infinity, p: Infinity, shape: -Infinity, scale: Infinity });
    expect(quantileGradient(new Normal(), 0)).toEqual({ value: -Infinity, p: Infinity, mean: 1, sd: -Infinity });
  });

  test("a partial survives where the value underflows", () => {
    // The density is x² e⁻ˣ / 2, and the quantile √(2p) times the scale.
    expect(pdfGradient(new Gamma({ shape: 3 }), 1e-200).x).toBeWithinEps(1e-200, 4);
    expect(quantileGradient(new Gamma({ shape: 2, scale: 1e-300 }), 5e-101).p).toBeWithinEps(1e-250, 4);
  });

  test("no partial is NaN, at any size of parameter or point", () => {
    const sizes = [5e-324, 1e-300, 1e-150, 1e-17, 1e-3, 1, 250, 1e17, 1e150, 1e300, Number.MAX_VALUE];
    const distributions = sizes
      .slice(1, -1)
      .flatMap((a) =>
        sizes.flatMap((b) =>
          Object.values(TABLES).map((create) => create({ shape: a, df: a, mean: -a, scale: b, rate: b, sd: b })),
        ),
      );
    const faults = distributions.flatMap((d) =>
      METHODS.flatMap((method) =>
        (method === "quantile" ? [0, 5e-324, 1e-100, 0.3, 0.5, 1 - 1e-16, 1] : [0, ...sizes])
          .filter((x) => Object.values(gradientOf(method)(d, x)).some(Number.isNaN))
          .map((x) => `${d.name} ${JSON.stringify(d.params)} ${method}(${x})`),
      ),
    );
    expect(faults.slice(0, 10)).toEqual([]);
  });
});

describe("bad input", () => {
  const nan = { value: NaN, x: NaN, shape: NaN, scale: NaN };

  test("follows the distribution's policy", () => {
    expect(cdfGradient(new Gamma({ shape: 2 }), NaN)).toEqual(nan);
    expect(cdfGradient(new Gamma({ shape: -2 }, { domainError: "nan" }), 1)).toEqual(nan);
    expect(() => cdfGradient(new Gamma({ shape: 2 }, { outsideSupport: "throw" }), -1)).toThrow(DomainError);
    expect(() => quantileGradient(new Normal(), 1.5)).toThrow(DomainError);
    expect(quantileGradient(new Normal({}, { domainError: "nan" }), 1.5).sd).toBeNaN();
  });

  test("of the wrong type is named", () => {
    expect(() => pdfGradient(new Normal(), "1")).toThrow(/pdfGradient: x must be a number or an array.*"1"/);
    expect(() => quantileGradient(new Normal(), [0.5, "1"])).toThrow("quantileGradient: p[1] must be a number");
    for (const d of [undefined, 3, Gamma, { shape: 2 }, { name: "Gamma", params: { shape: 2 } }]) {
      expect(() => cdfGradient(d, 1)).toThrow("cdfGradient: the distribution must be a continuous distribution");
    }
  });
});

test("a bundle holds the gradients and the direct fits only if it imports them", async () => {
  const bundle = async (names) => {
    const stdin = {
      contents: `export { ${names} } from "@dist/continuous";`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    };
    return (await build({ stdin, bundle: true, format: "esm", write: false, tsconfigRaw: {} })).outputFiles[0].text;
  };
  const [plain, full] = await Promise.all(["Gamma", "Gamma, cdfGradient, fitGamma"].map(bundle));
  for (const name of ["GammaDerivatives", "gammaShapeElasticity", "fitGamma"]) {
    expect([plain.includes(name), full.includes(name)]).toEqual([false, true]);
  }
});
