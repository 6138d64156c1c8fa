import type { Family } from "../families";
import type { State } from "../state";
import type { Answer } from "./answers";
import { boundsOf, type Params, parametersOf, policyOf } from "./build";

/** A value as source code. Text is quoted, so nothing typed or linked can become code. */
function literal(value: unknown): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  const entries = Object.entries(value as object).map(([key, entry]) => `${key}: ${literal(entry)}`);
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

const importOf = (name: string, home: string): string => `import { ${name} } from "@dist/${home}";`;

/** A program, valid as JavaScript and TypeScript, that gives the answers and the draws that the page shows. */
export function exploringProgram(state: State, answers: readonly Answer[], draws: number): string {
  const { family, fields } = state;
  const whole = `new ${family.name}(${[parametersOf(state), policyOf(state)].filter(Boolean).map(literal).join(", ")})`;
  const bounds = boundsOf(state);
  const answered = answers.filter(({ value }) => typeof value === "number");
  return [
    ...(draws > 0 ? [importOf("createRng", "core")] : []),
    importOf(family.name, family.package),
    ...(bounds ? [importOf("truncate", "models")] : []),
    "",
    `const d = ${bounds ? `truncate(${whole}, ${literal(bounds)})` : whole};`,
    ...answered.map(({ call, value }) => `d.${call}; // => ${value}`),
    ...(draws > 0 ? [`const draws = d.sampleMany(${draws}, createRng(${literal(fields.seed)}));`] : []),
  ].join("\n");
}

/** A program that repeats a fit. `data` is the code of its array, and `results` has values by their path in the result. */
export function fittingProgram(family: Family, data: string, fixed: Params, results: Record<string, number>): string {
  const options = Object.keys(fixed).length > 0 ? `, ${literal({ fixed })}` : "";
  return [
    importOf(family.name, family.package),
    importOf("fit", "models"),
    "",
    `const data = ${data};`,
    `const result = fit(${family.name}, data${options});`,
    ...Object.entries(results).map(([path, value]) => `result.${path}; // => ${value}`),
  ].join("\n");
}
