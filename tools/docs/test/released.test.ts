/** What programs written against the first release rely on. The expected values were taken from its build. */
import { fileURLToPath } from "node:url";
import * as continuous from "@dist/continuous";
import { ContinuousDistribution, createRng } from "@dist/core";
import * as discrete from "@dist/discrete";
import * as upsilon from "@dist/upsilon";
import ts from "typescript";
import { describe, expect, test } from "vitest";

const library = { ...continuous, ...discrete, ...upsilon };

test.each([
  ["Beta", { alpha: 2, beta: 3 }, [0.47604777513384916, 0.40384705064758364]],
  ["ChiSquared", { df: 3 }, [0.49835317586320554, 9.331292999985996]],
  ["Exponential", { rate: 2 }, [0.16294844398204206, 0.8098436220690931]],
  ["FisherF", { df1: 3, df2: 5 }, [1.0086549985549997, 1.5246791801452486]],
  ["Gamma", { shape: 0.3, rate: 2 }, [0.3067004843661374, 0.3431448966543713]],
  ["InverseChiSquared", { df: 3, scale: 2 }, [12.039654386885974, 0.6429977067496438]],
  ["InverseGamma", { shape: 3, scale: 2 }, [2.2874514251150635, 0.5840619624577065]],
  ["LogNormal", { meanlog: 1, sdlog: 2 }, [11.446332747410555, 0.1519180995607453]],
  ["Normal", { mean: 1, sd: 2 }, [2.4376693946294044, -1.8844137220301178]],
  ["StudentT", { df: 5 }, [2.399524305032194, -0.9183354053492978]],
  ["Uniform", { min: 1, max: 3 }, [2.1060595647594695, 1.5743557948330562]],
  ["Weibull", { shape: 2, scale: 3 }, [1.7126213801295243, 3.8180080142979893]],
  ["Binomial", { trials: 1000, p: 0.6 }, [602, 591]],
  ["Geometric", { p: 0.02 }, [16, 80]],
  ["Hypergeometric", { defective: 1000, sampleCount: 700, total: 5000 }, [141, 134]],
  ["NegativeBinomial", { successes: 2.5, p: 0.03 }, [77, 47]],
  ["Poisson", { mean: 300 }, [302, 290]],
  ["LambdaPrime", { df: 5, t: 1, method: "exact" }, [2.4191779102446573, 0.08384722212515183]],
  ["Upsilon", { df: [5, 6], t: [1, 2], method: "exact" }, [1.7939771757027037, 3.0264507485830743]],
])("%s keeps its params, their order, and a seed's draws", (name, params, draws) => {
  const d = new library[name](Object.fromEntries(Object.entries(params).reverse()));
  expect(JSON.stringify(d.params)).toBe(JSON.stringify(params));
  const rng = createRng(1);
  expect([d.sampleMany(100, rng)[99], d.sample(rng)]).toEqual(draws);
});

test("a subclass may have a static member named family", () => {
  class Standard extends continuous.Normal {
    static family = "location and scale";
  }
  expect(continuous.cdfGradient(new Standard(), 0).mean).toBeCloseTo(-1 / Math.sqrt(2 * Math.PI), 15);
});

test("a user's law may have another use for the name kinks", () => {
  const law = { low: 0, high: 1, kinks: 0, pdf: (x) => 2 * x, tail: (x, upper) => (upper ? 1 - x * x : x * x) };
  expect(new ContinuousDistribution("Ramp", {}, law).probability(0.5, 0.5625)).toBeCloseTo(0.06640625, 15);
});

describe("the declarations", () => {
  const file = fileURLToPath(new URL("released-program.ts", import.meta.url));
  const source = `${ts.sys.readFile(file)}
    new Weibull({ shape: 2 }).scale;
    pgamma(1, 2, { rate: 3 });`;
  const read = (name) => (name === file ? source : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => ({
      strict: true,
      noImplicitOverride: true,
      declaration: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      types: [],
    }),
  });

  test("accept a released program", { timeout: 60000 }, () => {
    const errors = service.getSemanticDiagnostics(file);
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });

  test.each([
    ["shape: 2", /hazard/],
    ["scale;", /63%/],
    ["rate: 3", /1 \/ scale/],
  ])("show an editor the comment on %s", (place, comment) => {
    const { documentation } = service.getQuickInfoAtPosition(file, source.lastIndexOf(place));
    expect(ts.displayPartsToString(documentation)).toMatch(comment);
  });
});
