import {
  above,
  classOf,
  DomainError,
  defineFamily,
  familyOf,
  LimitLaw,
  lawOf,
  probabilityOf,
  setWarningHandler,
} from "@dist/core";
import { afterEach, expect, test } from "vitest";

afterEach(() => void setWarningHandler());

const flatLaw = (low, high) => ({
  low,
  high,
  pdf: () => 1 / (high - low),
  tail: (x, upper) => (upper ? high - x : x - low) / (high - low),
});

const flat = defineFamily({
  name: "Flat",
  params: { width: { domain: "positive", r: "w" }, start: { domain: "real", default: 1 } },
  law: (width, start) => above("the end", start + width, 0) ?? flatLaw(start, start + width),
  limit: (width, start) => (width === 0 ? new LimitLaw(start, start, start) : undefined),
});
class Flat extends classOf(flat) {}

test("the class fills in defaults, and shows its parameters", () => {
  const d = new Flat({ width: 4 });
  expect([d.name, d.params, d.start, d.cdf(2)]).toEqual(["Flat", { width: 4, start: 1 }, 1, 0.25]);
});

test("messages follow from the descriptor, in each face's own names", () => {
  expect(() => new Flat({ width: 0 })).toThrow(new DomainError("Flat: width must be positive and finite, but is 0"));
  expect(() => new Flat({ width: 1, start: -5 })).toThrow("Flat: the end must be above 0, but is -4");
  expect(() => new Flat({ widht: 1 })).toThrow('unknown name "widht"; the names are width, start');
  expect(() => new Flat({})).toThrow("width must be a number");
  const warnings = [];
  setWarningHandler((message) => warnings.push(message));
  expect([probabilityOf(flat)(2, -1), probabilityOf(flat)(2, 0)]).toEqual([NaN, 1]);
  expect(warnings).toEqual(["pflat: w must be positive and finite, but is -1"]);
});

test("an option of the wider family is never overlooked", () => {
  const stretched = defineFamily({
    name: "Flat",
    params: { ...flat.params, stretch: { domain: "positive", default: 1 } },
    law: (width, start, stretch) => flatLaw(start, start + stretch * width),
  });
  const pflat = probabilityOf(flat, stretched);
  expect([pflat(2, 4), pflat(2, 4, { stretch: 2 }), ...pflat([2], [4], { stretch: [2, 4] })]).toEqual([
    0.25, 0.125, 0.125, 0.0625,
  ]);
});

test("a vector is copied, and a bad element is named", () => {
  const Sum = classOf(
    defineFamily({
      name: "Sum",
      params: { parts: { domain: "positive", vector: true } },
      law: (parts) => flatLaw(0, parts[0] + parts[1]),
    }),
  );
  const parts = [1, 3];
  const d = new Sum({ parts });
  parts[0] = 9;
  expect([d.parts, d.cdf(1)]).toEqual([[1, 3], 0.25]);
  expect(() => new Sum({ parts: [1, -3] })).toThrow("parts[1] must be positive and finite, but is -3");
});

test("other code can reach the law and the family", () => {
  const d = new Flat({ width: 4 });
  expect([lawOf(d).high, familyOf(d), familyOf(Flat), familyOf({ name: "Flat" })]).toEqual([5, flat, flat, undefined]);
  expect(() => lawOf({})).toThrow(TypeError);
});
