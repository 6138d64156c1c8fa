/** Runs the built packages in a realm that has the defects of Hermes 0.12, the engine of older React Native. */
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../src/workspace";

const DEFECTS = `
  Number = new Proxy(Number, {
    apply: (convert, _, [x]) => (typeof x === "bigint" && (x >= 2n ** 64n || -x >= 2n ** 64n) ? 3 : 1) * convert(x),
  });
  const TypedArray = Object.getPrototypeOf(Float64Array);
  const { from } = TypedArray;
  TypedArray.from = function (items, map) {
    return from.call(this, items.length === undefined ? [] : items, map);
  };
  delete Array.prototype.at;
  delete TypedArray.prototype.at;`;

/** Between them, these reach every conversion of a BigInt. */
const CALLS = `
  import { pnorm, Weibull } from "./continuous/dist/index.js";
  import { Hypergeometric } from "./discrete/dist/index.js";
  import { correlationTest, mannWhitneyTest } from "./inference/dist/index.js";
  import { fit } from "./models/dist/index.js";
  import { besselJ, factorial } from "./special-functions/dist/index.js";
  import { Upsilon } from "./upsilon/dist/index.js";
  const data = [1, 2, 3, 5, 8, 13];
  globalThis.results = {
    pnorm: pnorm(-1.96),
    factorial: factorial(25),
    besselJ: besselJ(0, 1e20),
    kurtosis: new Hypergeometric({ defective: 3e6, sampleCount: 2e6, total: 1e7 }).kurtosisExcess(),
    cumulant: new Upsilon({ df: [3, 4000], t: [1, -2] }).cumulants(6)[5],
    correlation: correlationTest(data, data.map((x) => x / 10)).logPValue,
    ranks: mannWhitneyTest([1, 2, 2, 4, 7], [2, 4, 5, 7, 9, 9]).pValue,
    fit: fit(Weibull, data, { leftTruncated: data.map((x) => x / 3) }).params.shape,
  };`;

test("the defects of Hermes change no result", () => {
  const stdin = { contents: CALLS, resolveDir: join(ROOT, "packages") };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, tsconfigRaw: {} }).outputFiles;
  const [sound, defective] = ["", DEFECTS].map((prelude) => ({ ...runInNewContext(`${prelude}\n${text}\nresults`) }));
  expect(Object.values(sound).filter((value) => !Number.isFinite(value))).toEqual([]);
  expect(defective).toEqual(sound);
  expect(defective.pnorm).toBeCloseTo(0.024997895148220435, 16);
  expect(defective.factorial).toBe(1.5511210043330986e25);
});
