import { expect, test } from "vitest";
import { unportableUses } from "../src/checks/portability";

test.each([
  ['import { readFileSync } from "node:fs";', '1: loads "node:fs"'],
  ['export * from "fs";', '1: loads "fs"'],
  ['const os = require("os");', '1: loads "os"'],
  ['import("@dist/testing");', '1: loads "@dist/testing"'],
  ["\nconst y = Math.exp(x);", "2: uses Math.exp"],
  ["xs.map(Math.log);", "1: uses Math.log"],
  ['Math["pow"](2, x);', '1: uses Math["pow"]'],
  ["const { sin } = Math;", "1: uses { sin } = Math"],
  ["y = x ** 2;", "1: uses **"],
  ["y **= 2;", "1: uses **"],
])("finds %s", (code, use) => {
  expect(unportableUses(code)).toEqual([use]);
});

test("allows siblings, exact functions, and mentions in text", () => {
  const code = `import { a } from "@dist/core"; import "./chunk.js";
    /** Math.exp */ const name = "xoshiro128**"; Math.sqrt(Math.abs(a * Math.PI));`;
  expect(unportableUses(code)).toEqual([]);
});

test.each([
  ["class A { static { this.b = 1; } }", "static block"],
  ["class A { #b() {} }", "declares #b"],
  ["class A { #b = 1; }", "declares #b"],
  ["function f(a) { return Number(a << 64n); }", "nearestDouble"],
  ["class A { f(a) { const b = [a].map(BigInt); return Number(b[0]); } }", "nearestDouble"],
  ["xs.at(-1);", "an array's at"],
  ["Float64Array.from(sums.keys());", "leaves empty"],
  ["new Int32Array(new Set(xs));", "leaves empty"],
])("finds %s, which fails in React Native", (code, reason) => {
  expect(unportableUses(code)).toEqual([expect.stringContaining(reason)]);
});

test("allows the forms that work in React Native", () => {
  const code = `class A { static make() {} } Float64Array.from([...sums.keys()]); Array.from(sums.keys()); kernel.at(x);
    function nearestDouble(a) { return Number(a >> 32n); } function parse(text) { return Number(text); }`;
  expect(unportableUses(code)).toEqual([]);
});
