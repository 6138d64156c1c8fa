/** Fits the chosen family to the pasted data. */
import type { Distribution } from "@dist/core";
import { fit } from "@dist/models";
import type { State } from "../../state";
import { build, classFor, FOR_GRAPHS, type Params, parametersOf } from "../build";
import { importOf, literal, type Program, programOf, shows } from "../code";
import { accountOfList } from "../fields";
import { checkDrawable, curve, type Graphs, histogram, notesOn, notesOnBars } from "../graphs/curves";
import { frameForFit, scalesFor } from "../graphs/frame";
import { readColumn } from "../paste/column";
import type { Paste } from "../paste/paste";
import { orMessage, orProblem, withWarnings } from "../problems";
import type { Report } from "../report";
import { type Goodness, goodnessLine, goodnessOf } from "./goodness";
import { refusalOf } from "./refusals";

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
  readonly quality: { readonly label: string; readonly value: number }[];
  readonly aic: number;
  /** The test of the fit, or the reason that there is none. It is absent while it is awaited. */
  readonly goodness?: Goodness | string;
  readonly warnings: string[];
  /** The fitted parameters, as the fields of a state. */
  readonly fields: State["fields"];
}

/** The Q-Q plot has about this many evenly spaced values, and ever more towards the ends, where fits fail. */
const QQ_POINTS = 200;

/** The milliseconds, from the start, after which the test of fit is given up. It is under the page's limit. */
const BUDGET = 12_000;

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
  const frame = frameForFit(sorted, distribution, state, scales);
  checkDrawable(distribution, frame);
  const pairs = pairsOf(distribution, sorted);
  const outside = sorted.filter((x) => x < frame.edges[0] || x > frame.edges[frame.edges.length - 1]).length;
  const notes = [...notesOn(distribution, frame), ...notesOnBars(frame)];
  if (outside > 0) notes.push(`The histogram leaves out the farthest ${outside} of the values; the fit uses all.`);
  if (pairs.length < sorted.length) notes.push(`The Q-Q plot shows ${pairs.length} of the values, with the extremes.`);
  const curves = [curve(`fitted ${state.family.name}`, distribution, frame)];
  return { frame, scales, curves, histogram: histogram("data", sorted, frame), x: NaN, notes, pairs };
}

function fitValues(state: State, values: number[]): Fitted {
  const { family } = state;
  const fixed = parametersOf(state, "fixed.");
  const [result, warnings] = withWarnings(() => fit(classFor(family), values, { fixed } as object));
  const { distribution, standardErrors, logLikelihood, aic } = result;

  const errors: Record<string, number> = standardErrors;
  const found = distribution.params as Params;
  const estimates = family.parameters.map(({ name }) => ({ name, value: found[name], standardError: errors[name] }));
  const params = Object.fromEntries(estimates.map(({ name, value }) => [name, value]));
  return {
    graphs: orMessage(() => graphsOf(state, build(family, params, FOR_GRAPHS), values)),
    estimates,
    quality: [
      { label: "values", value: values.length },
      { label: "log likelihood", value: logLikelihood },
      { label: "AIC", value: aic },
    ],
    aic,
    warnings,
    fields: Object.fromEntries(estimates.map(({ name, value }) => [name, [value].flat().join(", ")])),
  };
}

function programFor(state: State, values: number[], { estimates, aic, goodness }: Fitted): Program {
  const { family } = state;
  const fixed = parametersOf(state, "fixed.");
  const isTested = typeof goodness === "object";
  return programOf((data) => [
    ...(isTested ? [importOf("createRng", "core")] : []),
    importOf(family.name, family.package),
    ...(isTested ? [importOf("goodnessOfFit", "inference")] : []),
    importOf("fit", "models"),
    "",
    `const data = ${data(values)};`,
    `const result = fit(${family.name}, data${Object.keys(fixed).length > 0 ? `, ${literal({ fixed })}` : ""});`,
    ...estimates.flatMap(({ name, value, standardError }) =>
      standardError === undefined
        ? []
        : [shows(`result.distribution.params.${name}`, value), shows(`result.standardErrors.${name}`, standardError)],
    ),
    shows("result.aic", aic),
    ...(isTested ? [goodnessLine(family, fixed, goodness)] : []),
  ]);
}

/** Reports on pasted text: first what was read, then the fit, and then its test. Either may be slow. */
export function* fitPasted(state: State, paste: Paste): Generator<Report> {
  const deadline = performance.now() + BUDGET;
  const column = orProblem(() => readColumn(paste));
  if ("message" in column) return yield { problems: [column] };

  const { family, fields } = state;
  const { values, account: reading } = column;
  yield { problems: [], reading };
  const untested = orMessage(() => fitValues(state, values));
  if (typeof untested === "string") return yield { problems: [refusalOf(family, column, untested)], reading };

  const remarks = family.parameters.flatMap(({ name }) => {
    const message = accountOfList(fields[`fixed.${name}`]);
    return message ? [{ field: `fixed.${name}`, message }] : [];
  });
  const reportOn = (fitted: Fitted): Report => {
    return { problems: [], remarks, reading, fitted, program: programFor(state, values, fitted) };
  };
  yield reportOn(untested);
  yield reportOn({ ...untested, goodness: goodnessOf(family, values, parametersOf(state, "fixed."), deadline) });
}
