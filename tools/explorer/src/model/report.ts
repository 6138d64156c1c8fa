import type { State } from "../state";
import { type Answer, quantiles, summaries, tails } from "./answers";
import { build, messageOf, parametersOf, policyOf, readField } from "./build";
import { program } from "./code";
import { allowsLogX } from "./frame";
import { type Graphs, graphsFor } from "./graphs";

/** All that the page shows of a valid distribution. */
export interface Report {
  /** The graphs, or the reason that there are none. */
  readonly graphs: Graphs | string;
  readonly allowsLogX: boolean;
  readonly summaries: Answer[];
  readonly tails: Answer[];
  readonly quantiles: Answer[];
  readonly code: string;
}

function orMessage<T>(compute: () => T): T | string {
  try {
    return compute();
  } catch (error) {
    return messageOf(error);
  }
}

/** The report on a state, or the library's message if it refuses the parameters. */
export function reportOn(state: State): Report | string {
  const distribution = orMessage(() => build(state.family, parametersOf(state), policyOf(state)));
  if (typeof distribution === "string") return distribution;
  const graphs = orMessage(() => graphsFor(state));
  const answers = {
    summaries: summaries(distribution),
    tails: tails(distribution, readField(state.fields.x)),
    quantiles: quantiles(distribution, readField(state.fields.prob)),
  };
  const shown = [...answers.summaries.slice(0, 2), ...answers.tails, ...answers.quantiles];
  const code = program(state, shown, typeof graphs === "string" ? 0 : graphs.draws);
  return { ...answers, graphs, code, allowsLogX: allowsLogX(distribution) };
}
