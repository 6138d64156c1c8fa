import { readdirSync } from "node:fs";
import type { Table } from "../table";

const isTable = (value: unknown): value is Table => typeof (value as Table | undefined)?.rows === "function";

const files = readdirSync(new URL(".", import.meta.url)).filter((file) => file.endsWith(".ts") && file !== "index.ts");
const modules: object[] = await Promise.all(files.sort().map((file) => import(`./${file}`)));

/** Every table that a file of this folder exports, alone or in a list. Those of distributions are in the catalogue. */
export const TABLES: readonly Table[] = modules.flatMap(Object.values).flat().filter(isTable);
