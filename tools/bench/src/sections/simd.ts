import * as continuous from "@dist/continuous";
import { createRng } from "@dist/core";
import * as discrete from "@dist/discrete";
import type { Library } from "@dist/simd/library";
import { answer, randomColumns } from "@dist/simd/rows";
import { type Formula, TARGETS, type Target } from "@dist/simd/targets";
import { FAMILIES } from "../families";
import type { Operation } from "../family";
import { formatTime } from "../format";
import { race } from "../timing";
import type { Section } from "./section";

const ROWS = 10_000;

const OPERATION_OF: Record<Formula, Operation> = { pdf: "pdf", logpdf: "pdf", tail: "cdf", inverse: "quantile" };

const compiled = { ...continuous, ...discrete } as unknown as Library;

/** A second copy of the packages. Each family there is first used while WebAssembly is hidden, and so never has it. */
const plain: Library = {
  ...(await import(`${import.meta.resolve("@dist/continuous")}?plain`)),
  ...(await import(`${import.meta.resolve("@dist/discrete")}?plain`)),
};

function withoutWebAssembly(run: () => unknown): void {
  const { WebAssembly } = globalThis;
  Object.assign(globalThis, { WebAssembly: undefined });
  try {
    run();
  } finally {
    Object.assign(globalThis, { WebAssembly });
  }
}

/** A family's tail and quantile may have modules of their own, and share its row. */
function familyNameOf({ path }: Target): string {
  return path.replace(/^.*families\/|(\/tail|\/quantile)?[/.]simd$/g, "").replace("/", "-");
}

function gainOf(target: Target, formula: Formula, budget: number): string {
  const call = randomColumns(compiled, target, formula, createRng(6), ROWS);
  const works = [compiled, plain].map((library) => () => answer(library, target, formula, call).length);
  withoutWebAssembly(works[1]);
  const [fast, slow] = race(works, budget);
  return `${formatTime(fast)} (${(slow / fast).toFixed(1)}×)`;
}

/** What WebAssembly gains, for each compiled formula. */
export const simdSection: Section = {
  name: "simd",
  title: "Columns of 10,000 rows with WebAssembly SIMD: time a row, and how many times as fast as without",
  tables({ families, operations, budget }) {
    const formulas = (Object.keys(OPERATION_OF) as Formula[]).filter((each) => operations.includes(OPERATION_OF[each]));
    // Some targets are not among the families that can be picked.
    const isPicked = ({ stem }: Target): boolean =>
      families.length === FAMILIES.length || families.some(({ entry }) => entry.r?.stem === stem);
    const picked = TARGETS.filter(isPicked);
    const rows = [...new Set(picked.map(familyNameOf))].map((name) => [
      name,
      ...formulas.map((formula) => {
        const target = picked.find((each) => familyNameOf(each) === name && each.formulas.includes(formula));
        return target ? gainOf(target, formula, budget) : "–";
      }),
    ]);
    return formulas.length > 0 ? [[["Family", ...formulas], ...rows]] : [];
  },
};
