/** `fit`, `findParameter` and `fromQuantiles` on every family that has real parameters, with no starting values. */
import { createRng, lawOf, setWarningHandler } from "@dist/core";
import { findParameter, fit, fromQuantiles } from "@dist/models";
import { describe, expect, test } from "vitest";
import { hp, special } from "../src/exact/index";
import { findWays, isClose, isCostlyFamily, over, plus, plusLog, same, subjects, times } from "./fitting/subjects";

setWarningHandler((message) => expect.fail(message));

/** The probabilities of the quantiles, by their number. */
const LEVELS = [[], [0.3], [0.05, 0.95], [0.1, 0.5, 0.9]];

const sum = (values) => values.reduce((total, value) => total + value, 0);

function expectClose(got, want, tolerance, size) {
  if (!(Object.is(got, want) || isClose(got, want, tolerance, size))) expect(got).toBe(want);
}

/** The inverse of a small positive-definite matrix. */
function inverse(matrix) {
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j) => +(i === j))]);
  for (let i = 0; i < rows.length; i++) {
    rows[i] = rows[i].map((entry) => entry / rows[i][i]);
    for (let j = 0; j < rows.length; j++) if (j !== i) rows[j] = rows[j].map((e, k) => e - rows[j][i] * rows[i][k]);
  }
  return rows.map((row) => row.slice(rows.length));
}

/** Holds a fit to the catalogue's plain formulas, differenced at high precision over steps of 2^-24. */
function expectMaximum(family, result, data, rightCensored = []) {
  const { params } = result.distribution;
  const [kink] = lawOf(result.distribution).kinks ?? [];
  const names = Object.keys(result.standardErrors).filter((name) => result.standardErrors[name] > 0);
  const smooth = names.filter((name) => params[name] !== kink);
  const steps = smooth.map((name) => 2 ** (Math.floor(Math.log2(result.standardErrors[name])) - 24));
  const at = (...moves) => {
    const moved = { ...params };
    for (const [i, side] of moves) moved[smooth[i]] += side * steps[i];
    const law = family.law(moved);
    const terms = [...data.map((x) => law.logpdf(hp(x))), ...rightCensored.map((x) => law.logsf(hp(x), special))];
    return terms.reduce((total, term) => total.add(term), hp(0));
  };
  const peak = at();
  const fall = (...moves) => peak.sub(at(...moves));
  expectClose(result.logLikelihood, peak.toNumber(), 1e-13, data.length + Math.abs(result.logLikelihood));
  const sides = smooth.map((_, i) => [fall([i, 1]), fall([i, -1])]);
  const bends = sides.map(([ahead, behind]) => ahead.add(behind).toNumber());
  const information = smooth.map((_, i) => smooth.map(() => bends[i]));
  for (let i = 0; i < smooth.length; i++) {
    for (let j = 0; j < i; j++) {
      const both = fall([i, 1], [j, 1]).add(fall([i, -1], [j, -1]));
      information[i][j] = information[j][i] = (both.toNumber() - bends[i] - bends[j]) / 2;
    }
  }
  const covariance = inverse(information);
  for (const [i, name] of smooth.entries()) {
    const newton = sum(sides.map(([ahead, behind], j) => (covariance[i][j] * behind.sub(ahead).toNumber()) / 2));
    expectClose(params[name], params[name] + newton * steps[i], 1e-9);
    if (smooth.length < names.length) continue;
    for (const [j, other] of smooth.entries()) {
      const size = result.standardErrors[name] * result.standardErrors[other];
      expectClose(result.covariance[name][other], covariance[i][j] * steps[i] * steps[j], 1e-6, size);
    }
    expectClose(result.standardErrors[name], Math.sqrt(covariance[i][i]) * steps[i], 1e-6);
  }
}

test("the walk finds the families", () => {
  if (!process.env.FAMILY) expect(subjects.length).toBeGreaterThanOrEqual(35);
});

