import { createRng, DomainError, setWarningHandler } from "@dist/core";
import { beforeEach, expect, test, vi } from "vitest";
import { dshifted, pshifted, qshifted, rshifted, Shifted } from "./fixtures";

let warnings = [];
beforeEach(() => {
  warnings = [];
  setWarningHandler((message) => warnings.push(message));
});

test("numbers give a number, under each flag", () => {
  expect(dshifted(3, 1, { shift: 1, log: true })).toBe(-2);
  expect(pshifted(3, 2, { lowerTail: false, logP: true })).toBe(-6);
  expect(pshifted(3, 2, { shift: undefined, lowerTail: false, logP: true })).toBe(-6);
  expect(qshifted(-6, 2, { lowerTail: false, logP: true })).toBe(3);
  expect([dshifted(-1, 1), pshifted(-1, 1), pshifted(NaN, 1)]).toEqual([0, 0, NaN]);
  expect(warnings).toEqual([]);
});

test("arrays are recycled as in R", () => {
  const options = { lowerTail: false, logP: true };
  expect(pshifted([1, 2, 3, 4], [1, 10], options)).toEqual(Float64Array.of(-1, -20, -3, -40));
  expect(pshifted(5, 1, { ...options, shift: [1, 2] })).toEqual(Float64Array.of(-4, -3));
  expect(pshifted([5], 1, options)).toEqual(Float64Array.of(-5));
  expect(pshifted([1, 2], [])).toEqual(new Float64Array(0));
});

test("bad input gives NaN and one warning a call", () => {
  expect(pshifted(1, -1)).toBeNaN();
  expect([...qshifted([2, 0, 3, 0], [1, 1, 1, -1])]).toEqual([NaN, 0, NaN, NaN]);
  expect([...rshifted(2, 0)]).toEqual([NaN, NaN]);
  expect(warnings).toEqual([
    "pshifted: rate must be positive and finite, but is -1",
    "qshifted: p must be in [0, 1], but is 2",
    "rshifted: rate must be positive and finite, but is 0",
  ]);
});

test("warnings go to the console without a handler", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  setWarningHandler();
  pshifted(1, -1);
  expect(warn).toHaveBeenCalledOnce();
  warn.mockRestore();
});

test("wrong types and names are TypeErrors", () => {
  expect(() => pshifted(1, 1, { "lower.tail": false })).toThrow("the names are shift, lowerTail, logP");
  expect(() => pshifted(1, 1, { ncp: 2 })).toThrow('"ncp" is not supported');
  const calls = [
    ["1", 1],
    [1],
    [1, null],
    [1, 1, 2],
    [1, 1, null],
    [1, 1, []],
    [1, 1, { logP: 1 }],
    [1, 1, { log: true }],
    [1, 1, undefined, true],
    [1, 1, { shift: "2" }],
  ];
  for (const args of calls) expect(() => pshifted(...args)).toThrow(TypeError);
});

test("r functions draw as the objects do", () => {
  expect(rshifted(3, 2, { rng: createRng(1) })).toEqual(new Shifted({ rate: 2 }).sampleMany(3, createRng(1)));
  expect([...rshifted(3, 1e300, { shift: [5, 7] })]).toEqual([5, 7, 5]);
  expect(rshifted([9, 9], 1)).toHaveLength(2);
  expect(() => rshifted(-1, 1)).toThrow(DomainError);
});
