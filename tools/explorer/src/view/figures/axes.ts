import type { ScaleOptions } from "@observablehq/plot";
import type { Graphs } from "../../model/graphs/curves";
import { LARGEST, SMALLEST } from "../../model/graphs/frame";
import { labelWidth, type Span, tickFormat, ticksFor } from "./ticks";

/** A scale whose ticks have been chosen. */
export type Scale = ScaleOptions & { readonly ticks: number[] };

/** A scale for an axis of `length` pixels. */
export function scale(span: Span, length: number, isHorizontal: boolean): Scale {
  const ticks = ticksFor(span, length, isHorizontal);
  return { type: span.log ? "log" : "linear", domain: [span.low, span.high], ticks, tickFormat, label: null };
}

/** What is taken off x on the axis: 0, unless the frame is so narrow for its place that ticks would look alike. */
export function originOf({ low, high }: Span): number {
  const [middle, width] = [low / 2 + high / 2, high - low];
  if (width > Math.abs(middle) / 1000) return 0;
  return Number(middle.toPrecision(Math.min(17, Math.ceil(Math.log10(Math.abs(middle) / width)) + 1)));
}

/** The scale of the variable, on which x has its place at x − origin. */
export function variableScale(span: Span, length: number, isHorizontal: boolean, name = "x"): Scale {
  const origin = originOf(span);
  const size = Math.abs(origin);
  const written =
    size < 1e9 ? String(size) : [String(size), size.toExponential()].sort((a, b) => a.length - b.length)[0];
  const label = origin === 0 ? name : `${name} ${origin > 0 ? "−" : "+"} ${written.replace("+", "")}`;
  return { ...scale({ ...span, low: span.low - origin, high: span.high - origin }, length, isHorizontal), label };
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

/** The room that a vertical axis needs for its ticks and any label. */
export const marginFor = ({ ticks, label }: Scale): number => Math.ceil(labelWidth(ticks)) + (label ? 34 : 14);
