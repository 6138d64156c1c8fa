import type { Parameter, RandomParameterOptions } from "../data/parameters";
import { type Cell, isCell } from "../data/row";
import { isDomainError, TestData } from "../data/test-data";
import { writeCsv } from "../formats/write-csv";
import { messageOf, resultsOf, type UserFunction } from "./load";
import { progressBar } from "./progress";

/** The flags that shape the inputs. */
export type InputFlags = RandomParameterOptions;

/** The name of an argument that was given none. */
export const defaultName = (index: number, count: number): string => (count === 1 ? "x" : `x${index + 1}`);

/** Each parameter has a seed of its own, or two random ones over the same range would take the same values. */
export const optionsFor = (index: number, { seed = 0, float32 }: InputFlags) => ({ seed: seed + index, float32 });

/** The first few results are written on trial, so that a wish for too many digits fails before the work. */
const TRIAL_POINTS = 10;

/** Fills a table with the values of a user's function, and says where that went wrong. */
export class Filler {
  readonly data = new TestData();
  private firstRefusal: string | undefined;
  private trials = 0;

  constructor(
    readonly fn: UserFunction,
    private readonly digits: number | undefined,
  ) {}

  /** Adds the rows of a grid. */
  async fill(parameters: Parameter[]): Promise<void> {
    const bar = progressBar();
    await this.data
      .insertAsync((...inputs) => this.evaluate(inputs), ...parameters, {
        onProgress: ({ done, total }) => bar.update(done / total, `${done} of ${total}`),
      })
      .finally(bar.clear);
  }

  /** A line for each cause by which points gave no row. */
  skipped(): string[] {
    const { domainErrors, duplicates } = this.data.skipped;
    const total = this.data.size + domainErrors + duplicates;
    const causes = [
      [domainErrors, `outside the function's domain, first ${this.firstRefusal}`],
      [duplicates, "that repeat a row, as when inputs round to the same number"],
    ] as const;
    return causes.filter(([count]) => count > 0).map(([count, why]) => `Skipped ${count} of ${total} points ${why}`);
  }

  /** A function may declare arguments that it can do without, so too few are blamed only once it has failed. */
  missingArguments(count: number): string | undefined {
    if (count >= this.fn.length) return undefined;
    return `The function takes ${this.fn.length} arguments, but got ${count}: give a --param (-p) for each`;
  }

  private async evaluate(inputs: number[]): Promise<Cell[]> {
    let results: unknown[];
    try {
      results = resultsOf(await this.fn(...inputs));
    } catch (cause) {
      const place = `(${inputs.join(", ")}): ${messageOf(cause)}`;
      if (isDomainError(cause)) {
        this.firstRefusal ??= `at ${place}`;
        throw cause;
      }
      const missing = this.missingArguments(inputs.length);
      // A complaint about the undefined argument would only hide the cause.
      const lines = missing && /undefined/.test(place) ? [missing] : [`At ${place}`, missing];
      throw new Error(lines.filter(Boolean).join("\n"), { cause });
    }
    if (!results.every(isCell) && inputs.length < this.fn.length) throw new Error(this.missingArguments(inputs.length));
    if (this.trials++ < TRIAL_POINTS) writeCsv([results.filter(isCell)], { digits: this.digits });
    return results as Cell[];
  }
}
