import { createRng, DomainError } from "@dist/core";
import { erfc, gamma, gammaP, gammaPDerivative, gammaPInv } from "@dist/special-functions";
import { kolmogorovSmirnovTest } from "@dist/testing";
import {
  cornishFisher,
  dsumchisqpow,
  edgeworth,
  gramCharlier,
  psumchisqpow,
  pupsilon,
  qsumchisqpow,
  qupsilon,
  rsumchisqpow,
  Upsilon,
} from "@dist/upsilon";
import { describe, expect, test } from "vitest";
import { expectClose, warningsOf } from "./helpers";

const phi = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
const Phi = (z) => erfc(-z / Math.SQRT2) / 2;
const hermite = (n, z) => (n < 1 ? 1 : n === 1 ? z : z * hermite(n - 1, z) - (n - 1) * hermite(n - 2, z));
const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const gammaCumulants = (shape, order) => times(order, (i) => shape * gamma(i + 1));

describe("the general tools", () => {
  const [g1, g2] = [0.3, 0.2];
  const cumulants = [5, 4, 8 * g1, 16 * g2];

  test.each([-1.5, 0, 0.4, 6])("give the textbook terms at z = %d", (z) => {
    const terms = (lag) => (g1 / 6) * hermite(3 - lag, z) + (g2 / 24) * hermite(4 - lag, z);
    const square = (lag) => ((g1 * g1) / 72) * hermite(6 - lag, z);
    const x = 5 + 2 * z;
    expectClose(gramCharlier(cumulants).pdf(x), (phi(z) * (1 + terms(0))) / 2, 1e-14);
    expectClose(gramCharlier(cumulants).cdf(x), Phi(z) - phi(z) * terms(1), 1e-14);
    expectClose(edgeworth(cumulants).logpdf(x), Math.log((phi(z) * (1 + terms(0) + square(0))) / 2), 1e-14);
    expectClose(edgeworth(cumulants).sf(x), Phi(-z) + phi(z) * (terms(1) + square(1)), 2e-14);
    const w = z + (g1 * (z * z - 1)) / 6 + (g2 * (z ** 3 - 3 * z)) / 24 - (g1 * g1 * (2 * z ** 3 - 5 * z)) / 36;
    expectClose(cornishFisher(cumulants).isf(Phi(-z)), 5 + 2 * w, 1e-14);
  });

  test("converge to a gamma distribution at high order", () => {
    const all = gammaCumulants(400, 20);
    for (const x of [360, 399, 450]) {
      expectClose(edgeworth(all).cdf(x), gammaP(400, x), 1e-14);
      expectClose(edgeworth(all).pdf(x), gammaPDerivative(400, x), 1e-14);
      expectClose(gramCharlier(all).cdf(x), gammaP(400, x), 1e-6);
    }
    for (const p of [1e-9, 0.3, 0.999]) expectClose(cornishFisher(all).quantile(p), gammaPInv(400, p), 1e-14);
    expectClose(cornishFisher(gammaCumulants(10, 20)).quantile(0.9), gammaPInv(10, 0.9), 1e-13);
  });

  test.each([edgeworth, gramCharlier])("%o is a density and a probability everywhere", (expand) => {
    const series = expand(gammaCumulants(1.5, 12));
    const xs = [...times(400, (i) => i / 10 - 20), -1e308, -1e30, -100, 100, 1e30, 1e308];
    for (const x of xs) {
      expect(series.pdf(x)).toBeGreaterThanOrEqual(0);
      expect(Math.min(series.cdf(x), series.sf(x))).toBeGreaterThanOrEqual(0);
      expectClose(series.cdf(x) + series.sf(x), 1, 3e-16);
      expectClose(Math.exp(series.logsf(x)), series.sf(x), 1e-12);
      expect(series.logpdf(x)).not.toBeNaN();
    }
  });

  test("go on in logarithms beyond underflow", () => {
    const z = 200;
    const wanted = -(z * z) / 2 + Math.log(phi(0) * (1 + hermite(3, z) / 20));
    expectClose(edgeworth([0, 1, 0.3]).logpdf(z), wanted, 1e-15);
  });

  test.each([[[1]], [[0, 0]], [[0, 1, NaN]], [Array(21).fill(1)], [[0, 1e-300, 1]]])("refuse %j", (bad) => {
    expect(() => edgeworth(bad)).toThrow(DomainError);
  });
});

