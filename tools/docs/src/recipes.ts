import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./pages";

/** The folder of the programs that docs/recipes.md shows. */
export const RECIPES = join(ROOT, "tools/examples/src/recipes");

/** A block of code that names its program after the language. */
const BLOCK = /^```ts (\S+)\n.*?^```$/gms;

/** The programs that a page shows. */
export const programsIn = (page: string): string[] => [...page.matchAll(BLOCK)].map(([, file]) => file);

/** A page with each block filled from its program. The program's last paragraph only prints, and is left out. */
export function withPrograms(page: string): string {
  return page.replace(BLOCK, (_, file) => {
    const program = readFileSync(join(RECIPES, file), "utf8");
    return `\`\`\`ts ${file}\n${program.slice(0, program.lastIndexOf("\n\n"))}\n\`\`\``;
  });
}
