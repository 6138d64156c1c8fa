import { describe, expect, test } from "vitest";
import { families } from "../../src/families.ts";
import { explore } from "../../src/model/exploring/explore.ts";
import { readList } from "../../src/model/fields.ts";
import { inView, withFamily } from "../../src/transitions.ts";
import { explored, fitted, stateOf } from "./reports.ts";

describe("a list", () => {
  test.each(["0,2 0,3 0,5", "0,2; 0,3", "1,5; 2", "0,2, 0,3", "1,5 2 2,5", "0,5 1", "0,05", "1,000 2"])(
    "is refused if it seems to have commas inside its numbers: %j",
    (text) => expect(() => readList("weights", text)).toThrow("weights seems to have commas inside its numbers"),
  );

  test.each(["1,0,3", "1, 0, 3", "1 0 3", "1; 0; 3", "1,0 3", "1,0,3,"])("may be written %j", (text) => {
    expect(readList("weights", text)).toEqual([1, 0, 3]);
  });

  test("has its refusal, or its reading, under its field in both views", () => {
    expect(explored("d=Categorical&weights=0,2 0,3 0,5").problems).toMatchObject([{ field: "weights" }]);
    expect(fitted("d=Categorical&fixed.weights=0,2 0,8", "0 1").problems).toMatchObject([{ field: "fixed.weights" }]);
    expect(explored("d=Categorical&weights=1,5").remarks).toEqual([
      { field: "weights", message: "Read as 2 numbers: 1, 5." },
    ]);
  });
});

test("every parameter that is emptied is refused, or shows a default that gives the same answers", () => {
  const firstReport = (query) => explore(stateOf(query)).next().value;
  let defaults = 0;
  for (const { name: family, parameters } of families) {
    for (const { name } of parameters) {
      const { problems, exploration } = firstReport(`d=${family}&${name}=`);
      if (problems.length > 0) continue;
      const typed = firstReport(`d=${family}&${name}=${exploration.defaults[name]}`);
      expect(exploration.defaults[name], `${family} ${name}`).toMatch(/^-?\d|Infinity/);
      expect(typed.exploration.quantiles[0].value).toBeCloseTo(exploration.quantiles[0].value, 12);
      defaults++;
    }
  }
  expect(defaults).toBeGreaterThan(30);
});

describe("a quantile's label", () => {
  // The cdf of four tosses of a coin, in sixteenths.
  const cdf = [1, 5, 11, 15, 16].map((sixteenths) => sixteenths / 16);

  /** Solves the problem that a label states, by trying every count. */
  function solve(label) {
    const [, which, side, relation, p] = /^(\w*) ?x with P\[X (.) x\] (\S+) (\S+)$/.exec(label);
    const tails = cdf.map((below) => (side === "≤" ? below : 1 - below));
    const gaps = tails.map((tail) => Math.abs(tail - p));
    if (relation === "nearest") return gaps.indexOf(Math.min(...gaps));
    const holds = tails.map((tail) => (relation === "≤" ? tail <= p : tail >= p));
    return which === "smallest" ? holds.indexOf(true) : holds.lastIndexOf(true);
  }

  test.each(["outwards", "inwards", "up", "down", "nearest"])("states what rounding %s solves", (rounding) => {
    for (const p of [0.01, 0.0625, 0.1, 0.3125, 0.4, ...(rounding === "nearest" ? [] : [0.5]), 0.6, 0.9, 0.99]) {
      const { quantiles } = explored(`d=Binomial&trials=4&p=0.5&draws=0&prob=${p}&rounding=${rounding}`).exploration;
      for (const { label, value, remark } of quantiles) {
        expect(value, label).toBe(Math.max(solve(label), 0));
        expect(remark.startsWith("There is none"), label).toBe(solve(label) < 0);
      }
    }
  });

  test("is an equation for a continuous law", () => {
    expect(explored("d=Uniform&prob=0.25").exploration.quantiles).toMatchObject([
      { label: "x with P[X ≤ x] = 0.25", value: 0.25 },
      { label: "x with P[X > x] = 0.25", value: 0.75 },
    ]);
  });
});

describe("parameters", () => {
  test("that no fit can estimate are carried between the views", () => {
    expect(inView(stateOf("d=Binomial&trials=50"), "fit").fields["fixed.trials"]).toBe("50");
    expect(inView(stateOf("d=Binomial&view=fit&fixed.trials=7"), "explore").fields.trials).toBe("7");
    expect(inView(inView(stateOf("d=Binomial&trials=50"), "compare"), "fit").fields["fixed.trials"]).toBe("50");
  });

  test("of a fit are explored, unless others were typed", () => {
    expect(inView(stateOf("d=Poisson&view=fit"), "explore", { mean: "2.5" }).fields.mean).toBe("2.5");
    expect(inView(stateOf("d=Poisson&view=fit&mean=9"), "explore", { mean: "2.5" }).fields.mean).toBe("9");
  });

  test("are resumed with their family, under the page's present settings", () => {
    const left = stateOf("d=Gamma&shape=7&low=1&seed=old");
    const { fields } = withFamily(stateOf("d=Normal&seed=new"), left.family, left);
    expect(fields).toMatchObject({ shape: "7", low: "1", seed: "new" });
  });
});
