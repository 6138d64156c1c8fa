import { createRng, type Distribution } from "@dist/core";
import type { State } from "../state";
import { build, messageOf, parametersOf, readField } from "./build";
import { allowsLogX, type Frame, frameFor } from "./frame";

/** One method's values at the frame's points. */
export interface Curve {
  readonly name: string;
  readonly pdf: Float64Array;
  readonly cdf: Float64Array;
  readonly sf: Float64Array;
}

/** The numbers behind the two graphs. */
export interface Graphs {
  readonly frame: Frame;
  readonly logY: boolean;
  /** The exact curve, then any approximations. */
  readonly curves: Curve[];
  readonly draws: number;
  /** The density of the draws in each bin. */
  readonly histogram: number[];
  /** The calculator's x. */
  readonly x: number;
  /** What the graphs cannot show. */
  readonly notes: string[];
}

const MOST_DRAWS = 1_000_000;
const EXPANSIONS = { edgeworth: "Edgeworth", "gram-charlier": "Gram–Charlier" };

const curve = (name: string, distribution: Distribution, { xs }: Frame): Curve => ({
  name,
  pdf: distribution.pdf(xs),
  cdf: distribution.cdf(xs),
  sf: distribution.sf(xs),
});

function histogram(draws: Float64Array, { edges }: Frame): number[] {
  draws.sort();
  let next = 0;
  const below = edges.map((edge) => {
    while (draws[next] < edge) next++;
    return next;
  });
  return edges.slice(1).map((edge, i) => (below[i + 1] - below[i]) / draws.length / (edge - edges[i]));
}

function notesOn(distribution: Distribution, { low, high, xs, discrete }: Frame): string[] {
  const outside = distribution.cdf(low) + distribution.sf(high);
  const stride = discrete ? xs[1] - xs[0] : 1;
  const poles = distribution.support().filter((end) => distribution.pdf(end) === Infinity);
  return [
    outside > 0.002 && `${(100 * outside).toPrecision(3)}% of the probability lies outside the graphs.`,
    stride > 1 && `One mass in every ${stride} is drawn.`,
    poles.length > 0 && `The density is infinite at ${poles.join(" and ")}.`,
  ].filter((note) => typeof note === "string");
}

/** Computes the graphs. A part that is refused is left out, with the reason among the notes. */
export function graphsFor(state: State): Graphs {
  const { family, fields } = state;
  const params = parametersOf(state);
  const distribution = build(family, params, { outsideSupport: "extend", discreteQuantile: "up" });
  const logY = fields.logY === "1";
  const frame = frameFor(distribution, fields.logX === "1" && allowsLogX(distribution), logY);
  const curves = [curve("exact", distribution, frame)];
  const notes = notesOn(distribution, frame);

  if (family.expansions) {
    try {
      for (const [method, name] of Object.entries(EXPANSIONS)) {
        curves.push(curve(name, build(family, { ...params, method, orderMax: readField(fields.orderMax) }), frame));
      }
    } catch (error) {
      notes.push(messageOf(error));
    }
  }

  const wanted = readField(fields.draws.trim() || "0");
  const draws = Number.isInteger(wanted) && wanted >= 0 && wanted <= MOST_DRAWS ? wanted : 0;
  if (draws !== wanted) notes.push(`The number of draws must be a whole number from 0 to ${MOST_DRAWS}.`);
  const heights = draws > 0 ? histogram(distribution.sampleMany(draws, createRng(fields.seed)), frame) : [];
  const x = readField(fields.x);
  return { frame, logY, curves, draws, histogram: heights, x: typeof x === "number" ? x : NaN, notes };
}
