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

/** Plot's spans and tick steps overflow near the ends of the doubles, so such an axis is drawn 10^±100 nearer to 1. */
const SHIFT = 100;
const [TINY, HUGE] = [1e-200, 1e200];

/** A value that is more spans than this outside a given domain is drawn there, since its pixel would overflow. */
const FARTHEST = 1e30;

/** An axis as Plot draws it. */
export interface Ruler {
  readonly scale: ScaleOptions & { readonly domain: [number, number] };
  /** What Plot is given for a value. */
  place(value: number): number;
  /** The text of the tick at a place. */
  label(place: number): string;
}

/** The value of a tick, times 10^shift, in few characters at any magnitude. */
function formatTick(value: number, shift: number): string {
  if (shift !== 0 && value !== 0) {
    const [significand, power] = value.toExponential().split("e");
    return `${significand}e${Number(power) + shift}`.replaceAll("-", "−");
  }
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5);
  return (plain ? String(value) : value.toExponential().replace("+", "")).replaceAll("-", "−");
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
    return within(
      powersOfTen(Math.max(low / 10, Number.MIN_VALUE), high).flatMap((power) => [power, 2 * power, 5 * power]),
    );
  }
  if (scale !== "symlog" || Math.max(-low, high) < 10) return undefined;
  const powers = powersOfTen(1, Math.max(-low, high));
  const ticks = within([0, ...powers, ...powers.map((power) => -power)]);
  return ticks.length > 1 ? ticks : undefined;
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
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Whether two doubles differ only in their last digits. No round number fits between them, so they are the ticks. */
export const isNarrow = (low: number, high: number): boolean => high - low < 1e-13 * Math.abs(high);

/** Gives a single value some room on both sides. */
function widen(low: number, high: number): [number, number] {
  if (low < high) return [low, high];
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, high + Math.abs(high) / 2];
}

/** The power of ten by which to divide the values. A very wide logarithmic axis needs none. */
function shiftFor(scale: Axis["scale"], low: number, high: number): number {
  const largest = Math.max(-low, high);
  if (largest === 0 || (scale === "log" && high / low > 1e50)) return 0;
  if (largest < TINY) return -SHIFT;
  return largest > HUGE && (scale !== "symlog" || low === high) ? SHIFT : 0;
}

/** How to draw an axis with these values on it. Any finite doubles have a place. */
export function rulerFor(axis: Axis, values: number[]): Ruler {
  const { scale = "linear", domain } = axis;
  if (!["linear", "log", "symlog"].includes(scale)) {
    throw new RangeError(`The scale must be "linear", "log" or "symlog", but is ${JSON.stringify(scale)}`);
  }
  if (domain && !(domain.every((end) => canShow(axis, end)) && domain[0] < domain[1])) {
    throw new RangeError(`A ${scale} axis cannot run from ${domain[0]} to ${domain[1]}`);
  }
  const [least, most] = domain ?? extent(values, scale);
  const shift = shiftFor(scale, least, most);
  const factor = Number(`1e${-shift}`);
  const [low, high] = widen(least * factor, most * factor);
  const reach = FARTHEST * (high - low);
  // A symmetric logarithm cannot be shifted, but it is straight near zero, and a single value looks the same on any axis.
  const type = scale === "symlog" && shift !== 0 ? "linear" : scale;
  const [floor, ceiling] =
    type === "linear" ? [low - reach, high + reach] : [type === "log" ? Number.MIN_VALUE : -Infinity, Number.MAX_VALUE];
  const narrow = isNarrow(low, high);
  const ticks = narrow ? [low, high] : ticksFor(type, low, high);
  return {
    scale: { type, domain: [low, high], nice: !domain && !narrow && type === "linear", ticks },
    place: (value) => Math.min(Math.max(value * factor, floor), ceiling),
    label: (place) => formatTick(narrow ? place : Number(place.toPrecision(13)), shift),
  };
}
