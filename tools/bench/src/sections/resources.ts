import { ours } from "../contestants";
import { LENGTH, spreadInputs } from "../course";
import { casesOf, FUNCTIONS, OPERATIONS } from "../family";
import { formatBytes, formatTime } from "../format";
import { columnCalls } from "../likelihood";
import { compileLoop } from "../loop";
import { peakBytes, watchMemory } from "../memory";
import { race, sliced } from "../timing";
import type { Section } from "./section";

const LENGTHS = [1e5, 1e6, 1e7];

/** The families that stand for the continuous and the discrete array paths, unless one family alone is asked for. */
const SCALED = ["gamma", "hypergeometric"];

/** The calls that stand for columns of parameters. */
const SCALED_COLUMNS = ["log dgamma", "pnorm", "rpois"];

function leastTime(work: () => void, repeats: number): number {
  const times = Array.from({ length: repeats }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times) * 1e6;
}

/** The time a value and the peak memory of the work that `prepare` makes for each length. */
function growthCells(prepare: (length: number, out: Float64Array) => () => void): string[] {
  return LENGTHS.map((length) => {
    const work = prepare(length, new Float64Array(length));
    const peak = peakBytes(work);
    return `${formatTime(leastTime(work, Math.max(1, 2e6 / length)) / length)}, ${formatBytes(peak)}`;
  });
}

/** How time and memory grow with the length of an array. */
export const scalingSection: Section = {
  name: "scaling",
  title: "Time a value and peak extra memory by length of array, with `out` given",
  tables({ families, operations }) {
    const chosen = families.filter(({ name }) => families.length === 1 || SCALED.includes(name));
    const rows = chosen.flatMap((family) => {
      const [first, subject = first] = casesOf([family]);
      return FUNCTIONS.filter((name) => operations.includes(name)).map((name) => {
        const cells = growthCells((length, out) => {
          const xs = spreadInputs(subject, name, length);
          return () => family.build(...subject.params)[name](xs, out);
        });
        return [`${subject.label} ${name}`, ...cells];
      });
    });
    const names = families.map(({ name }) => name);
    const columnRows = columnCalls(names, operations)
      .filter(({ name }) => SCALED_COLUMNS.includes(name))
      .map(({ name, inputs }) => [
        `${name}, each row with its own parameters`,
        ...growthCells((length, out) => inputs(length).run.bind(undefined, out)),
      ]);
    return [[["", ...LENGTHS.map((length) => length.toLocaleString("en"))], ...rows, ...columnRows]];
  },
};

/** The memory that calls allocate. */
export const allocationSection: Section = {
  name: "allocation",
  title: "Bytes allocated by a scalar call, where V8 takes 16 to box a double",
  tables({ families, operations, budget }) {
    const names = OPERATIONS.filter((name) => operations.includes(name));
    const rows = casesOf(families).map((subject) => {
      const works = names.map((name) => {
        const [call] = ours(subject.family).forms(name, subject.params);
        return sliced(compileLoop(call, name === "sample" ? [] : [spreadInputs(subject, name, LENGTH)]), LENGTH);
      });
      // Code that is not yet optimised boxes every intermediate value.
      race(works, budget / 2);
      const bytes = works.map((work) => Math.min(...[1, 2].map(() => watchMemory(() => work(1e4)).allocated / 1e4)));
      return [subject.label, ...bytes.map((value) => value.toFixed(0))];
    });
    return [[["", ...names], ...rows]];
  },
};
