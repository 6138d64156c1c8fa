/** What two copies of the packages must share: the meaning of `instanceof`, and the warning handler. */
import { describe, expect, test } from "vitest";
import { run } from "../../src/workspace";
import { other, own } from "./load";

test("the copies are apart", () => {
  expect(other.Distribution).not.toBe(own.Distribution);
  expect(other.DomainError).not.toBe(own.DomainError);
});

test("instanceof tells the kind of either copy's distributions, and keeps its meaning for subclasses", () => {
  class Mine extends own.ContinuousDistribution {}
  const classes = [own.Distribution, own.ContinuousDistribution, own.DiscreteDistribution, Mine];
  for (const copy of [own, other]) {
    const kindsOf = (value) => classes.filter((Class) => value instanceof Class).map(({ name }) => name);
    expect(kindsOf(new copy.Normal())).toEqual(["Distribution", "ContinuousDistribution"]);
    expect(kindsOf(new copy.Poisson({ mean: 1 }))).toEqual(["Distribution", "DiscreteDistribution"]);
    expect(kindsOf(new copy.Empirical({ values: [0.5] }))).toEqual(["Distribution"]);
    expect(kindsOf(new copy.Dirichlet({ alpha: [1, 2] }))).toEqual([]);
    expect(new copy.Normal() instanceof own.Gamma).toBe(false);
  }
});

describe("errors", () => {
  const classes = ({ DomainError, ConvergenceError, testing }) => [
    DomainError,
    ConvergenceError,
    testing.CsvError,
    testing.GrossError,
  ];

  test.each([0, 1, 2, 3])("class %i holds its twin's errors, and no others", (i) => {
    const [Own, Other] = [classes(own)[i], classes(other)[i]];
    class Renamed extends Other {
      name = "Renamed";
    }
    class Sub extends Own {}
    class SubSub extends Sub {}
    const Namesake = { [Own.name]: class extends Object.getPrototypeOf(Own) {} }[Own.name];
    const strangers = [Object.assign(new Namesake(), { name: Own.name }), Own.prototype, Other, {}, null, undefined, 1];

    expect(Own.name).toBe(new Own().name);
    expect(classes(other).map((Each) => new Each() instanceof Own)).toEqual([0, 1, 2, 3].map((j) => j === i));
    expect([new Renamed() instanceof Own, new Sub() instanceof Other]).toEqual([true, true]);
    expect([Own, Other, Renamed, Sub, SubSub].map((Each) => new Each() instanceof Sub)).toEqual([
      false,
      false,
      false,
      true,
      true,
    ]);
    expect([...strangers, Object.create(null)].filter((value) => value instanceof Own)).toEqual([]);
  });
});

describe("the warning handler", () => {
  test("hears both copies, and either can replace it", () => {
    const heard = [];
    const handler = (message) => heard.push(message);
    own.setWarningHandler(handler);
    own.pgamma(1, -1);
    other.dpois(1, -1);
    expect(heard).toHaveLength(2);
    expect(other.setWarningHandler()).toBe(handler);
    expect(own.setWarningHandler()).toBeUndefined();
  });

  test("works where globalThis is frozen", async () => {
    const program = `import { setWarningHandler, warn } from "@dist/core";
      Object.freeze(globalThis);
      setWarningHandler((message) => process.stdout.write(message));
      warn("heard");`;
    expect(await run(own.folder, [process.execPath, "--input-type=module", "-e", program])).toBe("heard");
  });
});
