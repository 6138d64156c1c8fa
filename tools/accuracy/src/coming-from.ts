/** The tables of docs/coming-from.md: names and traps from the catalogue, and the kinds of difference from R. */
import { BEYOND_THE_GRID, KINDS } from "@dist/against-r/kinds";
import { type Elsewhere, type Family, loadFamilies } from "@dist/catalogue";
import { textTable } from "./tables";

const code = (text?: string): string => (text ? `\`${text}\`` : "");

/** What users call: the class, or the p function of a family that has none. */
const nameOf = ({ name, create, r }: Family): string => (create === "from R functions" ? `p${r?.stem}` : name);

/** The family with the names of its parameters, which the other cells use, and then its p function. */
function ours(family: Family): string {
  const {
    explorer,
    table: { cases },
    r,
    create,
  } = family;
  const names = explorer ? Object.keys(explorer.controls) : [...new Set(cases.flatMap(Object.keys))];
  const link = `[${code(nameOf(family))}](${family.page})`;
  const params = names.length > 0 ? ` (${names.join(", ")})` : "";
  return link + params + (r && create !== "from R functions" ? `; ${code(`p${r.stem}`)}` : "");
}

function namesTable(
  families: readonly Family[],
  columns: Record<string, (names: Elsewhere) => string | undefined>,
): string {
  const cells = (family: Family): string[] => Object.values(columns).map((name) => code(name(family.elsewhere ?? {})));
  const rows = families.map((family) => [ours(family), ...cells(family)]);
  return textTable(["dist", ...Object.keys(columns)], rows);
}

/** A trap is plain text, in which Markdown must not see emphasis. */
const plain = (text: string): string => text.replaceAll("*", "\\*");

/** The page's generated parts, by the names of their comments. */
export async function comingFromTables(): Promise<Record<string, string>> {
  // The entries of @dist/models are examples of its functions, unless they name a counterpart.
  const families = (await loadFamilies()).filter((family) => family.package !== "models" || family.elsewhere);
  const inOthers = families.filter(({ elsewhere: names }) => names?.jStat ?? names?.stdlib ?? names?.excel);
  const traps = families.flatMap((family) => {
    const sentences = family.elsewhere?.traps;
    return sentences ? [[code(nameOf(family)), plain(sentences.join(" "))]] : [];
  });
  const differences = [...KINDS, ...BEYOND_THE_GRID].map(({ name, here, inR, reason }) => [name, here, inR, reason]);
  return {
    names: namesTable(families, {
      "R's cdf": ({ r, rPackage }) => r ?? rPackage,
      SciPy: ({ scipy }) => scipy,
      "Boost.Math": ({ boost }) => boost,
    }),
    "more-names": namesTable(inOthers, {
      jStat: ({ jStat }) => jStat,
      stdlib: ({ stdlib }) => stdlib,
      "Excel's cdf": ({ excel }) => excel,
    }),
    traps: textTable(["Family", "Trap"], traps),
    differences: textTable(["Case", "Here", "In R", "Reason"], differences),
  };
}
