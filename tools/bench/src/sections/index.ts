import { readdirSync } from "node:fs";
import type { Section } from "./section";

const isSection = (value: unknown): value is Section => typeof (value as Section | undefined)?.tables === "function";

const files = readdirSync(new URL(".", import.meta.url)).filter((file) => file.endsWith(".ts") && file !== "index.ts");
const modules: object[] = await Promise.all(files.sort().map((file) => import(`./${file}`)));

/** Every section that a file of this folder exports, in the order of the files' names. */
export const SECTIONS: readonly Section[] = modules.flatMap(Object.values).filter(isSection);
