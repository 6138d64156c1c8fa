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

/** Another copy of the packages. Each family there keeps the WebAssembly that it finds when it is first used. */
async function copyNamed(name: string): Promise<Library> {
  return {
    ...(await import(`${import.meta.resolve("@dist/continuous")}?${name}`)),
    ...(await import(`${import.meta.resolve("@dist/discrete")}?${name}`)),
  };
}

const [plain, unfused] = [await copyNamed("plain"), await copyNamed("unfused")];

function withWebAssembly(standIn: object | undefined, run: () => unknown): void {
  const { WebAssembly } = globalThis;
  Object.assign(globalThis, { WebAssembly: standIn });
  try {
    run();
  } finally {
    Object.assign(globalThis, { WebAssembly });
  }
}

/** Runs some work with a WebAssembly that undoes `fuse` of `@dist/core`, and tells whether there was anything to undo. */
function withoutFusing(run: () => unknown): boolean {
  let wasFused = false;
  class Module extends WebAssembly.Module {
    constructor(bytes: Uint8Array) {
      const text = Buffer.from(bytes).toString("latin1");
      const undone = text.replaceAll("\xfd\x87\x02\x41\x01", "\xfd\x52\x01\x41\x00");
      super(Buffer.from(undone, "latin1"));
      wasFused ||= undone !== text;
    }
  }
  withWebAssembly({ Module, Instance: WebAssembly.Instance }, run);
  return wasFused;
}

const fusedTargets = new Set<Target>();

/** A family's tail and quantile may have modules of their own, and share its row. */
function familyNameOf({ path }: Target): string {
  return path.replace(/^.*families\/|(\/tail|\/quantile)?[/.]simd$/g, "").replace("/", "-");
}

/** Where the engine has a fused multiply-add, the time without that is given too. */
function gainOf(target: Target, formula: Formula, budget: number): string {
  const call = randomColumns(compiled, target, formula, createRng(6), ROWS);
  const works = [compiled, plain, unfused].map((library) => () => answer(library, target, formula, call).length);
  withWebAssembly(undefined, works[1]);
  if (withoutFusing(works[2])) fusedTargets.add(target);
  const [fast, slow, byDekker] = race(fusedTargets.has(target) ? works : works.slice(0, 2), budget);
  return `${formatTime(fast)} (${(slow / fast).toFixed(1)}×)${byDekker ? `; unfused ${formatTime(byDekker)}` : ""}`;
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
