/** Points on every component of a mixture, however narrow or light, so that no search or quadrature misses one. */
import { scaled, Tail } from "@dist/special-functions/kernels";
import type { Component } from "../component";
import type { Part } from "./blend";

/** The point that has the probability p above it if `upper`, and else below it. */
export function quantileOf(component: Component, p: number, upper: boolean): number {
  return component.pointOf(new Tail(upper, scaled(p)));
}

/** The finite points in rising order, each once. */
export function rising(points: readonly number[]): number[] {
  const sorted = points.filter(Number.isFinite).sort((a, b) => a - b);
  return sorted.filter((x, i) => i === 0 || x !== sorted[i - 1]);
}

/** The rising points at which some component's density may jump or bend. */
export function cornersOf(parts: readonly Part[]): number[] {
  return rising(parts.flatMap(({ component: { low, high, law } }) => [low, high, ...(law.kinks ?? [])]));
}

/**
 * The quantiles of all parts at these probabilities in each tail, in rising order. Where many parts overlap, most are
 * not needed: a quantile is left out if the last one kept is less than half as far away as its own part's next one.
 */
export function landmarksOf(parts: readonly Part[], levels: readonly number[]): number[] {
  const marks: { x: number; step: number }[] = [];
  for (const { component } of parts) {
    const side = (upper: boolean): number[] => levels.map((p) => quantileOf(component, p, upper));
    const own = rising(side(false).concat(side(true).reverse()));
    for (let i = 0; i < own.length; i++) {
      const x = own[i];
      const step = Math.min(i > 0 ? x - own[i - 1] : Infinity, i + 1 < own.length ? own[i + 1] - x : Infinity);
      marks.push({ x, step });
    }
  }
  marks.sort((a, b) => a.x - b.x);
  const kept: number[] = [];
  for (let i = 0; i < marks.length; i++) {
    const { x, step } = marks[i];
    if (i === 0 || i === marks.length - 1 || x - kept[kept.length - 1] > step / 2) kept.push(x);
  }
  return kept;
}
