import { Binomial, Geometric, Hypergeometric, NegativeBinomial } from "@dist/discrete";
import { describe, expect, test } from "vitest";

const ROUNDINGS = ["up", "down", "outwards", "inwards", "nearest"];
const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);
const sum = (terms) => terms.reduce((total, term) => total + term, 0n);
const choose = (n, k) => (k < 0 || k > n ? 0n : k === 0 ? 1n : (choose(n - 1, k - 1) * BigInt(n)) / BigInt(k));
const epsApart = (a, b) => (a === b ? 0 : Math.abs(a / b - 1) / Number.EPSILON);

/** A fraction of any size, rounded to a double. */
const ratio = (top, bottom) => Number((top << 500n) / bottom) / 2 ** 500;

/** The index that a rounding picks for p = top / whole, from the cumulative counts out of `whole`. */
function exactQuantile(cumulative, top, whole, rounding) {
  const up = cumulative.findIndex((count) => count >= top);
  const down = Math.max(
    0,
    cumulative.findLastIndex((count) => count <= top),
  );
  if (rounding === "nearest") return up > 0 && top - cumulative[up - 1] < cumulative[up] - top ? up - 1 : up;
  const isDown = { up: false, down: true, outwards: 2n * top < whole, inwards: 2n * top >= whole }[rounding];
  return isDown ? down : up;
}

/** What is wrong with a law in which `low + i` has `counts[i]` of all the equally likely cases. */
function* faults(create, low, counts, eps) {
  const whole = sum(counts);
  const cumulative = counts.map((_, i) => sum(counts.slice(0, i + 1)));
  const law = create({});
  for (const [i, count] of counts.entries()) {
    const wanted = {
      pmf: count,
      cdf: cumulative[i],
      sf: whole - cumulative[i],
      atLeast: whole - cumulative[i] + count,
    };
    for (const [method, top] of Object.entries(wanted)) {
      if (!(epsApart(law[method](low + i), ratio(top, whole)) <= eps)) yield `${method}(${low + i})`;
    }
  }
  // Each step of the cdf is tried at its top, and at 1/4 and 3/4 of its height.
  const quarters = cumulative.map((count) => 4n * count);
  const tops = quarters.flatMap((top, i) => [top - 3n * counts[i], top - counts[i], ...(eps === 0 ? [top] : [])]);
  for (const rounding of ROUNDINGS) {
    const rounded = create({ discreteQuantile: rounding });
    for (const top of tops) {
      const want = low + exactQuantile(quarters, top, 4n * whole, rounding);
      const [p, q] = [ratio(top, 4n * whole), ratio(4n * whole - top, 4n * whole)];
      // Near 1 a double cannot tell the steps apart, and a logarithm never lands on one exactly.
      const got = [p < 0.999 && rounded.quantile(p), q < 0.999 && rounded.isf(q)];
      if (!quarters.includes(top)) {
        got.push(rounded.quantileLog(p < 0.5 ? Math.log(p) : Math.log1p(-q)));
        got.push(rounded.isfLog(q < 0.5 ? Math.log(q) : Math.log1p(-p)));
      }
      if (got.some((k) => k !== false && k !== want)) yield `${rounding} at ${p}: ${got}, not ${want}`;
    }
    for (const k of counts.map((_, i) => low + i)) {
      const back = [rounded.isf(law.sf(k)), rounded.isfLog(law.logsf(k)), rounded.quantileLog(law.logcdf(k))];
      if (law.sf(k) > 1e-15) back.push(rounded.quantile(law.cdf(k)));
      if (law.cdf(k) < 1e-15) back.shift();
      if (back.some((each) => each !== k)) yield `${rounding} does not give back ${k}: ${back}`;
    }
  }
}

function urnFaults(r, n, total, eps) {
  const low = Math.max(0, n + r - total);
  const counts = upTo(Math.min(r, n) - low).map((i) => choose(r, low + i) * choose(total - r, n - low - i));
  const create = (policy) => new Hypergeometric({ defective: r, sampleCount: n, total }, policy);
  return [...faults(create, low, counts, eps)].map((fault) => `(${r}, ${n}, ${total}) ${fault}`);
}

describe("the hypergeometric distribution, against exact fractions", () => {
  test.each(upTo(20))("is correctly rounded at every r, n, k and rounding for N = %i", (total) => {
    expect(upTo(total).flatMap((r) => upTo(total).flatMap((n) => urnFaults(r, n, total, 0)))).toEqual([]);
  });

  test.each([47, 60, 131])("is within 3 eps, and rounds rightly, for N = %i", (total) => {
    const parts = upTo(total).filter((part) => part % 9 === 2);
    expect(parts.flatMap((r) => parts.flatMap((n) => urnFaults(r, n, total, 3)))).toEqual([]);
  });

  test.each([13, 110, 21000, 1e9, 2 ** 53 - 1])("is symmetric in r and n to the bit, for N = %i", (total) => {
    const [r, n] = [Math.floor(0.31 * total), Math.floor(0.77 * total)];
    const one = new Hypergeometric({ defective: r, sampleCount: n, total });
    const other = new Hypergeometric({ defective: n, sampleCount: r, total });
    const ks = one.quantile([1e-200, 1e-5, 0.4, 0.9, 1]);
    for (const method of ["pmf", "logpmf", "cdf", "sf"]) expect(one[method](ks)).toEqual(other[method](ks));
  });
});

describe("simple chances are exact, so that their quantiles are", () => {
  test.each([1, 2, 3, 7])("binomial, p = %i/8", (eighths) => {
    for (const n of upTo(15).slice(1)) {
      const counts = upTo(n).map(
        (k) => choose(n, k) * BigInt(eighths) ** BigInt(k) * BigInt(8 - eighths) ** BigInt(n - k),
      );
      expect([...faults((policy) => new Binomial({ trials: n, p: eighths / 8 }, policy), 0, counts, 0)]).toEqual([]);
    }
  });

  test("a cdf of 1/2 by symmetry, at any size", () => {
    expect(new Binomial({ trials: 2e9 + 1, p: 0.5 }).cdf(1e9)).toBe(0.5);
    expect(new Hypergeometric({ defective: 5e5, sampleCount: 1001, total: 1e6 }).median()).toBe(500);
    expect(new NegativeBinomial({ successes: 300, p: 0.5 }).sf(299)).toBe(0.5);
  });

  test("waiting times and single trials", () => {
    expect([...new Geometric({ p: 0.5 }).cdf([0, 1, 2, 30])]).toEqual([0.5, 0.75, 0.875, 1 - 2 ** -31]);
    expect([...new NegativeBinomial({ successes: 2, p: 0.25 }).cdf([0, 1])]).toEqual([1 / 16, 5 / 32]);
    expect(new Geometric({ p: 0.3 }).cdf(0)).toBe(0.3);
    expect(new Binomial({ trials: 1, p: 0.3 }).sf(0)).toBe(0.3);
  });
});