describe.each(subjects.map((subject) => [subject.family.name, subject]))("%s", (name, subject) => {
  const { family, Class, member, free, fixed } = subject;
  const isCostly = isCostlyFamily(family);
  // Multiples of 2^-20 can be moved by 2^30 without rounding.
  const draw = () =>
    Array.from(member.sampleMany(isCostly ? 30 : 60, createRng(name)), (x) => Math.ceil(x * 2 ** 20) / 2 ** 20);
  const fits = [];
  const fitDraws = () => {
    fits[0] ??= fit(Class, draw(), { fixed });
    return fits[0];
  };

  test("fits its own draws", () => {
    const [data, result] = [draw(), fitDraws()];
    expect(result.distribution).toBeInstanceOf(Class);
    expect(Object.keys(result.standardErrors)).toEqual(free);
    // Twice the gain over the truth is about chi-squared, with a degree of freedom for each parameter.
    const gain = result.logLikelihood - sum(member.logpdf(data));
    expect(gain).toBeGreaterThan(-1e-12);
    expect(gain).toBeLessThan(10);
    if (!isCostly) expectMaximum(family, result, data);
  });

  if (!isCostly && name !== "Bernoulli") {
    test("fits them censored", () => {
      const limit = member.quantile(0.8);
      const data = draw().filter((x) => x <= limit);
      const rightCensored = Array(draw().length - data.length).fill(limit);
      const result = fit(Class, data, { fixed, rightCensored });
      const truth = sum(member.logpdf(data)) + rightCensored.length * member.logsf(limit);
      expect(result.logLikelihood).toBeGreaterThan(truth);
      expectMaximum(family, result, data, rightCensored);
    });
  }

  const changes = [
    ["in a tiny unit", [times, over, plusLog, same], times, 2 ** -700],
    ["in a huge unit", [times, over, plusLog, same], times, 2 ** 700],
    ["far from 0", [same, plus], plus, 2 ** 30],
  ];
  for (const [title, choices, move, by] of family.discrete ? [] : changes) {
    const ways = findWays(subject, choices, move);
    if (!ways) continue;
    test(`fits them alike ${title}`, () => {
      const moved = draw().map((x) => move(x, by));
      const [plain, changed] = [fitDraws(), fit(Class, moved, { fixed })];
      const quantiles = LEVELS[free.length].map((p) => [p, move(member.quantile(p), by)]);
      const matched = fromQuantiles(Class, quantiles, fixed);
      for (const key of free) {
        const way = ways[key];
        expectClose(changed.distribution.params[key], way(plain.distribution.params[key], by), 1e-9);
        const error = [times, over].includes(way) ? way(plain.standardErrors[key], by) : plain.standardErrors[key];
        // A kink's error comes from scores over a step of a few ulps there.
        expectClose(changed.standardErrors[key], error, lawOf(member).kinks && move === plus ? 1e-3 : 1e-6);
        // Moving the quantiles far from 0 rounds them to seven decimals.
        const want = way(member.params[key], by);
        expectClose(matched.params[key], want, move === plus ? 1e-5 : 1e-10, Math.abs(want) || way(1, by));
      }
    });
  }

  const targetAt = (p) => {
    const x = Math.min(member.quantile(p), member.support()[1] - +family.discrete);
    return [member.cdf(x), x];
  };

  test("comes back from its quantiles", () => {
    const { params } = fromQuantiles(Class, LEVELS[free.length].map(targetAt), fixed);
    for (const key of free) expectClose(params[key], member.params[key], 1e-9, Math.abs(member.params[key]) || 1);
  });

  test.each(free)("has a %s that puts a probability at a point", (key) => {
    const { [key]: _, ...others } = member.params;
    const [cdf, x] = targetAt(0.9);
    const found = findParameter(Class, key, others, { x, cdf });
    expectClose(new Class({ ...others, [key]: found }).cdf(x), cdf, 1e-14);
  });
});
