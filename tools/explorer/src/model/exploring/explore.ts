import { createRng, type Distribution } from "@dist/core";
import type { State } from "../../state";
import { boundsOf, build, distributionOf, FOR_GRAPHS, parametersOf, policyOf } from "../build";
import { accountOfList, readField } from "../fields";
import { type Curve, checkDrawable, curve, type Graphs, histogram, notesOn, notesOnBars } from "../graphs/curves";
import { type Frame, frameFor, scalesFor, withPoint } from "../graphs/frame";
import { aboutArgument, firstNamed, orMessage, type Problem } from "../problems";
import type { Report } from "../report";
import { type Answer, PENDING_SUMMARIES, pointOfInterest, summaries, tails } from "./answers";
import { exploringProgram } from "./code";
import { quantiles } from "./quantiles";

/** All that the page shows of a valid distribution. */
export interface Exploration {
  /** The graphs, or the reason that there are none. */
  readonly graphs: Graphs | string;
  /** The calculator's x. */
  readonly x: number;
  readonly summaries: Answer[];
  readonly tails: Answer[];
  readonly quantiles: Answer[];
  /** The values that the library gave to the parameters whose fields are empty. */
  readonly defaults: Readonly<Record<string, string>>;
}

const MOST_DRAWS = 1_000_000;
const EXPANSIONS = Object.entries({ edgeworth: "Edgeworth", "gram-charlier": "Gram–Charlier" });

/** Puts the message of a refused distribution under the field that it names, or else under their group. */
function refusal(state: State, message: string): Problem {
  const isWholeValid = typeof orMessage(() => build(state.family, parametersOf(state))) !== "string";
  if (isWholeValid) return { field: firstNamed(message, ["low", "high"]) ?? "truncation", message };
  const names = state.family.parameters.map(({ name }) => name);
  return { field: firstNamed(message, names) ?? "parameters", message };
}

function expansionsOf(state: State, frame: Frame): Curve[] {
  const params = { ...parametersOf(state), orderMax: readField(state.fields.orderMax) };
  return EXPANSIONS.map(([method, name]) => curve(name, build(state.family, { ...params, method }), frame));
}

function curveName(state: State): string {
  const { low, high } = boundsOf(state) ?? {};
  if (low === undefined) return high === undefined ? "exact" : `given X ≤ ${high}`;
  return high === undefined ? `given X ≥ ${low}` : `given ${low} ≤ X ≤ ${high}`;
}

/** The graphs, as yet without draws. What is wrong with the expansions is added to `problems`. */
function graphsOf(state: State, distribution: Distribution, x: number, problems: Problem[]): Graphs {
  const scales = scalesFor(distribution, state);
  const frame = withPoint(frameFor(distribution, state, scales, Number(readField(state.fields.draws)) || 0), x);
  checkDrawable(distribution, frame);
  const curves = [curve(curveName(state), distribution, frame)];
  const notes = notesOn(distribution, frame);
  if (state.family.expansions && boundsOf(state)) notes.push("The expansions are not drawn under truncation.");
  else if (state.family.expansions) {
    const expansions = orMessage(() => expansionsOf(state, frame));
    if (typeof expansions === "string") problems.push({ field: "orderMax", message: expansions });
    else curves.push(...expansions);
  }
  return { frame, scales, curves, notes, x: typeof x === "number" ? x : NaN };
}

/** The answers, unless all were refused. Their argument is then at fault, and that is added to `problems`. */
function unlessRefused(answers: Answer[], field: string, label: string, problems: Problem[]): Answer[] {
  if (answers.some(({ reason }) => reason === undefined)) return answers;
  problems.push(aboutArgument(field, label, answers[0].reason ?? ""));
  return [];
}

function drawsOf({ fields }: State, distribution: Distribution): Float64Array {
  const count = readField(fields.draws.trim() || "0");
  if (!(Number.isInteger(count) && count >= 0 && count <= MOST_DRAWS)) {
    throw new RangeError(`draws must be a whole number from 0 to ${MOST_DRAWS}`);
  }
  return distribution.sampleMany(count, createRng(fields.seed));
}

function xOf({ family, fields }: State, graphed: Distribution): number {
  if (fields.x.trim() !== "") return readField(fields.x);
  const suitable = orMessage(() => pointOfInterest(graphed, family.x));
  return typeof suitable === "number" ? suitable : family.x;
}

function defaultsOf(state: State): Exploration["defaults"] {
  const empty = state.family.parameters.filter(({ name }) => state.fields[name].trim() === "");
  const { params } = build(state.family, parametersOf(state));
  return Object.fromEntries(empty.map(({ name }) => [name, [Reflect.get(params, name)].flat().join(", ")]));
}

/** Says what was made of each field that does not show it: one that is empty, or a list with bare commas. */
function remarksOn({ family, fields }: State, defaults: Exploration["defaults"]): Problem[] {
  return family.parameters.flatMap(({ name }) => {
    const message = name in defaults ? `Empty, so ${name} is ${defaults[name]}.` : accountOfList(fields[name]);
    return message ? [{ field: name, message }] : [];
  });
}

/** Ever fuller reports on a state: the curves and the calculator, then the draws, and then each summary. */
export function* explore(state: State): Generator<Report> {
  const distribution = orMessage(() => distributionOf(state, policyOf(state)));
  if (typeof distribution === "string") return yield { problems: [refusal(state, distribution)] };

  const problems: Problem[] = [];
  const graphed = distributionOf(state, FOR_GRAPHS);
  const x = xOf(state, graphed);
  const { prob, rounding } = state.fields;
  const defaults = defaultsOf(state);
  const remarks = remarksOn(state, defaults);
  const calculator = {
    tails: unlessRefused(tails(distribution, x), "x", "x", problems),
    quantiles: unlessRefused(quantiles(distribution, readField(prob), rounding), "prob", "probability", problems),
  };
  let graphs = orMessage(() => graphsOf(state, graphed, x, problems));
  let count = 0;
  const reportWith = (known: Answer[]): Report => {
    const program = exploringProgram(
      state,
      [...known.slice(0, 2), ...calculator.tails, ...calculator.quantiles],
      count,
    );
    return { problems, remarks, program, exploration: { ...calculator, x, graphs, summaries: known, defaults } };
  };
  yield reportWith(PENDING_SUMMARIES);

  const draws = orMessage(() => drawsOf(state, graphed));
  if (typeof draws === "string") problems.push({ field: "draws", message: draws });
  else if (typeof graphs !== "string" && draws.length > 0) {
    count = draws.length;
    const notes = [...graphs.notes, ...notesOnBars(graphs.frame)];
    graphs = { ...graphs, notes, histogram: histogram(`${count} draws`, draws.sort(), graphs.frame) };
  }
  for (const known of summaries(distribution)) yield reportWith(known);
}
