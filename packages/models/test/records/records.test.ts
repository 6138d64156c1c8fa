import { readFileSync } from "node:fs";
import * as continuous from "@dist/continuous";
import * as core from "@dist/core";
import * as discrete from "@dist/discrete";
import { affine, Empirical, fromRecord, kernelDensity, mixture, toRecord, truncate } from "@dist/models";
import { describe, expect, test } from "vitest";
import { expectDigits } from "../questions/digits";

const { InverseChiSquared, Normal } = continuous;
const { classOf, createRng, defineFamily, lawOf } = core;
const MODULES = [continuous, discrete];

const again = (model, families = MODULES) => fromRecord(JSON.stringify(toRecord(model)), families);

function answersOf(model) {
  const xs = model.sampleMany(40, createRng(1));
  return [model.name, model.policy, xs, model.logpdf(xs), model.cdf(xs), model.quantile(0.3), model.support()];
}

describe("a record restores the same bits", () => {
  const pair = [new Normal(), new Normal({ mean: 3 })];
  test.each([
    ["an infinite end", truncate(new Normal(), { low: 1 })],
    ["a policy", new discrete.Poisson({ mean: 3 }, { discreteQuantile: "nearest", domainError: "nan" })],
    ["a default scale", new InverseChiSquared({ df: 49 })],
    ["a stated scale", new InverseChiSquared({ df: 49, scale: 1 / 49 })],
    ["weights that round", mixture([...pair, pair[0]], [0.1, 0.7, 1 / 3])],
    ["a weight whose share underflows", truncate(mixture(pair, [1e300, 1e-300]), { low: 500 })],
    ["data", affine(new Empirical({ values: new Float32Array([0.1, 7, -2]), weights: [1, 2, 3] }), { scale: 0.3 })],
    ["a kernel density", kernelDensity([0.1, 7, -2, 3])],
  ])("for %s", (_, model) => {
    expect(answersOf(again(model))).toEqual(answersOf(model));
    expect(toRecord(fromRecord(structuredClone(toRecord(model)), MODULES))).toEqual(toRecord(model));
  });

  test("for -0, NaN and what follows a default", () => {
    expect(again(new Normal({ mean: -0 })).params.mean).toBe(-0);
    expect(again(new Normal({ sd: NaN }, { domainError: "nan" })).params.sd).toBeNaN();
    expect(again(new InverseChiSquared({ df: 49 })).hasDefaultScale).toBe(true);
  });

  test("for a user's families, by descriptor or by class", () => {
    const law = (sd) => lawOf(new Normal({ sd }));
    const params = { sd: { domain: "positive" }, note: { domain: "setting" } };
    const Minified = classOf(defineFamily({ name: "Centred", params, law }));
    class Plain extends core.ContinuousDistribution {
      constructor({ sd }, policy) {
        super("Plain", { sd }, law(sd), policy);
      }
    }
    const note = { part: 3, list: ["a", null, true, -Infinity] };
    const model = mixture([new Minified({ sd: 2, note }), new Plain({ sd: 3 })]);
    const restored = again(model, [Minified, Plain]);
    expect(answersOf(restored)).toEqual(answersOf(model));
    expect(restored.params.components[0].params.note).toEqual(note);
    expect(() => toRecord(new Minified({ sd: 2, note: Math.abs }))).toThrow("Centred's note must be plain data");
  });
});

test("a shared part is written once, and stays shared", () => {
  let model = new Normal();
  for (let i = 0; i < 8; i++) model = mixture([model, affine(model, { shift: 1 })]);
  expect(toRecord(model).parts).toHaveLength(17);
  const [first, second] = again(model).params.components;
  expect(second.params.of).toBe(first);
});

test("the frozen sample of version 1 opens", () => {
  const record = JSON.parse(readFileSync(new URL("version-1.json", import.meta.url), "utf8"));
  const model = fromRecord(record, continuous);
  // At 2, both half Cauchys and the kernel density are at their medians. The inverse chi-square has e^(-1/4).
  expectDigits(model.cdf(2), (3.5 + 3 * Math.exp(-0.25)) / 10, 4);
  expect(model.policy.domainError).toBe("nan");
  expect(fromRecord({ ...record, root: 5 }, continuous).mean()).toBe(1.625);
  expect(toRecord(model).parts).toEqual(record.parts.filter(({ family }) => family !== "Empirical"));
});

test("a record still opens once its family has gained a parameter with a default", () => {
  const law = (sd, mean = 0) => lawOf(new Normal({ mean, sd }));
  const sd = { domain: "positive" };
  const Old = classOf(defineFamily({ name: "Noise", params: { sd }, law }));
  const New = classOf(defineFamily({ name: "Noise", params: { sd, mean: { domain: "real", default: 0 } }, law }));
  expect(again(new Old({ sd: 2 }), [New]).params).toEqual({ sd: 2, mean: 0 });
});

