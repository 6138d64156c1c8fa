import type { BigFloat } from "@dist/testing";

/** Inputs and true values by column. A column that a row leaves out is written as NaN, which tests skip. */
export type Row = Readonly<Record<string, number | BigFloat | undefined>>;

/** A condition number as tables hold it: at least 1, to three digits. */
export const condition = (value: BigFloat): number => Number(value.abs().max(1).min(1e308).toString(3));

/** The columns of a function that crosses zero, and is held to absolute error within ±1. */
export const crossingZero = (name: string, value: BigFloat): Row => ({
  [name]: value,
  [`${name}Condition`]: condition(value.pow(-1)),
});
