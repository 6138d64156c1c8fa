import { correlationTest } from "@dist/inference";
import { expect, test } from "vitest";
import { exactly, expectWithin, hp, PLACES, products, samplesAt, squares, twoSidedT } from "./reference";

function expectRight(x, y) {
  const [X, Y] = [x, y].map(exactly);
  const df = x.length - 2;
  const r = products(X, Y).div(squares(X).mul(squares(Y)).sqrt());
  const t = r.mul(hp(df).div(hp(1).sub(r.square())).sqrt());
  const result = correlationTest(x, y);
  expectWithin(result.estimate, r);
  expectWithin(result.statistic, t);
  expectWithin(result.pValue, twoSidedT(t, df), 2 * df + 4);
  const margin = hp(1.9599639845400538).div(hp(x.length - 3).sqrt());
  const ends = [r.atanh().sub(margin), r.atanh().add(margin)].map((z) => expect.closeTo(z.tanh().toNumber(), 15));
  expect(result.confidenceInterval).toEqual(ends);
}

test.each(PLACES)("r and t are right at the offset %d and the scale %d", (offset, scale) => {
  const [x, y] = samplesAt(offset, scale, [12, 12]);
  expectRight(x, y);
  expectRight(x, samplesAt(0, 1e-160, [12])[0]);
});

test.each([1, 1e-2, 1e-5, 1e-8, 1e-13, 0])("t is right for points %d from a line, but for rounding", (noise) => {
  const [x, errors] = samplesAt(3, 1, [10, 10]);
  expectRight(
    x,
    x.map((value, i) => 0.7 - value / 3 + noise * errors[i]),
  );
});

test("t is right for points nearer to a line than 32 digits can tell", () => {
  expectRight([0, 1e-40, 1, 2], [0, 3e-40, 1, 2]);
});

test("r is right where it all but cancels", () => {
  expectRight([0.1, 0.2, 0.3, 0.4], [0.7, 0.1, 0.1, 0.7]);
  expect(correlationTest([1, 2, 3, 4], [1, 0, 0, 1])).toMatchObject({ estimate: 0, statistic: 0, pValue: 1 });
});

test("points on a line have an infinite t", () => {
  const [x, y] = [
    [1, 2, 4, 7],
    [-3, -6, -12, -21],
  ];
  const certain = { estimate: -1, statistic: -Infinity, pValue: 0, logPValue: -Infinity, confidenceInterval: [-1, -1] };
  expect(correlationTest(x, y)).toMatchObject(certain);
  expect(correlationTest(x, y, { alternative: "greater" })).toMatchObject({ pValue: 1, confidenceInterval: [-1, 1] });
});

test("three pairs bound nothing", () => {
  // With 1 degree of freedom, r = 1/2 is 60 degrees of a half circle from the end.
  const result = correlationTest([1, 2, 3], [1, 3, 2], { alternative: "greater" });
  expectWithin(result.pValue, 1 / 3);
  expect(result.confidenceInterval).toEqual([-1, 1]);
});
