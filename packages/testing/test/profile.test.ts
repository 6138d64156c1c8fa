import {
  evaluateFraction,
  evaluateSeries,
  highPrecision,
  periodicParam,
  profileFraction,
  profileSeries,
} from "@dist/testing";
import { expect, test } from "vitest";

const hp = await highPrecision();

const exponential = (x) =>
  function* (num) {
    for (let k = 1, term = num(1); ; term = term.mul(x).div(k++)) yield term;
  };

test("a series is summed as plain doubles would sum it", () => {
  let [sum, count] = [0, 0];
  for (let term = 1; ; term = (term * -20) / count) {
    sum += term;
    count++;
    if (Math.abs(term) <= Math.abs(sum) * Number.EPSILON) break;
  }
  const profile = profileSeries(hp, exponential(-20));
  expect([profile.value, profile.iterations]).toEqual([sum, count]);
  expect(profile.precise.toString(38)).toBe(hp(-20).exp().toString(38));
  expect(profile.errorInEps).toBeGreaterThan(1e14);
});

test("the double run overflows as doubles do", () => {
  // e^−720 is a double, but the largest terms of its series are not.
  const { value, precise } = profileSeries(hp.withBits(2400), exponential(-720));
  expect(Math.abs(value)).toBe(Infinity);
  expect(precise.toString(30)).toBe(hp(-720).exp().toString(30));
});

test("a gap does not end a series, and the last term does", () => {
  expect(profileSeries(hp, () => [0, 1, 0, 0, 2])).toMatchObject({ value: 3, iterations: 5, errorInEps: 0 });
});

test("a fraction with and without a leading term", () => {
  function* terms() {
    for (;;) yield [1, 2];
  }
  const root = hp(2).sqrt();
  expect(profileFraction(hp, terms, { b0: 1 }).precise.toString(38)).toBe(root.toString(38));
  expect(profileFraction(hp, terms).precise.toString(38)).toBe(root.sub(1).toString(38));
  expect(profileFraction(hp, terms, { b0: (num) => num(1) }).errorInEps).toBeLessThan(8);
  expect(
    profileFraction(hp, () => [
      [1, 0],
      [2, 4],
    ]).value,
  ).toBe(2);
});

test("the incomplete gamma fraction takes the iterations in Boost.Math's manual", () => {
  const inputs = [...periodicParam(0.01, 100, 100, { float32: true })];
  const [first, second, third] = [inputs[0], inputs[1], inputs[5]].map(
    (z) =>
      profileFraction(hp, function* (num) {
        for (let k = 1; ; k++)
          yield [
            num(z).sub(k).mul(k),
            num(z)
              .sub(z)
              .add(1 + 2 * k),
          ];
      }).iterations,
  );
  expect([Math.round(first / 100) * 100, second, third]).toEqual([4700, 87, 17]);
});

test("divergence is an error", () => {
  function* harmonic(num) {
    for (let k = 1; ; k++) yield num(1).div(k);
  }
  expect(() => profileSeries(hp, harmonic, { maxIterations: 100 })).toThrow(/No convergence in 100 terms/);
});

test("arguments of the wrong kind are named", () => {
  expect(() => profileSeries(exponential(1))).toThrow("await highPrecision()");
  expect(() => profileSeries(highPrecision(), exponential(1))).toThrow("await highPrecision()");
  expect(() => profileSeries(hp, exponential(1)(hp))).toThrow("the generator function itself");
  expect(() => profileFraction(hp, exponential(1))).toThrow("a pair [a, b]");
});

test("the evaluators give the whole precision by themselves", () => {
  function* twos() {
    for (;;) yield [1, 2];
  }
  expect(evaluateSeries(hp, exponential(1)).toString(295)).toBe(hp(1).exp().toString(295));
  expect(evaluateFraction(hp, twos(), { b0: 1 }).toString(295)).toBe(hp(2).sqrt().toString(295));
  expect(evaluateSeries(hp, [1, 2, 3]).toNumber()).toBe(6);
  expect(() => evaluateFraction(hp, twos, { maxIterations: 5 })).toThrow("No convergence in 5 terms");
  expect(() => evaluateSeries(hp, [1], { digits: 400 })).toThrow("hold only 301");
});
