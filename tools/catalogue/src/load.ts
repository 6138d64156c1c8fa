import { readdirSync } from "node:fs";
import { type Entry, type Family, GROUPS } from "./entry";

/** The name of every entry's file, without its ending. */
export const familyIds = (): string[] =>
  readdirSync(new URL("families/", import.meta.url))
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.slice(0, -".ts".length))
    .sort();

/** The name of a class's file: `student-t` for `StudentT`. */
export const idOf = (name: string): string => name.replace(/\B[A-Z]/g, "-$&").toLowerCase();

/** One family, by its name or that of its file. No other entry is read. */
export async function loadFamily(name: string): Promise<Family> {
  const id = idOf(name);
  if (!familyIds().includes(id)) throw new Error(`The catalogue has no ${name}. It has: ${familyIds().join(", ")}`);
  const entry: Entry = (await import(`./families/${id}.ts`)).default;
  if (idOf(entry.name) !== id) throw new Error(`The entry of ${entry.name} belongs in ${idOf(entry.name)}.ts`);
  return { ...entry, id, discrete: entry.discrete ?? entry.package === "discrete" };
}

/** Some families, or all: by group, and then by name. */
export async function loadFamilies(names: readonly string[] = familyIds()): Promise<Family[]> {
  const families = await Promise.all(names.map(loadFamily));
  return families.sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));
}
