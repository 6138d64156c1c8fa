import { within } from "@dist/core";
import { check, type MissingOption, readFlag } from "../shared/options";
import { readSample, type Sample } from "../shared/samples";

/** The option of a procedure that reads p-values. */
export interface LogOption {
  /** Whether the p-values are given as natural logarithms, such as `logPValue`, so that none has underflowed. */
  readonly log?: boolean;
}

/** The p-values that are present, with the index that each had. */
export interface PValueList {
  readonly values: Float64Array;
  readonly indices: number[];
  readonly isLog: boolean;
}

/** Reads at least `atLeast` p-values, or their logarithms. */
export function readPValues(owner: string, p: Sample, options: LogOption & MissingOption, atLeast: number): PValueList {
  const isLog = readFlag(owner, "log", options.log, false);
  const values = readSample(owner, "p", p, options, { atLeast, allowInfinite: true });
  const [low, high] = isLog ? [-Infinity, 0] : [0, 1];
  const indices: number[] = [];
  for (let i = 0; i < p.length; i++) {
    const value = p[i] ?? Number.NaN;
    if (Number.isNaN(value)) continue;
    if (value < low || value > high) check(owner, within(`p[${i}]`, value, low, high));
    indices.push(i);
  }
  return { values, indices, isLog };
}
