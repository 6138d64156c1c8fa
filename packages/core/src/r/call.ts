import { checkNames, readArray, wrongType } from "../arguments";
import type { Numbers } from "../distribution";
import type { Problem } from "../domains";
import type { Rules } from "../evaluator";
import type { Law } from "../law";
import { warn } from "../warnings";
import type { RFamily } from "./types";

/** R answers outside the support, rounds quantiles up, and gives NaN for bad input. */
const R_POLICY = { domainError: "nan", outsideSupport: "extend", discreteQuantile: "up" } as const;

/** R takes 0.29 * 100, which is just under 29, for 29. */
const R_COUNT_SLACK = 1e-7;

/** R's rules, warning at every problem, or only at the first. */
export function rulesOfR(owner: string, once: boolean): Rules {
  let silent = false;
  const reject = (problem: Problem): number => {
    if (!silent) warn(`${owner}: ${problem}`);
    silent = once;
    return NaN;
  };
  return { policy: R_POLICY, countSlack: R_COUNT_SLACK, reject };
}

/** One call of a d, p, q or r function, with its arguments checked and its parameters ready to be recycled. */
export class RCall<L extends Law> {
  readonly options: Readonly<Record<string, unknown>>;
  readonly rules: Rules;
  /** The length of each parameter that is recycled. */
  readonly lengths: number[] = [];
  private readonly columns: [position: number, values: ArrayLike<number>][] = [];
  private readonly values: unknown[];
  private current: L | Problem | undefined;

  constructor(
    private readonly owner: string,
    private readonly family: RFamily<L>,
    optionNames: readonly string[],
    rest: readonly unknown[],
  ) {
    const { required, optional = [], settings = [] } = family;
    const [options = {}, ...extra] = rest.slice(required.length);
    if ((options as { ncp?: unknown } | null)?.ncp !== undefined && !optionNames.includes("ncp")) {
      throw new TypeError(
        `${owner}: "ncp" is not supported (no non-central form); the names are ${optionNames.join(", ")}`,
      );
    }
    checkNames(owner, "the options", options, optionNames);
    if (extra.some((value) => value !== undefined)) throw new TypeError(`${owner}: the options must come last`);
    this.options = options as Record<string, unknown>;
    this.rules = rulesOfR(owner, true);
    this.values = [...required.map((_, i) => rest[i]), ...[...optional, ...settings].map((name) => this.options[name])];
    for (const [position, name] of [...required, ...optional].entries()) {
      const value = this.values[position];
      if (value === undefined && position >= required.length) continue;
      if (family.vectors) this.values[position] = Array.from(this.column(name, value));
      else if (typeof value !== "number") this.recycle(position, readArray(owner, name, value));
    }
  }

  /** An argument as an array, of length 1 if it is a number. */
  column(name: string, value: unknown): ArrayLike<number> {
    return typeof value === "number" ? [value] : readArray(this.owner, name, value as Numbers);
  }

  /** The option `name`, which must be true or false. */
  flag(name: string, fallback: boolean): boolean {
    const { [name]: value = fallback } = this.options;
    if (typeof value !== "boolean") throw wrongType(this.owner, name, "true or false", value);
    return value;
  }

  /** The law at one index of the result. It is the same object for as long as the parameters repeat. */
  lawAt(index: number): L | Problem {
    for (const [position, column] of this.columns) {
      const value = column[index % column.length];
      if (value !== this.values[position]) this.current = undefined;
      this.values[position] = value;
    }
    this.current ??= this.family.law(...(this.values as never[]));
    return this.current;
  }

  private recycle(position: number, column: ArrayLike<number>): void {
    this.columns.push([position, column]);
    this.lengths.push(column.length);
  }
}
