import { DomainError, highPrecision, references } from "@dist/testing";
import { expect, test } from "vitest";

const hp = await highPrecision(200);
const wide = hp.withBits(2400);
const ref = references(hp);

function expectAllBits(actual, expected) {
  expect(actual.sub(expected).div(expected).exponent).toBeLessThan(1 - actual.bits);
}

test("beta has the value in Boost.Math's manual", () => {
  const a = Number("0.4883005917072296142578125");
  expect(`${references(hp.withBits(1000)).beta(a, a)}`).toBe("3.245912809500479157065104747353807392371");
});

test("closed forms", () => {
  expectAllBits(ref.gamma(0.5), wide.pi.sqrt());
  expectAllBits(ref.logGamma(-0.5), wide.pi.sqrt().mul(2).log());
  expectAllBits(ref.beta(1e300, 1), wide(1).div(1e300));
  expect(ref.erf(1).toString(25)).toBe("0.8427007929497148693412206");
});

test.each([1e-150, 0.5, 5, 6, 1000])("the tails for shape 1/2 are erf and erfc at %d", (z) => {
  expectAllBits(ref.gammaP(0.5, wide(z).square()), ref.erf(z));
  expectAllBits(ref.gammaQ(0.5, wide(z).square()), ref.erfc(z));
});

/** The sum of `count` terms from the first and the ratio of each to the one before. */
function finiteSum(first, count, ratio) {
  let [term, sum] = [first, first];
  for (let k = 1; k < count; k++) {
    term = term.mul(ratio(k));
    sum = sum.add(term);
  }
  return sum;
}

const middle = hp.withBits(400);

test.each([
  [3, 0.1],
  [3, 100],
  [30000, 20000],
  [30000, 29700],
  [30000, 29999],
  [30000, 30400],
  [30000, 50000],
])("gammaQ(%d, %d) is a Poisson sum", (a, x) =>
  expectAllBits(
    ref.gammaQ(a, x),
    finiteSum(middle(-x).exp(), a, (k) => middle(x).div(k)),
  ),
);

test.each([
  [3, 5, 0.2],
  [3, 500, 0.4],
  [500, 3, 0.999],
  [30000, 50000, 0.37],
  [30000, 50000, 0.38],
  [50000, 30000, 0.63],
  [30000, 1e15, 3.1e-11],
])("betaQ(%d, %d, %d) is a binomial sum", (a, b, x) => {
  const [n, y] = [a + b - 1, middle(1).sub(x)];
  const odds = middle(x).div(y);
  expectAllBits(
    ref.betaQ(a, b, x),
    finiteSum(y.pow(n), a, (k) => odds.mul(n - k + 1).div(k)),
  );
});

test("tiny shapes keep the digits of the small tail", () => {
  expectAllBits(ref.betaQ(1e-300, 1, 0.25), wide(0.25).log().mul(1e-300).expm1().neg());
  // Q(a, 1) / a tends to E₁(1).
  expect(ref.gammaQ(1e-300, 1).div(1e-300).toString(20)).toBe("0.21938393439552027368");
});

test("huge shapes follow their limits", () => {
  // P(a, a) = 1/2 + 1 / (3 √(2πa)) + O(a^(−3/2))
  expectAllBits(ref.gammaP(1e50, 1e50), wide(1).div(wide.pi.mul(2).mul(1e50).sqrt().mul(3)).add(0.5));
  expectAllBits(ref.betaP(1e300, 1e300, 0.5), wide(0.5));
});

test("logarithms hold beyond underflow, and next to 1", () => {
  expectAllBits(ref.logGammaQ(1, 1e300), wide(-1e300));
  expectAllBits(ref.logGammaP(1, 700), wide(-700).exp().neg().log1p());
  expectAllBits(ref.logBetaP(1e300, 1, 0.75), wide(0.75).log().mul(1e300));
  expectAllBits(ref.logBetaQ(1, 1e300, 1e-100), wide(-1e-100).log1p().mul(1e300));
});

test("the ends of the domain, and beyond", () => {
  const ends = [ref.gammaP(2, 0), ref.gammaQ(2, 0), ref.gammaP(2, Infinity), ref.betaP(1, 2, 1), ref.betaQ(1, 2, 1)];
  expect(ends.map(Number)).toEqual([0, 1, 1, 1, 0]);
  for (const call of [
    () => ref.gamma(0),
    () => ref.logGamma(-2),
    () => ref.gammaP(0, 1),
    () => ref.betaP(1, 1, 2),
    () => ref.erf(NaN),
  ]) {
    expect(call).toThrow(DomainError);
  }
});