describe("a record is refused", () => {
  const cycle = [];
  cycle.push(cycle);
  test.each([
    ["from a newer release", (r) => (r.version = 2), "has version 2, but this release reads only up to 1"],
    ["without a version", (r) => delete r.version, "damaged: version must be 1"],
    ["without its last part", (r) => r.parts.pop(), "root must be the place of a part"],
    ["with an unknown family", (r) => (r.parts[0].family = "Lomax"), 'parts[0]: unknown family "Lomax"'],
    ["that names a function", (r) => (r.parts[0].family = "setWarningHandler"), "unknown family"],
    ["that names an inherited property", (r) => (r.parts[0].family = "constructor"), "unknown family"],
    ["without a parameter", (r) => delete r.parts[0].params.sd, "parts[0].params.sd is missing"],
    ["without a policy", (r) => delete r.parts[1].policy, "parts[1].policy must be an object or null"],
    ["without a key of its policy", (r) => delete r.parts[1].policy.domainError, "policy.domainError is missing"],
    ["without its names", (r) => delete r.parts[0].names, "parts[0].names must be an array of names"],
    ["with a parameter that it does not name", (r) => r.parts[0].names.pop(), "each key of parts[0].params"],
    ["with an inherited name", (r) => r.parts[0].names.push("toString"), "params.toString is missing"],
    ["with a bad parameter", (r) => (r.parts[0].params.sd = -1), "parts[0]: Normal: sd must be positive"],
    ["with null for an infinity", (r) => (r.parts[1].params.high = null), "high must be a number, but is null"],
    ["with an unknown number", (r) => (r.parts[1].params.high = { number: "7" }), "high.number must be one of"],
    ["with a part inside itself", (r) => (r.parts[1].params.of = { part: 1 }), "of.part must be the place of a part"],
    ["with an array inside itself", (r) => (r.parts[0].params.sd = cycle), "occurs in it twice"],
    ["with an unknown key", (r) => (r.parts[0].extra = 1), "each key of parts[0] must be one of"],
  ])("%s", (_, damage, message) => {
    const record = toRecord(truncate(new Normal({ sd: 2 }), { low: 0 }));
    damage(record);
    expect(() => fromRecord(record, [continuous, core])).toThrow(message);
  });

  test("if it did not come from toRecord, or was to be made of a whole fit", () => {
    expect(() => fromRecord(JSON.stringify(new Normal()), continuous)).toThrow("save JSON.stringify(toRecord(d))");
    expect(() => toRecord(continuous.fitNormal([1, 2, 4]))).toThrow("the distribution in the result of a fit");
  });

  test("as text that is cut off, is too deep, or sets a prototype", () => {
    const text = JSON.stringify(toRecord(new Normal()));
    const withMean = (mean) => () => fromRecord(text.replace('"mean":0', mean), continuous);
    expect(() => fromRecord(text.slice(0, -3), continuous)).toThrow("it is not JSON");
    expect(withMean(`"mean":${"[".repeat(99)}${"]".repeat(99)}`)).toThrow("the depth of parts[0].params.mean");
    expect(withMean('"__proto__":{"object":{"mean":5}}')).toThrow("each key of parts[0].params");
    const renamed = text.replace('"mean":0', '"mean":{"object":{"mean":5}}').replaceAll('"mean"', '"__proto__"');
    expect(() => fromRecord(renamed, continuous)).toThrow('unknown name "__proto__"');
  });

  test.each([
    ["rate", new continuous.Gamma({ shape: 2, rate: 5 })],
    ["scale", new InverseChiSquared({ df: 2, scale: 5 })],
    ["weights", new Empirical({ values: [1, 2], weights: [1, 5] })],
  ])("without the optional parameter %s", (name, model) => {
    const record = toRecord(model);
    delete record.parts[0].params[name];
    expect(() => fromRecord(record, continuous)).toThrow(`params.${name} is missing`);
  });

  test("by a class that would change its parameters", () => {
    class Doubled extends Normal {
      constructor({ sd }, policy) {
        super({ sd: 2 * sd }, policy);
      }
    }
    expect(() => again(new Doubled({ sd: 1 }), [Doubled])).toThrow("turns sd 2 into 4");
  });

  test("if two of the families share its name", () => {
    class Other extends Normal {}
    expect(() => again(new Normal(), [Normal, Other])).toThrow('several of the families given are named "Normal"');
  });

  test("if its mixtures multiply out beyond memory", () => {
    const record = toRecord(mixture(Array(2000).fill(new Normal())));
    const params = { components: Array.from({ length: 2000 }, () => ({ part: 1 })), weights: Array(2000).fill(1) };
    record.parts.push({ ...record.parts[1], params });
    expect(() => fromRecord(record, continuous)).toThrow("more than 3000000 components");
  });
});
