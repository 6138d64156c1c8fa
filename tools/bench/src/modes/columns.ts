import { callR } from "@dist/catalogue";
import { Uniform } from "@dist/continuous";
import { createRng } from "@dist/core";
import { OURS } from "../contestants";
import { type Course, judgeDraws, judgeValues, TESTED_DRAWS } from "../course";
import { exactValue, hp } from "../exact";
import { modelOf } from "../families";
import { type ColumnCall, columnCalls, type Inputs } from "../likelihood";
import { raceNatives } from "../programs";
import { runRow } from "../row";
import { EVERY_ROW, type Mode } from "./mode";

const ROWS = 200_000;

/** Each draw's place in its own row's law is uniform, if a count's is spread at random over its step. */
function placesOf({ entry }: ColumnCall, { params }: Inputs, draws: ArrayLike<number>): Float64Array {
  const points = Float64Array.from({ length: TESTED_DRAWS }, (_, i) => draws[i]);
  const head = Object.fromEntries(Object.entries(params).map(([key, all]) => [key, all.subarray(0, TESTED_DRAWS)]));
  const places = callR<Float64Array>(entry, "p", points, head);
  if (!entry.discrete) return places;
  const [masses, rng] = [callR<Float64Array>(entry, "d", points, head), createRng(5)];
  return places.map((place, i) => place - rng() * masses[i]);
}

/** The course of a call. Draws are judged by their fit, and the rest against plain formulas at high precision. */
export function columnCourse(call: ColumnCall, inputs: Inputs): Course {
  const { entry, operation } = call;
  const { points, params } = inputs;
  const values = Object.values(params);
  const course = { length: values[0].length, isDiscrete: Boolean(entry.discrete) };
  if (points === undefined || operation === "sample") {
    const judge = judgeDraws(new Uniform());
    return { ...course, columns: values, judge: (results) => judge((count) => placesOf(call, inputs, results(count))) };
  }
  const model = modelOf(entry, Object.keys(params));
  const truth = (i: number) => {
    const row = values.map((column) => column[i]);
    return operation === "pdf"
      ? model
          .exact(...row)
          .pdf(hp(points[i]))
          .log()
      : exactValue(model, row, operation, points[i]);
  };
  return { ...course, columns: [points, ...values], judge: judgeValues(truth, operation === "pdf") };
}

/** Races calls in which each row has parameters of its own against R and SciPy, where they are installed. */
export const columnsMode: Mode = {
  name: "columns",
  title: "200,000 rows, each with its own parameters, against R and SciPy",
  targets: [
    { rows: EVERY_ROW, mean: 2 },
    { rows: ["d, p and q", /^[^r]/], row: 1.1 },
    { rows: ["draws", /^r/], row: 0.8 },
  ],
  rows({ families, operations, budget }) {
    const names = families.map(({ name }) => name);
    const jobs = columnCalls(names, operations).map((call) => {
      const inputs = call.inputs(ROWS);
      const course = columnCourse(call, inputs);
      const entry = { name: OURS, work: () => inputs.run().length, results: () => inputs.run(), isWhole: true };
      return { ...course, name: call.name, run: (time: number) => runRow(call.name, course, [entry], time) };
    });
    return raceNatives(jobs, budget);
  },
};
