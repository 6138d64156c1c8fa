import { ConvergenceError } from "@dist/core";
import type { Component } from "../../combining/component";
import { partsOf } from "../../combining/mixture/blend";
import { isEmpirical } from "../../data/empirical/is-empirical";
import type { Tally } from "../../data/tally";
import { addIntegral } from "./continuous";
import { addSum } from "./counts";
import { type Quantity, Total } from "./total";

/** A mean, and roughly that of |f|. The error is a few eps of the second. */
export interface Average {
  readonly value: number;
  readonly size: number;
}

function addData({ values, weights, total: weight }: Tally, f: Quantity, total: Total): void {
  for (let i = 0; i < values.length; i++) {
    const value = f(values[i]);
    if (!Number.isFinite(value)) throw new ConvergenceError(`the function is ${value} at ${values[i]}`);
    total.add((weights[i] / weight) * value);
  }
}

/**
 * The mean of f(X), or a `ConvergenceError`. `cuts` are points at which f bends, jumps or is steep. A mixture is taken
 * one component at a time, so that none is missed, however narrow or light it is.
 */
export function average(whole: Component, f: Quantity, cuts: readonly number[] = []): Average {
  const sum = new Total();
  for (const { component, weight } of partsOf(whole)) {
    const total = new Total();
    if (isEmpirical(component.law)) addData(component.law.tally, f, total);
    else (component.isDiscrete ? addSum : addIntegral)(component, f, cuts, total);
    sum.addPart(total, weight);
  }
  return { value: sum.value(), size: sum.size };
}
