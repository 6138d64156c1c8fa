import type { State } from "../../state";
import { boundsOf, parametersOf, policyOf } from "../build";
import { importOf, literal, type Program, programOf, shows } from "../code";
import type { Answer } from "./answers";

/** A program that gives the answers and the draws that the page shows. */
export function exploringProgram(state: State, answers: readonly Answer[], draws: number): Program {
  const { family, fields } = state;
  const whole = `new ${family.name}(${[parametersOf(state), policyOf(state)].filter(Boolean).map(literal).join(", ")})`;
  const bounds = boundsOf(state);
  return programOf(() => [
    ...(draws > 0 ? [importOf("createRng", "core")] : []),
    importOf(family.name, family.package),
    ...(bounds ? [importOf("truncate", "models")] : []),
    "",
    `const d = ${bounds ? `truncate(${whole}, ${literal(bounds)})` : whole};`,
    ...answers.flatMap(({ call, value }) => (typeof value === "number" ? [shows(`d.${call}`, value)] : [])),
    ...(draws > 0 ? [`const draws = d.sampleMany(${draws}, createRng(${literal(fields.seed)}));`] : []),
  ]);
}
