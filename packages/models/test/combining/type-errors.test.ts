/** What the compiler says about mixtures. The packages are read from their sources. */
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const PROGRAM = `
import { Gamma, Normal } from "@dist/continuous";
import type { ContinuousDistribution, DiscreteDistribution } from "@dist/core";
import { Binomial, Poisson } from "@dist/discrete";
import { mixture } from "@dist/models";

const [normal, poisson] = [new Normal(), new Poisson({ mean: 2 })];
export const counts: DiscreteDistribution = mixture([poisson, new Binomial({ trials: 3, p: 0.5 })]);
export const values: ContinuousDistribution = mixture([normal, new Gamma({ shape: 2 })]);
export const generic = <Count extends DiscreteDistribution>(all: Count[]) => mixture(all).pmf(0);
export const either = (all: Normal[] | Poisson[]) => mixture(all).cdf(0);

mixture([poisson, normal]);
mixture([poisson, poisson], 2);
`;

function errorsOf(text) {
  const packages = fileURLToPath(new URL("../../../", import.meta.url));
  const options = {
    strict: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    paths: {
      "@dist/*": [`${packages}*/src/index.ts`],
      "@dist/core/*": [`${packages}core/src/*.ts`],
      "@dist/special-functions/*": [`${packages}special-functions/src/*.ts`],
    },
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === "user.ts" ? text : readFile(name));
  const program = ts.createProgram(["user.ts"], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile("user.ts"));
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ").replace(/ +/g, " "));
}

test("a wrong mixture gets a short error that names its cause, and a right one gets none", { timeout: 60_000 }, () => {
  const opening = "No overload matches this call. The last overload gave the following error. Argument of type";
  expect(errorsOf(PROGRAM)).toEqual([
    `${opening} '(Normal | Poisson)[]' is not assignable to parameter of type '"a list of distributions that are all continuous or all discrete"'.`,
    `${opening} 'number' is not assignable to parameter of type 'ArrayLike<number>'.`,
  ]);
});
