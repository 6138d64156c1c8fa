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

/** The names under which R and SciPy know a family. */
function aliasesOf({ r, elsewhere }: Entry): string[] {
  const inR = r ? ["", "d", "p", "q", "r"].map((letter) => letter + r.stem) : [];
  return [...inR, ...(elsewhere?.scipy?.match(/^\w+/) ?? [])];
}

/** Every class of the catalogue, as plain data. */
async function readFamilies(): Promise<Family[]> {
  const catalogue: typeof import("@dist/catalogue") = await tsImport("@dist/catalogue", import.meta.url);
  return (await catalogue.loadFamilies()).flatMap((entry) => {
    const { name, package: home, discrete, group, about, create, explorer } = entry;
    if (create || !explorer || home === "models") return [];
    return {
      name,
      package: home,
      discrete,
      group,
      about,
      aliases: aliasesOf(entry),
      parameters: parametersOf(entry, Reflect.get(catalogue.PACKAGES[home], name)),
      x: explorer.x,
      expansions: explorer.expansions ?? false,
    };
  });
}

/** Hands the page its part of the catalogue as JSON, so that no high-precision code reaches the browser. */
export const cataloguePlugin = (): Plugin => ({
  name: "catalogue",
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: async (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(await readFamilies())};` : undefined),
});
