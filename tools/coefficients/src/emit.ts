import type { BigFloat } from "@dist/testing";
import type { Fit } from "./fit";

/** The nearest double with at most `digits` digits. Small terms need few, and every digit is shipped to users. */
export function rounded(value: BigFloat, digits = 17): number {
  return digits >= 17 ? value.toNumber() : Number(value.toString(digits));
}

/** Source for an exported number. */
export function constant(doc: string, name: string, value: number): string {
  return `/** ${doc} */\nexport const ${name} = ${value};`;
}

/** Source for an exported table. */
export function table(doc: string, name: string, values: number[]): string {
  return `/** ${doc} */\nexport const ${name}: Float64Array = /* @__PURE__ */ new Float64Array([${values.join(", ")}]);`;
}

/** c0 + x (even + x odd), in powers of x²: two short chains run side by side, and the leading term is added last. */
function polynomial(coefficients: number[]): string {
  const chain = (terms: number[]): string => terms.map(String).reduceRight((rest, c) => `${c} + xx * (${rest})`);
  const [first, ...others] = coefficients;
  const everyOther = (start: number): number[] => others.filter((_, i) => i % 2 === start);
  return `${first} + x * (${chain(everyOther(0))} + x * (${chain(everyOther(1))}))`;
}

/**
 * Source for a fitted function of at least degree 2, as straight-line code. `digits` says how many to keep of the
 * coefficient of each power.
 */
export function fitted(doc: string, name: string, fit: Fit, digits: (power: number) => number = () => 17): string {
  const { numerator, denominator, error } = fit;
  const [top, bottom] = [numerator, denominator].map((terms) => terms.map((term, k) => rounded(term, digits(k))));
  const body = bottom.length > 1 ? `(${polynomial(top)}) / (${polynomial(bottom)})` : polynomial(top);
  return `/** ${doc} Fitted to ${error.toExponential(1)}. */
export function ${name}(x: number): number {\n const xx = x * x;\n return ${body};\n}`;
}
