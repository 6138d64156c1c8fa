import type { Family as Entry } from "@dist/catalogue";
import { familyOf, intervalOf } from "@dist/core";
import { tsImport } from "tsx/esm/api";
import type { Plugin } from "vite";
import type { Family, Parameter } from "./src/families";

const ID = "virtual:families";

function parametersOf({ explorer }: Entry, Class: object): Parameter[] {
  return Object.entries(explorer?.controls ?? {}).map(([name, control]) => {
    const described = familyOf(Class)?.params[name];
    const estimable = described !== undefined && !described.vector && !intervalOf(described)?.whole;
    return { name, ...control, estimable };
  });
}

/** Every class of the catalogue, as plain data. */
async function readFamilies(): Promise<Family[]> {
  const catalogue: typeof import("@dist/catalogue") = await tsImport("@dist/catalogue", import.meta.url);
  return (await catalogue.loadFamilies()).flatMap((entry) => {
    const { name, package: home, discrete, group, about, create, explorer, r, elsewhere } = entry;
    if (create || !explorer || home === "models") return [];
    return {
      name,
      package: home,
      discrete,
      group,
      about,
      rNames: r ? ["", "d", "p", "q", "r"].map((letter) => letter + r.stem) : [],
      scipyName: elsewhere?.scipy?.match(/^\w+/)?.[0] ?? "",
      parameters: parametersOf(entry, Reflect.get(catalogue.PACKAGES[home], name)),
      x: explorer.x,
      expansions: explorer.expansions ?? false,
    };
  });
}

/** The catalogue takes a second to load, and the page and its worker both ask for it. */
let families: Promise<Family[]> | undefined;

/** Hands the page its part of the catalogue as JSON, so that no high-precision code reaches the browser. */
export const cataloguePlugin = (): Plugin => ({
  name: "catalogue",
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  async load(id) {
    if (id !== `\0${ID}`) return undefined;
    families ??= readFamilies();
    return `export default ${JSON.stringify(await families)};`;
  },
});
