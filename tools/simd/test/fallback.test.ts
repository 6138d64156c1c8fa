import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** The bytes of some columns' answers, from a new process that has first run `setUp`. */
function answersAfter(setUp) {
  const program = `${setUp};
    const { dgamma, Normal, pnorm } = await import("@dist/continuous");
    const { dpois } = await import("@dist/discrete");
    const x = Array.from({ length: 5000 }, (_, i) => i % 23);
    const y = x.map((value, i) => value + i / 1000 + 0.5);
    const results = [dgamma(x, y, { log: true }), pnorm(x, { mean: y }), dpois(x, y), new Normal({ sd: 7 }).pdf(y)];
    console.log(results.map(({ buffer }) => Buffer.from(buffer).toString("hex")).join());`;
  return execFileSync(process.execPath, ["--input-type=module", "--eval", program], { encoding: "utf8" });
}

test.each([
  ["is absent", "delete globalThis.WebAssembly"],
  ["is forbidden", "WebAssembly.Module = class { constructor() { throw new WebAssembly.CompileError(); } }"],
])("answers are the same where WebAssembly %s", (_, setUp) => {
  const expected = answersAfter("");
  expect(expected).toHaveLength(4 * (16 * 5000 + 1));
  expect(answersAfter(setUp) === expected).toBe(true);
});
