/**
 * The mean of the quantiles above p. With q the quantile at p, it is (E[X; X > q] + q (P[X <= q] - p)) / (1 - p), as in
 * Acerbi and Tasche, "On the coherence of expected shortfall" (2002). The second term is the part of an atom at q that
 * lies above p. For a continuous law, it makes up for the rounding of q.
 */
import { type AnyDistribution, ConvergenceError, readNumber, within } from "@dist/core";
import type { Component } from "../combining/component";
import { truncate } from "../combining/truncation/truncate";
import { readComponent } from "../combining/wrap";
import { isEmpirical } from "../data/empirical/is-empirical";
import { average } from "./averaging/average";
import { lowerQuantile, naming, reject } from "./subject";

const OWNER = "expectedShortfall";

/** A sum that is below this share of its terms has lost digits that another formula may keep. */
const KEPT_SHARE = 1 / 8;

/** E[X; X > q]. Where its terms cancel, as for a centred law and a small p, it may be the mean less the other side. */
function partialMean(component: Component, q: number): number {
  const above = average(component, (x) => (x > q ? x : 0), [q]);
  if (Math.abs(above.value) >= KEPT_SHARE * above.size) return above.value;
  const mean = component.law.mean();
  if (typeof mean === "string" || Math.abs(mean) > KEPT_SHARE * above.size) return above.value;
  const below = average(component, (x) => (x > q ? 0 : x), [q]);
  return below.size < above.size / 2 ? mean - below.value : above.value;
}

function shortfall(distribution: AnyDistribution, component: Component, p: number): number {
  const q = lowerQuantile(component, p);
  if (!Number.isFinite(q)) throw new ConvergenceError(`the quantile at ${p} is beyond the doubles`);
  const survival = component.tail(q, true);
  if (survival === 0) return q;
  const excess = p > 0.5 ? 1 - p - survival : component.tail(q, false) - p;
  try {
    return Math.max(q, (partialMean(component, q) + q * excess) / (1 - p));
  } catch (error) {
    if (!(error instanceof ConvergenceError) || isEmpirical(component.law)) throw error;
    // A truncated law carries a power on beyond the doubles, and knows when there is no mean.
    const beyond = truncate(distribution, { low: q + +component.isDiscrete }, { domainError: "throw" });
    const mean = readComponent(OWNER, "the tail", beyond).law.mean();
    if (typeof mean === "string") return reject(OWNER, distribution, `the upper tail has no mean: ${mean}`);
    return (survival * mean + q * excess) / (1 - p);
  }
}

/**
 * The mean of the quantiles above p, for p in [0, 1]: the average loss in the worst 1 - p of cases, also known as the
 * conditional value at risk. It is right for counts and data too. An upper tail without a mean is a domain error.
 */
export function expectedShortfall(distribution: AnyDistribution, p: number): number {
  const component = readComponent(OWNER, "the first argument", distribution);
  if (Number.isNaN(readNumber(OWNER, "p", p)) || Number.isNaN(component.low)) return NaN;
  const problem = within("p", p, 0, 1);
  if (problem) return reject(OWNER, distribution, problem);
  if (p === 0) return distribution.mean();
  return p === 1 ? component.high : naming(OWNER, () => shortfall(distribution, component, p));
}
