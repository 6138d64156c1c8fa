import { gammaPDerivative, gammaPShapeDerivative } from "@dist/special-functions";
import { describeTable } from "@dist/testing/vitest";
import { expect, test } from "vitest";

describeTable(
  "the shape derivative",
  new URL("tables/shape-derivative.csv", import.meta.url),
  { gammaPShapeDerivative: ({ a, x }) => gammaPShapeDerivative(a, x) },
  { max: 32, mean: 2 },
);

test("at a huge shape it is minus the density, since P then depends on x - a alone", () => {
  for (const a of [1e20, 1e100, 1e300]) expect(gammaPShapeDerivative(a, a)).toBeWithinEps(-gammaPDerivative(a, a), 4);
});

test("at a vanishing shape it is minus the exponential integral", () => {
  expect(gammaPShapeDerivative(5e-324, 1)).toBeWithinEps(-0.21938393439552029, 32);
});

test("it is 0 at both ends, and NaN outside its domain", () => {
  expect([0, Infinity].map((x) => gammaPShapeDerivative(2, x))).toEqual([0, 0]);
  for (const a of [0, -1, Infinity, NaN]) expect(gammaPShapeDerivative(a, 1)).toBeNaN();
  for (const x of [-1, NaN]) expect(gammaPShapeDerivative(1, x)).toBeNaN();
});

test("it is finite and never positive, from the least double to the greatest", () => {
  const values = [5e-324, ...Array.from({ length: 88 }, (_, i) => Number(`1.3e${7 * i - 305}`)), Number.MAX_VALUE];
  const faults = values.flatMap((a) =>
    [...values, 0.6 * a, 0.9 * a, 1.4 * a]
      .filter((x) => !(gammaPShapeDerivative(a, x) <= 0 && gammaPShapeDerivative(a, x) > -1000))
      .map((x) => [a, x]),
  );
  expect(faults).toEqual([]);
});
