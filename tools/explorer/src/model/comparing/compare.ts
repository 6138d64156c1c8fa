/** Compares pasted groups, by the tests that suit how many there are and whether they are paired. */
import type { State } from "../../state";
import { importOf, literal, type Program, programOf } from "../code";
import { readField } from "../fields";
import { groupsIn, readTableWithRoles } from "../paste/groups";
import type { Paste } from "../paste/paste";
import { orMessage, orProblem, withWarnings } from "../problems";
import type { Report } from "../report";
import { quoted } from "../words";
import { oneGroupTests } from "./one-group";
import { severalIndependentTests, severalPairedTests } from "./several-groups";
import type { Finding, Procedure, Study } from "./study";
import { type GroupSummary, summaryLines, summaryOf } from "./summaries";
import { independentTests, pairedTests } from "./two-groups";

/** What came of a procedure. */
export interface Outcome extends Omit<Procedure, "run" | "subjects"> {
  /** Its finding, or the library's reason for giving none. It is absent while it is awaited. */
  readonly finding?: Finding | string;
  readonly warnings: string[];
}

/** All that the page shows of some groups. */
export interface Comparison {
  readonly groups: GroupSummary[];
  readonly isPaired: boolean;
  readonly level: number;
  readonly outcomes: Outcome[];
}

function proceduresFor(study: Study): Procedure[] {
  const { groups, isPaired } = study;
  if (groups.length === 1) return oneGroupTests(study);
  if (groups.length === 2) return isPaired ? pairedTests(study) : independentTests(study);
  return isPaired ? severalPairedTests(study) : severalIndependentTests(study);
}

/** Runs a procedure. In the library's messages, the groups' names take the place of its arguments. */
function outcomeOf({ run, subjects, ...described }: Procedure, { groups }: Study): Outcome {
  const named = (message: string): string =>
    message.replace(/groups\[(\d+)\]|\b([xy])\b/g, (word, index?: string, letter?: "x" | "y") =>
      letter ? (subjects?.[letter] ?? word) : quoted(groups[Number(index)].name),
    );
  const [finding, warnings] = withWarnings(() => orMessage(run));
  return {
    ...described,
    finding: typeof finding === "string" ? named(finding) : finding,
    warnings: warnings.map(named),
  };
}

function programFor({ groups, level }: Study, { groups: summaries, outcomes }: Comparison): Program {
  const found = outcomes.flatMap(({ finding, ...rest }) =>
    typeof finding === "object" ? [{ ...rest, ...finding }] : [],
  );
  const names = new Set(["meanInterval", "summarize", ...found.flatMap(({ imports }) => imports)]);
  return programOf((data) => [
    importOf([...names].sort().join(", "), "inference"),
    "",
    "const groups = [",
    ...groups.map(({ name, values }) => `  { name: ${literal(name)}, values: ${data(values)} },`),
    "];",
    "const samples = groups.map(({ values }) => values);",
    ...new Set(found.flatMap(({ setUp }) => setUp ?? [])),
    ...summaryLines(summaries, level),
    ...found.flatMap(({ title, code }) => ["", `// ${title}`, ...code]),
  ]);
}

/** Ever fuller reports on a pasted table: the groups, and then one more test each time. */
export function* comparePasted({ fields }: State, paste: Paste): Generator<Report> {
  const table = orProblem(() => readTableWithRoles(paste));
  if ("message" in table) return yield { problems: [table] };
  const columns = table.columns.map(({ index, name, role }) => ({ index, name, role }));
  const read = orProblem(() => groupsIn(table, paste, fields.paired === "1"));
  if ("message" in read) return yield { problems: [read], columns };

  const { groups, account: reading } = read;
  const mu = groups.length === 1 ? readField(fields.against) : 0;
  if (!Number.isFinite(mu)) {
    return yield {
      problems: [{ field: "against", message: "the value to test against must be a number" }],
      columns,
      reading,
    };
  }
  const study = { groups, isPaired: fields.paired === "1" && groups.length > 1, level: Number(fields.level), mu };
  const { isPaired, level } = study;
  const summaries = groups.map((group) => summaryOf(group, level));
  const procedures = proceduresFor(study);
  const outcomes = procedures.map(
    ({ title, assumes, imports }): Outcome => ({ title, assumes, imports, warnings: [] }),
  );
  const report = (): Report => {
    const comparison = { groups: summaries, isPaired, level, outcomes: [...outcomes] };
    return { problems: [], columns, reading, comparison, program: programFor(study, comparison) };
  };
  yield report();
  for (const [i, procedure] of procedures.entries()) {
    outcomes[i] = outcomeOf(procedure, study);
    yield report();
  }
}
