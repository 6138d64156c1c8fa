import {
  Beta,
  cdfGradient,
  Gamma,
  Logistic,
  logcdfGradient,
  logpdfGradient,
  logsfGradient,
  Pareto,
  pdfGradient,
  quantileGradient,
  Uniform,
} from "@dist/continuous";
import { ContinuousDistribution, ConvergenceError, classOf, defineFamily, familyOf, lawOf } from "@dist/core";
import { digamma } from "@dist/special-functions";
import { NumericLaw, scaled, Tail } from "@dist/special-functions/kernels";
import "@dist/testing/vitest";
import { describe, expect, test } from "vitest";

const GRADIENTS = [pdfGradient, logpdfGradient, cdfGradient, logcdfGradient, logsfGradient, quantileGradient];

/** A user's distribution with the formulas and the name of a built-in one, and some methods of its own. */
function imitate(d, methods, params = d.params) {
  return new ContinuousDistribution(d.name, params, Object.assign(Object.create(lawOf(d)), methods));
}

const gammaScore = (x) => ({ x: (4.5 - x) / (3 * x), shape: Math.log(x / 3) - digamma(2.5), scale: (x / 3 - 2.5) / 3 });
const paretoScore = (x) => ({ x: -4 / x, shape: 1 / 3 - Math.log(x / 2), scale: 1.5 });
const betaScore = (x) => ({
  x: 2 / x + 0.5 / (1 - x),
  alpha: Math.log(x) - digamma(3) + digamma(3.5),
  beta: Math.log1p(-x) - digamma(0.5) + digamma(3.5),
});
function logisticScore(x) {
  const fall = Math.tanh((x - 1) / 4) / 2;
  return { x: -fall, location: fall, scale: (fall * (x - 1) - 1) / 2 };
}

describe("a law that gives its score gets the gradients that formulas give", () => {
  const WIDE = [1e-30, 1e-4, 0.3, 0.8, 1 - 1e-12];
  test.each([
    ["a light tail", new Gamma({ shape: 2.5, scale: 3 }), { score: gammaScore }, WIDE],
    ["the whole line", new Logistic({ location: 1, scale: 2 }), { score: logisticScore }, [0, ...WIDE, 1]],
    [
      "a heavy tail and an end that moves",
      new Pareto({ shape: 3, scale: 2 }),
      { score: paretoScore, endGradient: () => ({ shape: 0, scale: 1 }) },
      [0, 0.01, 0.3, 0.8, 1 - 1e-12],
    ],
    [
      "two ends that move",
      new Uniform({ min: 1, max: 5 }),
      { score: () => ({ x: 0, min: 0.25, max: -0.25 }), endGradient: (upper) => ({ min: +!upper, max: +upper }) },
      [0, 0.1, 0.7, 1],
    ],
    ["a pole at 1", new Beta({ alpha: 3, beta: 0.5 }), { score: betaScore }, [1e-9, 0.3, 0.8]],
  ])("with %s", (_, d, methods, ps) => {
    const own = imitate(d, methods);
    for (const gradient of GRADIENTS) {
      const inputs = gradient === quantileGradient ? ps : d.quantile(ps);
      const [got, expected] = [own, d].map((subject) => gradient(subject, inputs));
      for (const [name, column] of Object.entries(expected)) {
        column.forEach((partial, i) => {
          expect(got[name][i], `${gradient.name}(${inputs[i]}).${name}`).toBeWithinEps(partial, 4500);
        });
      }
    }
  });
});

test("a gap in the density, an array of parameters and a whole one", () => {
  // Uniform on [0, 1] and on [2, 3], in proportion to two weights.
  class TwoBlocksLaw extends NumericLaw {
    kinks = [1, 2];
    constructor(readonly weights) {
      super(0, 3);
    }
    density = (x) => scaled(x <= 1 ? this.weights[0] / 4 : x >= 2 ? this.weights[1] / 4 : 0);
    smallerTail = (x) =>
      x < 2 ? new Tail(false, scaled(Math.min(x, 1) / 4)) : new Tail(true, scaled((3 * (3 - x)) / 4));
    score = (x) => ({ x: 0, weights: this.weights.map((weight, i) => (i === +(x > 1.5) ? 1 / weight : 0) - 1 / 4) });
  }
  const params = { weights: { domain: "positive", vector: true }, blocks: { domain: "count", default: 2 } };
  const TwoBlocks = classOf(defineFamily({ name: "TwoBlocks", params, law: (weights) => new TwoBlocksLaw(weights) }));
  const { weights, ...rest } = cdfGradient(new TwoBlocks({ weights: [1, 3] }), 1.5);
  expect(rest).toEqual({ value: 0.25, x: 0 });
  expect(weights[0]).toBeWithinEps(3 / 16, 64);
  expect(weights[1]).toBeWithinEps(-1 / 16, 64);
});

test("a subclass keeps its family's gradients", () => {
  class Waiting extends Gamma {}
  expect(cdfGradient(new Waiting({ shape: 2 }), 1)).toEqual(cdfGradient(new Gamma({ shape: 2 }), 1));
});

describe("a law is refused", () => {
  const gamma = new Gamma({ shape: 2.5, scale: 3 });

  test("without a score, whatever its name", () => {
    const Impostor = classOf(defineFamily({ ...familyOf(Gamma) }));
    for (const d of [imitate(gamma, {}), new Impostor({ shape: 2 })]) {
      for (const gradient of GRADIENTS) {
        const message = `${gradient.name}: Gamma has no gradients, because its law has no score(x) method`;
        expect(() => gradient(d, 0.5)).toThrow(new TypeError(message));
      }
    }
  });

  test("if its score leaves a parameter out", () => {
    const d = imitate(gamma, { score: () => ({ x: 0, shape: 0 }) });
    expect(() => logpdfGradient(d, 1)).toThrow("the law's partial in scale must be a number, but is undefined");
  });

  test("if a parameter has the name of the argument", () => {
    expect(() => quantileGradient(imitate(gamma, { score: gammaScore }, { p: 1 }), 0.5)).toThrow(/parameter "p"/);
  });

  test("if its support moves and it does not say how", () => {
    expect(() => cdfGradient(imitate(new Pareto({ shape: 3, scale: 2 }), { score: paretoScore }), 2.1)).toThrow(
      /endGradient/,
    );
  });

  test("where the doubles cannot hold its tail", () => {
    const d = imitate(new Beta({ alpha: 3, beta: 0.5 }), { score: betaScore });
    expect(() => cdfGradient(d, 1 - 1e-9)).toThrow(ConvergenceError);
  });
});
