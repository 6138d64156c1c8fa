/** The names of the built classes, as a console shows them and as `fromRecord` needs them. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folderOf, NUMERIC_PACKAGES, ROOT } from "../src/workspace";

test("every exported class has the name under which it is exported", async () => {
  const files = NUMERIC_PACKAGES.map((name) => join(folderOf(name), "dist/index.js"));
  files.push(join(folderOf("special-functions"), "dist/kernels.js"));
  const modules = await Promise.all(files.map((file) => import(pathToFileURL(file).href)));
  const classes = modules.flatMap(Object.entries).filter(([key, value]) => /^[A-Z]/.test(key) && value.prototype);
  expect(classes.length).toBeGreaterThan(80);
  expect(classes.map(([, Class]) => Class.name)).toEqual(classes.map(([key]) => key));
});

const PROGRAM = `
  import { Gamma } from "./continuous/dist/index.js";
  import { fromRecord, toRecord } from "./models/dist/index.js";
  import * as joint from "./multivariate/dist/index.js";
  class Mine extends joint.Dirichlet {}
  const models = [
    new Gamma({ shape: 2 }),
    new joint.MultivariateNormal({ covariance: [[1]] }),
    new joint.MultivariateT({ df: 3, scale: [[1]] }),
    new joint.Dirichlet({ alpha: [1, 2] }),
    new joint.Multinomial({ trials: 3, p: [0.5, 0.5] }),
    new joint.Wishart({ df: 3, scale: [[1]] }),
    new joint.InverseWishart({ df: 3, scale: [[1]] }),
  ];
  const classes = [...models.map((model) => model.constructor), Mine];
  globalThis.places = models.map((model) => classes.indexOf(fromRecord(toRecord(model), classes).constructor));`;

test.each([false, true])("fromRecord finds our classes in a list, in a bundle with minify: %s", (minify) => {
  const stdin = { contents: PROGRAM, resolveDir: join(ROOT, "packages") };
  const [{ text }] = buildSync({ stdin, bundle: true, minify, write: false, tsconfigRaw: {} }).outputFiles;
  expect([...runInNewContext(`${text}\nplaces`)]).toEqual([0, 1, 2, 3, 4, 5, 6]);
});
