import {
  carry,
  log,
  normalTail,
  normalTailDivisor,
  normalTailInverse,
  ROOT_TWO_PI,
} from "@dist/special-functions/kernels";
import { NormalLaw } from "../normal/law";
import type { Sensitivity } from "./sensitivity";
import { type Weight, weightOf } from "./weight";

/** The normal distribution's response. The standard deviation is the unit of everything. */
export class NormalSensitivity implements Sensitivity {
  readonly units: readonly number[];
  private x = NaN;
  private z = NaN;

  constructor(
    private readonly mean: number,
    private readonly sd: number,
  ) {
    this.units = [sd, sd];
  }

  unit(): Weight {
    return weightOf(1, log(this.sd), carry.low);
  }

  unitAt(): number {
    return this.sd;
  }

  moveTo(x: number): boolean {
    const { mean, sd } = this;
    this.x = x;
    this.z = Number.isFinite(x - mean) ? (x - mean) / sd : x / sd - mean / sd;
    return Number.isFinite(this.z);
  }

  moveToQuantile(p: number, upper: boolean): void {
    this.z = (upper ? 1 : -1) * (p > 0 ? normalTailInverse(p) : Infinity);
  }

  scores(): number[] {
    const { z } = this;
    return [-z, z, (z - 1) * (z + 1)];
  }

  velocities(): number[] {
    return [1, this.z];
  }

  density(): Weight {
    // The law's logarithm is wide. One made from the rounded z would cost z² eps.
    const { high, low } = new NormalLaw(this.mean, this.sd).density(this.x).times(this.sd).log();
    return weightOf(1, high, low);
  }

  densityOverTail(upper: boolean): Weight {
    const depth = upper ? this.z : -this.z;
    if (depth >= 0) return weightOf(normalTailDivisor(depth) / ROOT_TWO_PI);
    return { ...this.density(), factor: 1 / normalTail(depth, 0) };
  }
}
