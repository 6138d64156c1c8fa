/** What an editor shows and refuses, by TypeScript's language service on the built declarations. */
import { fileURLToPath } from "node:url";
import * as continuous from "@dist/continuous";
import * as discrete from "@dist/discrete";
import * as upsilon from "@dist/upsilon";
import ts from "typescript";
import { expect, test } from "vitest";

const NORMAL = "{ readonly mean: number; readonly sd: number; }";

/** Each line is hovered at its `^`. */
const HOVERS = [
  ["^pnorm", `const pnorm: DistributionFunction<[], ${NORMAL}, TailOptions>`],
  ["^rnorm", `const rnorm: DistributionSampler<[], ${NORMAL}, RandomOptions>`],
  ["^dt", "const dt: DistributionFunction<[df: number], { readonly ncp: number; }, DensityOptions>"],
  ["^qpois", "const qpois: PlainDistributionFunction<[lambda: number], TailOptions>"],
  [
    "^pnorm(1)",
    `pnorm(x: number, options?: (Options<${NORMAL}, number> & TailOptions) | undefined): number (+3 overloads)`,
  ],
  ["^rnorm(1)", `rnorm(n: Numbers, options?: (Options<${NORMAL}, Numbers> & RandomOptions) | undefined): Float64Array`],
  [
    "new ^Binomial({ trials: 2, p: 0.5 })",
    "new Binomial(params: { readonly trials: number; readonly p: number; }, policy?: Policy | undefined): Binomial",
  ],
  ["const ^d = new Normal()", "const d: Normal"],
  ["const ^one = pnorm(1)", "const one: number"],
  ["const ^many = pnorm([1])", "const many: Float64Array<ArrayBufferLike>"],
];

const COMMENTS = [
  ["pnorm(1, { ^sd: 2 })", /The standard deviation/],
  ["rnorm(1, { ^mean: [1, 2] })", /The mean/],
  ["qpois(0.5, 1, { ^logP: false })", /logarithm/],
  ["new Normal().^cdf(1)", /P\[X <= x\]/],
];

const SLIPS = [
  "pgamma(1, 2, 3)",
  "pexp(1, 2)",
  "pexp([1], [2])",
  "rnorm(2, 100)",
  "pt(1, 5, false)",
  "pnorm(110, 100, 15)",
  "qpois(0.5, 2, false)",
  "rpois(1, 2, 3)",
  "pnbinom(1, 2, 0.5, false)",
  "plambdap(1, 2, 3, false)",
  "rlambdap(1, 2, 3, 4)",
  "psumlogchisq(1, [1], [2], [3])",
  "own(1, 2, false)",
  "[1, 2].map(pnorm)",
  "new Normal().cdf(110, 100)",
  "new Normal().mean(100)",
];

const isRFunction = ([name, value]) => /^[dpqr][a-z0-9]+$/.test(name) && typeof value === "function";
const packages = Object.entries({ continuous, discrete, upsilon });
const functions = packages.flatMap(([, all]) =>
  Object.entries(all)
    .filter(isRFunction)
    .map(([name]) => name),
);

const lines = [
  ...packages.map(([name, all]) => `import { ${Object.keys(all).join(", ")} } from "@dist/${name}"`),
  'import { defineFamily, probabilityOf } from "@dist/core"',
  'const own = probabilityOf(defineFamily({ name: "Own", params: { a: { domain: "real" } }, law: (a: number) => "" }))',
  "own(1, 2, { logP: true })",
  ...[...HOVERS, ...COMMENTS].map(([line]) => line),
  ...SLIPS,
  ...functions.map((name) => `void ^${name}`),
];
const file = fileURLToPath(new URL("editor-program.ts", import.meta.url));
const written = lines.map((line) => `${line.replace("^", "")};\n`);
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [file],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? written.join("") : ts.sys.readFile(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] }),
});

function hover(line) {
  const position = written.slice(0, lines.indexOf(line)).join("").length + line.indexOf("^");
  const { displayParts, documentation } = service.getQuickInfoAtPosition(file, position);
  const text = ts.displayPartsToString(displayParts).replace(/^\(alias\) |\nimport \w+$/g, "");
  return { text: text.replace(/\s+/g, " "), comment: ts.displayPartsToString(documentation) };
}

test.each(HOVERS)("the hover of %s", (line, text) => {
  expect(hover(line).text).toBe(text);
});

test.each(COMMENTS)("the comment at %s", (line, comment) => {
  expect(hover(line).comment).toMatch(comment);
});

test("no d, p, q or r function shows its descriptor, as it does without DensityOf, TailOf or RandomOf", () => {
  expect(functions).toContain("pnorm");
  expect(functions.filter((name) => /Family<|domain:/.test(hover(`void ^${name}`).text))).toEqual([]);
});

test("the slips of those who know R do not compile, and all else does", () => {
  const lineOf = ({ file, start }) => lines[file.getLineAndCharacterOfPosition(start).line];
  expect(service.getSemanticDiagnostics(file).map(lineOf)).toEqual(SLIPS);
});
