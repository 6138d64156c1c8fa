/** The chance of a 2 × 2 table of counts, [[a, b], [c, d]], among all those with its margins. No margin is 0. */
import { carry, divideWide, multiplyWide } from "@dist/special-functions/internal";
import { log1p } from "@dist/special-functions/kernels";
import { type Chance, chance, MAX_DENOMINATOR } from "../../shared/masses/chance";
import { TABLE_SIZE, tabledLogChoose } from "../../shared/masses/log-factorials";
import { isNear, peakError, timesNearPoisson, timesPoisson } from "../../shared/masses/poisson-terms";
import { determinant, tailOverMass } from "./tail";

/** Multiplies `chance` by the Poisson mass of a cell at its mean, cell + gap = row × column / total. */
function timesCell(cell: number, gap: number, row: number, column: number, total: number): void {
  if (isNear(cell, gap)) timesNearPoisson(cell, gap);
  else timesPoisson(cell, divideWide(multiplyWide(row, 0, column, 0), carry.low, total, 0), carry.low);
}

/** The cells' Poisson masses, times that of the total at its peak, over those of the margins at theirs. */
function findLargeMass(a: number, b: number, c: number, d: number): Chance {
  const top = a + b;
  const bottom = c + d;
  const left = a + c;
  const right = b + d;
  const total = top + bottom;
  const errors = peakError(top) + peakError(bottom) + peakError(left) + peakError(right) - peakError(total);
  chance.set(2 * Math.PI * Math.sqrt((2 * Math.PI * (top * bottom * (left * right))) / total), errors, 0);
  const excess = determinant(a, b, c, d) / total;
  timesCell(a, -excess, top, left, total);
  timesCell(b, excess, top, right, total);
  timesCell(c, excess, bottom, left, total);
  timesCell(d, -excess, bottom, right, total);
  return chance;
}

/** Leaves the chance of the table in the shared `chance`. */
export function findTableMass(a: number, b: number, c: number, d: number): Chance {
  if (a + b + c + d >= TABLE_SIZE) return findLargeMass(a, b, c, d);
  const top = tabledLogChoose(a, b);
  const topLow = carry.low;
  const bottom = tabledLogChoose(c, d);
  const bottomLow = carry.low;
  return chance.set(1, top + bottom - tabledLogChoose(a + c, b + d), topLow + bottomLow - carry.low);
}

/** The number of ways to choose the smallest margin from the total, or 0 if that is above `MAX_DENOMINATOR`. */
function denominator(a: number, b: number, c: number, d: number): number {
  const total = a + b + c + d;
  const chosen = Math.min(a + b, c + d, a + c, b + d);
  // C(50, 25) and C(95, 11) are too large already.
  if (chosen > (total < 95 ? 24 : 10)) return 0;
  let ways = 1;
  for (let i = 0; i < chosen && ways <= MAX_DENOMINATOR; i++) ways = (ways * (total - i)) / (i + 1);
  return ways <= MAX_DENOMINATOR ? ways : 0;
}

/** Leaves the smaller tail at a there, for a table whose b and c are positive. */
export function findTableTail(a: number, b: number, c: number, d: number): Chance {
  // Sum away from the mean. The upper tail is the lower one of the next table with its columns swapped.
  const isUpper = a * d - b * c > -0.5 * (a + b + c + d);
  const sum = isUpper ? tailOverMass(b - 1, a + 1, d + 1, c - 1) : tailOverMass(a, b, c, d);
  const step = +isUpper;
  return findTableMass(a + step, b - step, c - step, d + step).extend(sum, isUpper);
}

/** P[X <= a], or P[X > a] if `upper`, or the logarithm of that, for such a table. */
export function tableTail(a: number, b: number, c: number, d: number, upper: boolean, isLog: boolean): number {
  const isHalfway = (b === a + 1 && c === d + 1) || (c === a + 1 && b === d + 1);
  return findTableTail(a, b, c, d).tail(upper, isLog, isHalfway ? 2 : denominator(a, b, c, d));
}

/** P[X = a], or its logarithm. */
export function tableMass(a: number, b: number, c: number, d: number, isLog: boolean): number {
  const mass = findTableMass(a, b, c, d).value(isLog, denominator(a, b, c, d));
  if (!isLog || mass < -0.25) return mass;
  // Near 0, only the other masses give a logarithm its relative accuracy.
  const below = a > 0 && d > 0 ? tableTail(a - 1, b + 1, c + 1, d - 1, false, false) : 0;
  return log1p(-below - (b > 0 && c > 0 ? tableTail(a, b, c, d, true, false) : 0));
}
