/** What two copies of the packages must share: the meaning of their errors, and the warning handler. */
import { describe, expect, test } from "vitest";
import { run } from "../../src/workspace";
import { other, own } from "./load";

test("the copies are apart", () => {
  expect(new other.Normal()).not.toBeInstanceOf(own.Distribution);
  expect(other.DomainError).not.toBe(own.DomainError);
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
