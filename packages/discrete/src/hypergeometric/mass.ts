/** The chance of a 2 × 2 table of counts, [[a, b], [c, d]], among all those with its margins. None of them is 0. */
import {
  addWide,
  carry,
  deviance,
  divideWide,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  log,
  normalize,
  productError,
  stirlingError,
} from "@dist/special-functions/kernels";
import { TABLE_SIZE, tabledLogChoose } from "../log-factorials";

/** a d - b c, rounded once, though the products pass 2^53. */
export function determinant(a: number, b: number, c: number, d: number): number {
  const first = a * d;
  const second = b * c;
  return first - second + (productError(a, d, first) - productError(b, c, second));
}

/** The wide deviance of a cell from row × column / total, which it would be on average. */
function cellDeviance(cell: number, row: number, column: number, total: number): number {
  const product = row * column;
  return deviance(cell, divideWide(product, productError(row, column, product), total, 0), carry.low);
}

/** Stirling's error. An empty cell has none, for it is left out of Stirling's formula. */
function cellError(cell: number): number {
  return cell === 0 ? 0 : stirlingError(cell);
}

/** Stirling's formula for all nine factorials leaves four deviances, which do not cancel (Loader, 2000). */
function logMassByDeviance(a: number, b: number, c: number, d: number): number {
  const top = a + b;
  const bottom = c + d;
  const left = a + c;
  const right = b + d;
  const total = top + bottom;
  let drop = cellDeviance(a, top, left, total);
  drop = addWide(drop, carry.low, cellDeviance(b, top, right, total), carry.low);
  drop = addWide(drop, carry.low, cellDeviance(c, bottom, left, total), carry.low);
  drop = addWide(drop, carry.low, cellDeviance(d, bottom, right, total), carry.low);
  const dropLow = carry.low;
  const marginErrors = stirlingError(top) + stirlingError(bottom) + stirlingError(left) + stirlingError(right);
  const errors = marginErrors - (stirlingError(total) + cellError(a) + cellError(b) + cellError(c) + cellError(d));
  const spread = (top * bottom * (left * right)) / (total * ((a || 1) * (d || 1)) * ((b || 1) * (c || 1)));
  // Each factorial of more than 0 brings a √(2π).
  const roots = +(a === 0) + +(b === 0) + +(c === 0) + +(d === 0) - 1;
  const lead = addWide(
    0.5 * log(spread),
    0.5 * carry.low,
    roots * LOG_ROOT_TWO_PI,
    roots * LOG_ROOT_TWO_PI_LOW + errors,
  );
  return addWide(lead, carry.low, -drop, -dropLow);
}

/** The logarithm of the chance, wide. */
export function logTableMass(a: number, b: number, c: number, d: number): number {
  if (a + b + c + d >= TABLE_SIZE) return logMassByDeviance(a, b, c, d);
  const top = tabledLogChoose(a, b);
  const topLow = carry.low;
  const bottom = tabledLogChoose(c, d);
  const bottomLow = carry.low;
  return normalize(top + bottom - tabledLogChoose(a + c, b + d), topLow + bottomLow - carry.low);
}
