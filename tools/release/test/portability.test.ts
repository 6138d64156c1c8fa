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
