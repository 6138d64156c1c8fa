import { excessOver, parseWritten, type Written } from "../measure/written";
import { DOUBLE_DIGITS } from "../precision/decimal";
import { resultsOf, type UserFunction } from "./load";
import { type Case, isNormal, type Resolution } from "./score";

/** What is needed to tell whether the table accounts for the worst error. */
export interface Evidence {
  readonly fn: UserFunction;
  readonly worst: Case;
  readonly inputColumns: number[];
  /** That of the worst case's column, unless it holds no finite number. */
  readonly resolution: Resolution | undefined;
  readonly budget: number | undefined;
}

/** The relative step over which a slope is measured: far above rounding, and far below any curvature. */
const STEP = 2 ** -36;

/** An error in eps: three digits, with an exponent unless the plain number is short. */
export function formatEps(eps: number): string {
  const rounded = Number(eps.toPrecision(3));
  const isPlain = rounded === 0 || (rounded >= 1e-3 && rounded < 1e4);
  return `${isPlain ? rounded : rounded.toExponential(2)} eps`;
}

/** The unit to which a cell was rounded, whether its column has a fixed number of digits or of decimal places. */
function unitOf({ digits, place }: Written, resolution: Resolution): number {
  const byDigits = digits === "" ? -Infinity : place + digits.length - resolution.digits;
  return 10 ** Math.max(byDigits, resolution.place);
}

function tooFewDigits({ worst, resolution, budget }: Evidence): string | undefined {
  const expected = worst.row.values[worst.column];
  if (!resolution || !Number.isFinite(expected) || worst.error === 0) return undefined;
  const written = parseWritten(worst.row.decimals[worst.column]);
  const unit = unitOf(written, resolution);
  const rounding = unit / 2 / Math.abs(expected) / Number.EPSILON;
  const allowed = Math.abs(expected) * (budget ?? 1) * Number.EPSILON;
  const isAccountedFor = Math.abs(Number(worst.actual) - expected) <= unit + allowed;
  if (!isAccountedFor || rounding <= Math.max(0.5, (budget ?? 0) / 2)) return undefined;
  const digits = `${resolution.digits} ${resolution.digits === 1 ? "digit" : "digits"}`;
  const isFixed = unit > unitOf(written, { ...resolution, place: -Infinity }) && resolution.place < 0;
  const held = isFixed ? `${-resolution.place} decimal places` : digits;
  const consequence = budget === undefined ? "so the errors may be its own" : `so it cannot judge to ${budget} eps`;
  const size = rounding < Infinity ? `: rounding alone can put line ${worst.row.line} ${formatEps(rounding)} off` : "";
  return `the table has only ${held}, ${consequence}${size}`;
}

/** How far, as a share of itself, the point that a cell stands for may be from the double that the function got. */
function uncertaintyOf(decimal: string, x: number, resolution: Resolution | undefined): number {
  if (!isNormal(x)) return 0;
  const written = parseWritten(decimal);
  const excess = Math.abs(excessOver(x, written));
  // An input as long as the rounded results was probably rounded with them.
  const wasRounded = resolution && resolution.digits < DOUBLE_DIGITS && written.digits.length >= resolution.digits;
  return wasRounded && excess > 0 ? 0.5 / Number(written.digits) : excess;
}

/** The relative change in the result for a relative change in one input; 0 where the function will not tell. */
async function sensitivity(fn: UserFunction, { inputs, index, actual }: Case, input: number): Promise<number> {
  try {
    const nearby = resultsOf(await fn(...inputs.map((x, i) => (i === input ? x * (1 - STEP) : x))))[index];
    return Math.abs(Number(nearby) / Number(actual) - 1) / STEP || 0;
  } catch {
    return 0;
  }
}

async function inexactInputs({
  fn,
  worst,
  inputColumns,
  resolution,
  budget = 1,
}: Evidence): Promise<string | undefined> {
  if (worst.error <= Math.min(budget, 1) * Number.EPSILON) return undefined;
  const { decimals, line } = worst.row;
  const inexact: string[] = [];
  let shift = 0;
  for (const [i, column] of inputColumns.entries()) {
    const uncertainty = uncertaintyOf(decimals[column], worst.inputs[i], resolution);
    if (uncertainty === 0) continue;
    inexact.push(decimals[column]);
    shift += uncertainty * (await sensitivity(fn, worst, i));
  }
  if (shift < worst.error / 2) return undefined;
  const effect = `on line ${line}, rounding ${inexact.join(" and ")} can move the result by ${formatEps(shift / Number.EPSILON)}`;
  return `the inputs are not doubles, so the table may be for other points: ${effect}`;
}

/** The ways in which the table, and not the function, may account for the worst error. */
export async function tableLimits(evidence: Evidence): Promise<string[]> {
  return [tooFewDigits(evidence), await inexactInputs(evidence)].filter((limit) => limit !== undefined);
}
