import type { State } from "../state";
import type { Answer } from "./answers";
import { parametersOf, policyOf } from "./build";

/** A value as source code. Text is quoted, so nothing typed or linked can become code. */
function literal(value: unknown): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  const entries = Object.entries(value as object).map(([key, entry]) => `${key}: ${literal(entry)}`);
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

/** A program, valid as JavaScript and TypeScript, that gives the answers and the draws that the page shows. */
export function program(state: State, answers: readonly Answer[], draws: number): string {
  const { family, fields } = state;
  const args = [parametersOf(state), policyOf(state)].filter(Boolean).map(literal);
  const answered = answers.filter(({ value }) => typeof value === "number");
  return [
    ...(draws > 0 ? ['import { createRng } from "@dist/core";'] : []),
    `import { ${family.name} } from "@dist/${family.package}";`,
    "",
    `const d = new ${family.name}(${args.join(", ")});`,
    ...answered.map(({ call, value }) => `d.${call}; // => ${value}`),
    ...(draws > 0 ? [`const draws = d.sampleMany(${draws}, createRng(${literal(fields.seed)}));`] : []),
  ].join("\n");
}
