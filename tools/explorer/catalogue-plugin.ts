import { tsImport } from "tsx/esm/api";
import type { Plugin } from "vite";
import type { Family } from "./src/families";

const ID = "virtual:families";

/** Every class of the catalogue, as plain data. */
async function readFamilies(): Promise<Family[]> {
  const { loadFamilies }: typeof import("@dist/catalogue") = await tsImport("@dist/catalogue", import.meta.url);
  return (await loadFamilies()).flatMap(({ name, package: home, discrete, group, about, create, explorer }) => {
    if (create || !explorer || home === "models") return [];
    const parameters = Object.entries(explorer.controls).map(([key, control]) => ({ name: key, ...control }));
    return {
      name,
      package: home,
      discrete,
      group,
      about,
      parameters,
      x: String(explorer.x),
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
