/**
 * One of a law's formulas, compiled to plain arithmetic on valid parameters. It takes the usual paths, with the law's
 * own bits, and gives NaN for anything else, such as a point outside the support.
 */
type ScalarFormula = (x: number, upper: boolean, first: number, second: number, third: number) => number;

/** @internal A continuous family's formulas as `tools/simd` compiled them for one number, named as the law's methods are. */
export type ScalarFormulas = Readonly<Record<"pdf" | "logpdf" | "tail" | "inverse", ScalarFormula>>;
