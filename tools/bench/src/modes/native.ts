import { fixedCourse } from "../course";
import { FUNCTIONS } from "../family";
import { raceNatives } from "../programs";
import { runRow } from "../row";
import { arrayEntry, forEachRow } from "./javascript";
import { EVERY_ROW, type Mode } from "./mode";

const NAMES = { pdf: "dgamma", cdf: "pgamma", quantile: "qgamma" } as const;

/** Races arrays against R and SciPy, where they are installed. */
export const nativeMode: Mode = {
  name: "native",
  title: "An array of 100,000 from one gamma distribution, against R and SciPy",
  targets: [{ rows: EVERY_ROW, row: 1 }],
  rows(selection) {
    const families = selection.families.filter(({ name }) => name === "gamma");
    const jobs = forEachRow({ ...selection, families }, FUNCTIONS, (subject, name, label) => {
      const course = fixedCourse(subject, name);
      const run = (time: number) => runRow(label, course, [arrayEntry(subject, name, course)], time);
      const columns = [...course.columns, ...subject.params.map((value) => Float64Array.of(value))];
      return { name: NAMES[name], columns, judge: course.judge, run };
    });
    return raceNatives(jobs, selection.budget / 2);
  },
};
