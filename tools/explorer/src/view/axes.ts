import type { ScaleOptions } from "@observablehq/plot";
import { type Frame, LARGEST, SMALLEST } from "../model/frame";
import type { Graphs } from "../model/graphs";

/** A tick's value in few characters at any magnitude. */
function tickFormat(value: number): string {
  const rounded = Number(value.toPrecision(8));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replaceAll("-", "−");
}

/** A scale with about `count` ticks. Plot's own crowd a wide logarithmic axis. */
export function scale(low: number, high: number, log: boolean, count: number): ScaleOptions {
  const options = { type: log ? "log" : "linear", domain: [low, high], tickFormat, label: null } as const;
  if (!log) return { ...options, ticks: count };
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const stride = Math.ceil((last - first) / count);
  const exponents = Array.from({ length: last - first + 1 }, (_, i) => first + i).filter((e) => e % stride === 0);
  const ticks = exponents
    .flatMap((exponent) => (last - first <= 3 ? [1, 3] : [1]).map((digit) => Number(`${digit}e${exponent}`)))
    .filter((tick) => tick >= low && tick <= high);
  return { ...options, ticks: ticks.length > 1 ? ticks : count };
}

/** What is taken off x on the axis: 0, unless the frame is so narrow for its place that ticks would look alike. */
export function originOf({ low, high }: Frame): number {
  const [middle, width] = [low / 2 + high / 2, high - low];
  if (width > Math.abs(middle) / 1000) return 0;
  return Number(middle.toPrecision(Math.min(17, Math.ceil(Math.log10(Math.abs(middle) / width)) + 1)));
}

/** The scale of the variable, on which x has its place at x − origin. */
export function variableScale(frame: Frame, width: number, name = "x"): ScaleOptions {
  const origin = originOf(frame);
  const spacing = Math.abs(Math.log10(frame.high - frame.low)) > 9 ? 130 : 80;
  const count = Math.min(Math.round(width / spacing), frame.discrete ? frame.high - frame.low : Infinity);
  const [shortest] = [String(Math.abs(origin)), Math.abs(origin).toExponential()].sort((a, b) => a.length - b.length);
  const label = origin === 0 ? name : `${name} ${origin > 0 ? "−" : "+"} ${shortest}`;
  return { ...scale(frame.low - origin, frame.high - origin, frame.log, count), label };
}

/** The range of the density's axis. A pole runs off the top, rather than flattening the rest of the curve. */
export function densityRange({ curves, histogram, frame, scales: { logY } }: Graphs): [number, number] {
  const drawable = (values: Iterable<number>): number[] => [...values].filter((y) => y > SMALLEST && y < Infinity);
  const exact = drawable(curves[0].pdf);
  const inner = frame.discrete || logY ? exact : drawable(curves[0].pdf.subarray(4, -4));
  const peak = Math.min(Math.max(0, ...exact), 1.3 * Math.max(0, ...inner));
  const overlays = Math.min(1.5 * peak, Math.max(0, ...curves.slice(1).flatMap(({ pdf }) => drawable(pdf))));
  const top = Math.min(Math.max(peak, overlays, ...drawable(histogram?.heights ?? [])) || 1, LARGEST);
  if (logY) return [Math.min(top / 10, ...exact) / 2, 2 * top];
  return [0, 1.06 * top];
}

/** The room that the ticks need beside a vertical axis that ends at `top`. */
export const marginFor = (top: number, log: boolean): number => (log || Math.abs(Math.log10(top)) > 1.4 ? 72 : 44);
