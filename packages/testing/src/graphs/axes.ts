import type { ScaleOptions } from "@observablehq/plot";
import { checkOptions } from "../options";

/** One axis of a graph. */
export interface Axis {
  /** The text beside the axis. */
  readonly label?: string;
  /** `"symlog"` is linear up to 1 and logarithmic beyond, which suits errors that may be zero. */
  readonly scale?: "linear" | "log" | "symlog";
  /** The range to show. By default it is that of the data. */
  readonly domain?: readonly [number, number];
}

const MOST_TICKS = 8;

/** A tick's value in few characters at any magnitude. */
export function formatTick(value: number): string {
  const rounded = Number(value.toPrecision(13));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e5);
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replaceAll("-", "−");
}

/** Evenly spaced powers of ten between two positive bounds. */
function powersOfTen(low: number, high: number): number[] {
  const [first, last] = [Math.ceil(Math.log10(low)), Math.floor(Math.log10(high))];
  const stride = [1, 2, 3, 5, 10, 20, 50].find((step) => (last - first) / step <= MOST_TICKS) ?? 100;
  const powers: number[] = [];
  for (let power = Math.ceil(first / stride) * stride; power <= last; power += stride)
    powers.push(Number(`1e${power}`));
  return powers;
}

/** Plot's own ticks crowd a wide logarithmic axis. Undefined leaves a narrow one to Plot. */
function ticksFor(scale: Axis["scale"], low: number, high: number): number[] | undefined {
  const within = (ticks: number[]): number[] => ticks.filter((tick) => tick >= low && tick <= high);
  if (scale === "log" && high / low > 5) {
    if (high / low > 300) return powersOfTen(low, high);
    return within(powersOfTen(low / 10, high).flatMap((power) => [power, 2 * power, 5 * power]));
  }
  if (scale !== "symlog" || Math.max(-low, high) < 10) return undefined;
  const powers = powersOfTen(1, Math.max(-low, high));
  return within([0, ...powers, ...powers.map((power) => -power)]);
}

/** Refuses what is no axis, such as a bare label or the index of a column. */
export function checkAxis(axis: Axis): void {
  if (typeof axis !== "object") throw new TypeError(`An axis is given as { label, scale, domain }, but is ${axis}`);
  checkOptions(axis, "label", "scale", "domain");
}

/** Whether an axis has a place for a value. */
export const canShow = ({ scale }: Axis, value: number): boolean =>
  Number.isFinite(value) && (scale !== "log" || value > 0);

function extent(values: number[], scale: Axis["scale"]): [number, number] {
  if (values.length === 0) return scale === "log" ? [1, 10] : [0, 1];
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  if (low < high) return [low, high];
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, high + Math.abs(high) / 2];
}

/** Plot's scale for an axis and the values on it. */
export function scaleFor(axis: Axis, values: number[]): ScaleOptions {
  const { scale = "linear", domain } = axis;
  if (!["linear", "log", "symlog"].includes(scale)) {
    throw new RangeError(`The scale must be "linear", "log" or "symlog", but is ${JSON.stringify(scale)}`);
  }
  if (domain && !(domain.every((end) => canShow(axis, end)) && domain[0] < domain[1])) {
    throw new RangeError(`A ${scale} axis cannot run from ${domain[0]} to ${domain[1]}`);
  }
  const [low, high] = domain ?? extent(values, scale);
  return { type: scale, domain: [low, high], nice: !domain && scale === "linear", ticks: ticksFor(scale, low, high) };
}
