/** docs/distributions.md, the index of every family in the catalogue. */
import { type Family, GROUPS, PACKAGES, rArguments, trialsOf } from "@dist/catalogue";
import { familyOf } from "@dist/core";
import type { Measured } from "./methods";
import { formatError, textTable } from "./tables";

const INTRODUCTION = `# Distributions

\`npm run docs\` generates this index. Every class has [the same methods](conventions.md#objects), and every \`p\` function
has its [\`d\`, \`q\` and \`r\`](conventions.md#dpqr-functions). A parameter marked \`[]\` is an array, and one marked \`?\` may be
left out.

The error is the largest that we [measured](accuracy.md) in the density, both tails and the quantiles. It is relative,
and in units of eps = 2.2e-16, so 5 eps leaves about 15 true digits.`;

const code = (text: string): string => `\`${text}\``;
const anchorOf = (heading: string): string => heading.toLowerCase().replaceAll(" ", "-");

/** The functions behind the entries that have no class. */
const BUILDERS: Readonly<Record<string, string>> = {
  Affine: "`affine(d, { shift, scale })`",
  CombinedCounts: "`truncate`, `mixture` or `affine`, on discrete distributions",
  KernelDensity: "`kernelDensity(data, { bandwidth })`",
  Mixture: "`mixture(components, weights)`",
  Truncated: "`truncate(d, { low, high })`",
};

const descriptorOf = ({ name, package: home }: Family) => familyOf(PACKAGES[home][name] as object);

/** The constructor's call, with each default, and a question mark on what else may be left out. */
function constructorOf(family: Family): string | undefined {
  if (family.create === "from R functions") return "There is no class. Use the R functions.";
  if (family.create) return BUILDERS[family.name];
  const described = descriptorOf(family)?.params;
  const names = described
    ? Object.entries(described).map(([name, { default: fallback, optional, vector, domain }]) => {
        const mark = optional || domain === "setting" ? "?" : "";
        return `${name}${vector ? "[]" : ""}${fallback === undefined ? mark : ` = ${fallback}`}`;
      })
    : Object.keys(family.suite.examples[0]);
  return code(`new ${family.name}(${names.length > 0 ? `{ ${names.join(", ")} }` : ""})`);
}

/** The call of the p function, in the class's names. The entry is given each parameter's name as its value. */
function rCallOf(family: Family): string | undefined {
  const { r, elsewhere } = family;
  if (!r) return undefined;
  const names = trialsOf(family).flatMap(({ suite, table }) =>
    [...suite.examples, ...table.cases].flatMap(Object.keys),
  );
  const [positional, options] = rArguments(r.args(Object.fromEntries(names.map((name) => [name, name]))));
  // Arithmetic on names gives NaN. Such a call has no options, so it reads as in R.
  if (positional.some(Number.isNaN)) return elsewhere?.r && code(elsewhere.r);
  const named = Object.entries(options).map(([key, value]) => (key === value ? key : `${key}: ${value}`));
  return code(
    `p${r.stem}(${["x", ...positional, ...(named.length > 0 ? [`{ ${named.join(", ")} }`] : [])].join(", ")})`,
  );
}

function sectionOf({ family, points, largestError }: Measured): string[] {
  const { id, name, about, limits, page, plot } = family;
  const facts = [
    ["Create", constructorOf(family)],
    ["R function", rCallOf(family)],
    ["Limits", limits],
    ["Largest error", `${formatError(largestError)} eps, over ${points} points`],
    ["Guide", `[${page}](${page})`],
  ].filter((fact): fact is string[] => fact[1] !== undefined);
  const figure = `![The ${family.discrete ? "mass" : "density"} and cdf of ${name} as its parameters vary](figures/${id}.svg)`;
  return [
    `### ${name}`,
    about,
    textTable(["Package", code(`@dist/${family.package}`)], facts),
    ...(plot ? [figure] : []),
  ];
}

/** The whole page: a list of contents, and then a section for each family. */
export function indexPage(measured: readonly Measured[]): string {
  const groups = GROUPS.map((group) => ({ group, members: measured.filter(({ family }) => family.group === group) }));
  const contents = groups.map(({ group, members }) => [
    group,
    members.map(({ family: { name } }) => `[${name}](#${anchorOf(name)})`).join(", "),
  ]);
  const sections = groups.flatMap(({ group, members }) => [`## ${group}`, ...members.flatMap(sectionOf)]);
  return `${[INTRODUCTION, textTable(["Group", "Distributions"], contents), ...sections].join("\n\n")}\n`;
}
