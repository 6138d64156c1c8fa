import { type Distribution, setWarningHandler } from "@dist/core";
import { fit } from "@dist/models";
import type { State } from "../state";
import type { Answer } from "./answers";
import { build, classFor, FOR_GRAPHS, type Params, parametersOf } from "./build";
import type { Format } from "./cell";
import { fittingProgram } from "./code";
import { frameForFit, scalesFor } from "./frame";
import { curve, type Graphs, histogram, notesOn } from "./graphs";
import { type Pasted, readPasted } from "./pasted";
import { firstNamed, messageOf, orMessage, type Problem } from "./problems";
import type { Report } from "./report";

/** A parameter of the fitted distribution. One that was held fixed has no standard error. */
export interface Estimate {
  readonly name: string;
  readonly value: number | number[];
  readonly standardError?: number;
}

/** The graphs of a fit. */
export interface FitGraphs extends Graphs {
  /** The points of the Q-Q plot. */
  readonly pairs: [expected: number, observed: number][];
}

/** All that the page shows of a fit. */
export interface Fitted {
  /** The graphs, or the reason that there are none. */
  readonly graphs: FitGraphs | string;
  readonly estimates: Estimate[];
  readonly quality: Pick<Answer, "label" | "value">[];
  readonly warnings: string[];
  /** The fitted parameters, as the fields of a state. */
  readonly fields: State["fields"];
  /** The program as it is shown, with long data cut short. */
  readonly code: string;
  readonly wholeCode: string;
}

/** The Q-Q plot has about this many evenly spaced values, and ever more towards the ends, where fits fail. */
const QQ_POINTS = 200;
const MOST_SHOWN = 6;

function pairsOf(distribution: Distribution, sorted: Float64Array): FitGraphs["pairs"] {
  const { length } = sorted;
  const ranks = new Set<number>();
  for (let i = 0; i < length / 2; i += Math.ceil(Math.min((i + 1) / 12, length / QQ_POINTS))) {
    ranks.add(i).add(length - 1 - i);
  }
  return [...ranks].map((i) => [distribution.quantile((i + 0.5) / length), sorted[i]]);
}

function graphsOf(state: State, distribution: Distribution, values: number[]): FitGraphs {
  const sorted = Float64Array.from(values).sort();
  const scales = scalesFor(distribution, state);
  const frame = frameForFit(sorted, distribution, scales);
  const pairs = pairsOf(distribution, sorted);
  const outside = sorted.filter((x) => x < frame.edges[0] || x > frame.edges[frame.edges.length - 1]).length;
  const notes = notesOn(distribution, frame);
  if (outside > 0) notes.push(`The histogram leaves out the farthest ${outside} of the values; the fit uses all.`);
  if (pairs.length < sorted.length) notes.push(`The Q-Q plot shows ${pairs.length} of the values, with the extremes.`);
  const curves = [curve(`fitted ${state.family.name}`, distribution, frame)];
  return { frame, scales, curves, histogram: histogram("data", sorted, frame), x: NaN, notes, pairs };
}

/** Puts the message of a refused fit under the data, where it names a value by its place, or under a parameter. */
function refusal({ family }: State, { places }: Pasted, message: string): Problem {
  const placed = message.replace(/data\[(\d+)\]/, (_, index) => places[index]);
  const names = family.parameters.map(({ name }) => name);
  const name = placed === message && message.includes(" must be ") && firstNamed(message, names);
  if (message.endsWith("given in fixed")) return { field: `fixed.${name}`, message: `${name} cannot be estimated` };
  return { field: name ? `fixed.${name}` : "data", message: placed };
}

function fitValues(state: State, values: number[]): Fitted {
  const { family } = state;
  const fixed = parametersOf(state, "fixed.");
  const warnings: string[] = [];
  setWarningHandler((warning) => warnings.push(`Warning: ${messageOf(warning)}.`));
  const { distribution, standardErrors, logLikelihood, aic } = fit(classFor(family), values, { fixed } as object);

  const errors: Record<string, number> = standardErrors;
  const found = distribution.params as Params;
  const estimates = family.parameters.map(({ name }) => ({ name, value: found[name], standardError: errors[name] }));
  const params = Object.fromEntries(estimates.map(({ name, value }) => [name, value]));
  const results = Object.fromEntries([
    ...Object.entries(errors).flatMap(([name, error]) => [
      [`distribution.params.${name}`, found[name]],
      [`standardErrors.${name}`, error],
    ]),
    ["aic", aic],
  ]);
  const programWith = (data: unknown[]): string => fittingProgram(family, `[${data.join(", ")}]`, fixed, results);
  const more = values.length - MOST_SHOWN;
  return {
    graphs: orMessage(() => graphsOf(state, build(family, params, FOR_GRAPHS), values)),
    estimates,
    quality: [
      { label: "values", value: values.length },
      { label: "log likelihood", value: logLikelihood },
      { label: "AIC", value: aic },
    ],
    warnings,
    fields: Object.fromEntries(estimates.map(({ name, value }) => [name, [value].flat().join(", ")])),
    code: programWith(more > 0 ? [...values.slice(0, MOST_SHOWN), `… /* Copy adds the other ${more} */`] : values),
    wholeCode: programWith(values),
  };
}

/** Reports on pasted text: first what was read, and then the fit, which may be slow. */
export function* fitPasted(state: State, text: string): Generator<Report> {
  if (text.trim() === "") return yield { problems: [] };
  const pasted = orMessage(() => readPasted(text, state.fields.format as Format));
  if (typeof pasted === "string") return yield { problems: [{ field: "data", message: pasted }] };

  const reading = pasted.account;
  yield { problems: [], reading };
  const fitted = orMessage(() => fitValues(state, pasted.values));
  if (typeof fitted === "string") yield { problems: [refusal(state, pasted, fitted)], reading };
  else yield { problems: [], reading, fitted };
}
