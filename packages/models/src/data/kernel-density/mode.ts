/**
 * The mode of a Gaussian kernel density. Every peak lies within a bandwidth h of a datum, and the second derivative of
 * the log density is never below -1 / h². So the density on a grid of step h / 4 is within 1% of each peak somewhere,
 * and only the cells around such points are searched for a zero of the slope.
 */
import { findRoot } from "@dist/special-functions/internal";
import type { GaussSums } from "./gauss-sums";

const STEPS_PER_BANDWIDTH = 4;
const CONTENDER = 0.99;

/** Heights whose ratio is below this are a tie. It is 1 + 8 eps. */
const TIE = 1.0000000000000018;

/** The lowest of the highest peaks, for some rising values. */
export function highestPeak(values: Float64Array, bandwidth: number, sums: GaussSums): number {
  const heightAt = (x: number): number =>
    sums.over("density", x, true).value() + sums.over("density", x, false).value();
  const slopeAt = (x: number): number => sums.over("slope", x, true).value() - sums.over("slope", x, false).value();
  const step = bandwidth / STEPS_PER_BANDWIDTH;
  const grid: number[] = [];
  const extend = (x: number): void => {
    if (grid.length === 0 || x > grid[grid.length - 1]) grid.push(x);
  };
  for (let i = 0; i < values.length; i++) {
    const next = values[i + 1] ?? Infinity;
    if (!(next - grid[grid.length - 1] <= step)) extend(values[i]);
    // In a gap that is too wide for any peak but those of its own edges, the data themselves serve as the grid.
    if (!(next - values[i] > step && next - values[i] < 20 * bandwidth)) continue;
    for (let j = 1; values[i] + j * step < next && j < 20 * STEPS_PER_BANDWIDTH; j++) extend(values[i] + j * step);
  }

  const heights = grid.map(heightAt);
  const threshold = CONTENDER * heights.reduce((most, height) => Math.max(most, height));
  let [mode, record] = [NaN, 0];
  for (let i = 0; i < grid.length; i++) {
    if (heights[i] < threshold) continue;
    const slope = slopeAt(grid[i]);
    const neighbour = grid[i + Math.sign(slope)] ?? grid[i];
    const uphill = grid[i] + Math.sign(slope) * Math.min(Math.abs(neighbour - grid[i]), 2 * step);
    const slopeUphill = slopeAt(uphill);
    if (uphill !== grid[i] && Math.sign(slopeUphill) === Math.sign(slope)) continue;
    const peak =
      uphill === grid[i] ? uphill : findRoot(slopeAt, grid[i], uphill, 1e-18 * bandwidth, slope, slopeUphill);
    const height = heightAt(peak);
    if (height > record * TIE) [mode, record] = [peak, height];
  }
  return mode;
}