describe("upsilon by expansion", () => {
  const [df, t] = [
    [4, 9],
    [2, -3],
  ];

  test("uses orderMax cumulants, and six by default", () => {
    const exact = new Upsilon({ df, t });
    expect(pupsilon(1, df, t, { orderMax: 12 })).toBe(edgeworth(exact.cumulants(12)).cdf(1));
    expect(pupsilon(1, df, t, { method: "gram-charlier" })).toBe(gramCharlier(exact.cumulants(6)).cdf(1));
    expect(qupsilon(0.1, df, t, { method: "edgeworth" })).toBe(cornishFisher(exact.cumulants(6)).quantile(0.1));
    expect(new Upsilon({ df, t, orderMax: 2 }).skewness()).toBe(exact.skewness());
  });

  test("is clamped where the series is negative", () => {
    expect(pupsilon(0, [2, 3], [6, 4], { orderMax: 6 })).toBe(0);
  });

  test("inverts the Gram-Charlier cdf", () => {
    const series = new Upsilon({ df, t, method: "gram-charlier" });
    const ps = [1e-5, 0.2, 0.4999, 0.5, 0.97];
    expectClose(series.cdf(series.quantile(ps)), ps, 1e-13);
    expectClose(series.logsf(series.isfLog(-3)), -3, 1e-14);
  });
});

describe("sums of powers of chi-squares", () => {
  test.each([
    [7, 0],
    [0.3, 5],
    [1e9, 0],
    [12, 3e7],
  ])("have the known cumulants at power 1, df = %d and ncp = %d", (df, ncp) => {
    const cumulants = times(12, (i) => (-6) ** i * -3 * gamma(i + 1) * (df + (i + 1) * ncp));
    const x = cumulants[0] + 0.5 * Math.sqrt(cumulants[1]);
    const options = { ncp, orderMax: 12 };
    expectClose(dsumchisqpow(x, -3, df, options), edgeworth(cumulants).pdf(x), 1e-9);
    expectClose(qsumchisqpow(0.3, -3, df, options), cornishFisher(cumulants).quantile(0.3), 1e-9);
  });

  test("have the known cumulants at powers 1/2 and -1", () => {
    const chi = new Upsilon({ df: [1e8], t: [1e4] }).cumulants(6);
    chi[1] -= 1;
    expectClose(psumchisqpow(10001, 1, 1e8, { pow: 0.5, orderMax: 6 }), edgeworth(chi).cdf(10001), 1e-10);
    const inverse = [1 / 4.2, 2 / (4.2 * 4.2 * 2.2), 16 / (4.2 ** 3 * 2.2 * 0.2)];
    expectClose(qsumchisqpow(0.9, 1, 6.2, { pow: -1, orderMax: 3 }), cornishFisher(inverse).quantile(0.9), 1e-12);
  });

  test("keep within the support", () => {
    expect([...psumchisqpow([-1, 0], [1, 2], [1, 2])]).toEqual([0, 0]);
    expect(dsumchisqpow(-0.1, [1, 2], [1, 2])).toBe(0);
    expect(psumchisqpow(0, -1, 3)).toBe(1);
    expect(qsumchisqpow(1e-9, [1, 5], 2, { pow: [1, 0], orderMax: 2 })).toBe(5);
    expect([...qsumchisqpow([0, 1], [1, -1], 3)]).toEqual([-Infinity, Infinity]);
  });

  test.each([
    [0.4, 0],
    [0.4, 3],
    [9, 40],
  ])("are drawn exactly at df = %d and ncp = %d", (df, ncp) => {
    const share = (k) => (Math.exp(-ncp / 2) * (ncp / 2) ** k) / gamma(k + 1);
    const cdf = (x) => times(70, (k) => share(k) * gammaP(df / 2 + k, (x * x) / 8)).reduce((a, b) => a + b);
    const draws = rsumchisqpow(5000, 2, df, { ncp, pow: 0.5, rng: createRng(3) });
    expect(
      kolmogorovSmirnovTest(draws, { cdf: (xs) => xs.map(cdf), support: () => [0, Infinity] }).pValue,
    ).toBeGreaterThan(0.001);
  });

  test.each([
    [() => psumchisqpow(1, [1, 2, 3], [1, 2]), /length of df/],
    [() => psumchisqpow(1, 1, 3, { ncp: -1 }), /ncp\[0\]/],
    [() => psumchisqpow(1, 1, 12, { pow: -1, orderMax: 6 }), /6 cumulants to exist, df must be above 12/],
    [() => psumchisqpow(1, 0, 3), /constant/],
    [() => psumchisqpow(1, 1, 1e6, { pow: 50, orderMax: 6 }), /beyond the range/],
  ])("give NaN and a warning where there is no series: case %#", (call, message) => {
    expect(warningsOf(() => expect(call()).toBeNaN())).toEqual([expect.stringMatching(message)]);
  });
});
