import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));
const LAYERS = ["arithmetic", "numerics", "functions", "laws"];

const layerOf = (path) => LAYERS.indexOf(relative(SOURCE, path).split(sep)[0]);

test("the source is four layers and the entry points", () => {
  expect(readdirSync(SOURCE).sort()).toEqual([...LAYERS, "index.ts", "internal.ts", "kernels.ts"].sort());
});

test.each(LAYERS)("%s imports only itself and the layers below it", (layer) => {
  const files = readdirSync(join(SOURCE, layer), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imports = files.flatMap((name) => {
    const file = join(SOURCE, layer, name);
    const paths = [...readFileSync(file, "utf8").matchAll(/from "(\.[^"]+)"/g)].map((match) => match[1]);
    return paths.map((path) => ({ name, path, layer: layerOf(join(file, "..", path)) }));
  });
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((each) => each.layer < 0 || each.layer > LAYERS.indexOf(layer))).toEqual([]);
});
