/** The source of a family's `scalar.generated.ts`. */
import { inOrder } from "../graph/graph";
import type { Formula } from "../targets";
import type { Traced } from "../trace";
import { emitScalar } from "./emit";

/** The names of the arrays that `elementaryTables` gives, in its order. */
const TABLES = ["POWERS_OF_TWO", "ROOTS_OF_TWO", "LOG_CELLS"];

const PARAMETERS = ["first", "second", "third"];

/** What a family's scalar functions are made from. */
export interface ScalarFamily {
  /** The class of its law, and the field in which that holds each parameter. */
  readonly law: string;
  readonly fields: readonly string[];
  readonly formulas: ReadonlyMap<Formula, Traced>;
  /** Those that the law's own methods give way to. */
  readonly overridden: readonly Formula[];
  readonly tables: readonly Float64Array[];
}

const hasSide = (formula: Formula): boolean => formula === "tail" || formula === "inverse";

function functionOf(formula: Formula, traced: Traced, { tables }: ScalarFamily): string {
  const table = (values: ArrayLike<number>): string => {
    if (!tables.includes(values as Float64Array))
      throw new Error("a scalar function can index only the tables of exp and log");
    return TABLES[tables.indexOf(values as Float64Array)];
  };
  const inputs = ["x", ...PARAMETERS];
  const body = emitScalar(traced, { table, input: ({ op, detail }) => (op === "flag" ? "upper" : inputs[detail]) });
  const nodes = inOrder([traced.program.result, ...traced.program.guards]);
  const columns = nodes
    .filter(({ op }) => op === "column")
    .map(({ detail }) => `const ${inputs[detail]} = CELLS[${detail}];`);
  // This tells V8 that it is a boolean, whose conversion to a number is then no call.
  const flags = nodes.filter(({ op }) => op === "flag").map(() => "const upper = isUpper === true;");
  // `elementaryTables` fills them all, but `exp` and `log` each fill only their own.
  const empty = [...new Set(nodes.flatMap((node) => (node.table ? `${table(node.table)}[0] === 0` : [])))];
  const lines = [
    ...(empty.length > 0 ? [`if (${empty.join(" || ")}) kernels.elementaryTables();`] : []),
    ...columns,
    ...flags,
    ...body,
  ];
  return `function ${formula}(${hasSide(formula) ? "isUpper: boolean" : ""}): boolean {\n${lines.map((line) => `  ${line}\n`).join("")}}`;
}

/** Statements that pass the point and the parameters to a function, and give its answer or else `fallback`. */
function callOf(formula: Formula, parameters: readonly string[], fallback: string): string {
  const stores = ["x", ...parameters].map((value, k) => `    CELLS[${k}] = ${value};\n`).join("");
  return `${stores}    return ${formula}(${hasSide(formula) ? "upper" : ""}) ? CELLS[0] : ${fallback};`;
}

function methodOf(formula: Formula, { fields }: ScalarFamily): string {
  const [parameters, args] = hasSide(formula) ? ["x: number, upper: boolean", "x, upper"] : ["x: number", "x"];
  const call = callOf(
    formula,
    fields.map((field) => `this.${field}`),
    `+super.${formula}(${args})`,
  );
  return `  override ${formula}(${parameters}): number {\n${call}\n  }`;
}

function entryOf(formula: Formula, { fields }: ScalarFamily): string {
  const parameters = PARAMETERS.slice(0, fields.length);
  const list = ["x", hasSide(formula) ? "upper" : "_", ...parameters].join(", ");
  return `  ${formula}(${list}) {\n${callOf(formula, parameters, "DECLINED")}\n  },`;
}

/** The text of the file, after its first line. */
export function scalarSource(family: ScalarFamily): string {
  const { law, formulas, overridden } = family;
  const functions = [...formulas].map(([formula, traced]) => functionOf(formula, traced, family)).join("\n\n");
  const shared = ["BITS", ...TABLES].filter((name) => functions.includes(name));
  return `import type { ScalarFormulas } from "@dist/core/internal";
import * as kernels from "@dist/special-functions/internal";
import { ${law} } from "./law";

// V8 reads an imported name anew at each use, but folds a constant.
${shared.map((name) => `const ${name} = kernels.${name};\n`).join("")}const DECLINED = NaN;

/** The point, which becomes the answer, and the parameters. As arguments, V8 would box them. */
const CELLS = /* @__PURE__ */ new Float64Array(4);
${functions.includes("PICK") ? "const PICK = /* @__PURE__ */ new Float64Array(2);\n" : ""}
${functions}

/** The family's law, with compiled formulas on its usual paths. */
export class CompiledLaw extends ${law} {
${overridden.map((formula) => methodOf(formula, family)).join("\n\n")}
}

/** The same formulas without a law, for R's functions. */
export const scalar: ScalarFormulas = {
${[...formulas.keys()].map((formula) => entryOf(formula, family)).join("\n")}
};
`;
}
