/** Holds `fit` to a profile scan, on the small, tied, rounded and binned samples where likelihoods misbehave. */
import { createRng, DomainError, setWarningHandler } from "@dist/core";
import { fit } from "@dist/models";
import { expect } from "vitest";
import { logLikelihoodOf, scanLikelihood } from "./profile-scan";
import { findWays, isCostlyFamily, over, plusLog, same, times } from "./subjects";

// A flat maximum warns of lost digits, which is no fault here.
setWarningHandler((message) => expect(message).toMatch(/rounding blurs this maximum/));

/** How much higher the scan may get, since its maximum is only as good as the rounding of the likelihood. */
const TOLERANCE = 1e-6;

const exact = (data) => ({ data, intervals: [], weights: [] });

/** Each kind of sample, from some draws and the width of a cell: a power of two near half the interquartile range. */
export const SAMPLES = {
  small: (draw) => exact(draw(3, 8)),
  tied: (draw) => exact(draw(3, 5).flatMap((x, i) => Array(1 + ((i * i + 1) % 3)).fill(x))),
  rounded: (draw, cell) => exact(draw(6, 16).map((x) => Math.round(x / cell) * cell)),
  binned(draw, cell) {
    const counts = new Map();
    for (const x of draw(8, 30)) {
      const bin = Math.ceil(x / cell / 2);
      counts.set(bin, (counts.get(bin) ?? 0) + 1);
    }
    const intervals = [...counts.keys()].map((bin) => [2 * cell * (bin - 1), 2 * cell * bin]);
    return { data: [], intervals, weights: [...counts.values()] };
  },
};

function sampleOf({ family, member }, kind, seed) {
  const rng = createRng(`${family.name} ${kind} ${seed}`);
  const draw = (least, most) => Array.from(member.sampleMany(least + Math.floor(rng() * (most - least + 1)), rng));
  const cell = 2 ** Math.floor(Math.log2((member.quantile(0.75) - member.quantile(0.25)) / 2));
  const sample = SAMPLES[kind](draw, family.discrete ? Math.max(cell, 1) : cell);
  // Rounding can put a value where no member has a positive, finite density. Other tests cover that refusal.
  const isPossible = (x) =>
    Number.isFinite(member.logpdf(x)) && (family.discrete || member.pdf(x - 1e-9) > 0 || isThreshold(x));
  const isThreshold = (x) => Object.values(member.params).includes(x);
  const [low, high] = member.support();
  return { ...sample, data: sample.data.filter((x) => x >= low && x <= high && isPossible(x)) };
}

function inUnit({ data, intervals, weights }, unit) {
  return { data: data.map((x) => x * unit), intervals: intervals.map((ends) => ends.map((x) => x * unit)), weights };
}

/** What is wrong with the fit of a sample, given the scan's maxima of the same sample in a unit of 1. */
function faultOf({ Class, fixed }, sample, unit, maxima) {
  if (maxima.length === 0) return "the scan found no member under which the sample is possible";
  const scaled = inUnit(sample, unit);
  const [best] = maxima.filter(({ kind }) => kind !== "pole").sort((a, b) => b.value - a.value);
  const { data, intervals, weights } = scaled;
  try {
    const { distribution } = fit(Class, data, { fixed, intervals, weights: { intervals: weights } });
    const found = new Class(distribution.params, { outsideSupport: "extend" });
    const value = logLikelihoodOf(found, scaled) + data.length * Math.log(unit);
    if (value >= (best?.value ?? -Infinity) - TOLERANCE) return undefined;
    return `${JSON.stringify(distribution.params)} has ${value}, but the scan found ${JSON.stringify(best)}`;
  } catch (error) {
    if (error instanceof DomainError && best?.kind !== "peak") return undefined;
    return `${error}, but the scan found ${JSON.stringify(best)}`;
  }
}

/** Whether a family takes so long to evaluate that it gets few samples. */
export const isCostly = ({ family }) => isCostlyFamily(family);

/**
 * The subject with all its parameters free, and then with each one held. A costly law has only one free, or two if it
 * is one of the plain non-central laws; the `turn` says which.
 */
export function variantsOf(subject, turn) {
  const { family, member, free, fixed } = subject;
  const holding = (names) => ({
    ...subject,
    free: free.filter((name) => !names.includes(name)),
    fixed: { ...fixed, ...Object.fromEntries(names.map((name) => [name, member.params[name]])) },
  });
  const count = family.group === "Non-central" && family.package === "continuous" ? 2 : 1;
  if (isCostly(subject)) return [holding(free.filter((_, i) => (i + turn) % free.length >= count))];
  return [subject, ...(free.length > 1 ? free.map((name) => holding([name])) : [])];
}

/** The faults of `fit` on one seeded sample in three units. Counts, and values confined to an interval, have one. */
export function faultsOn(subject, kind, seed) {
  const { family, member, fixed } = subject;
  const sample = sampleOf(subject, kind, seed);
  if (sample.data.length + sample.intervals.length === 0) return [];
  const describe = (fault, unit) =>
    fault ? [`${kind} ${seed}, fixed ${JSON.stringify(fixed)}, unit ${unit}, ${JSON.stringify(sample)}: ${fault}`] : [];
  const all = { ...subject, free: [...subject.free, ...Object.keys(fixed)] };
  const ways = !family.discrete && !isCostly(subject) && findWays(all, [same, times, over, plusLog], times);
  if (ways) {
    // A family with a scale poses the same problem in every unit, so one scan serves all three.
    const maxima = scanLikelihood(subject, sample);
    return [1, 0.013, 730].flatMap((unit) => {
      const held = Object.fromEntries(Object.entries(fixed).map(([name, value]) => [name, ways[name](value, unit)]));
      return describe(faultOf({ ...subject, fixed: held }, sample, unit, maxima), unit);
    });
  }
  const isBounded = member.support()[1] < Infinity;
  const units = family.discrete || isBounded ? [1] : [1, 0.3, 2];
  // A costly law meets each kind of sample in only one of the units.
  const turn = Object.keys(SAMPLES).indexOf(kind) + seed;
  return (isCostly(subject) ? [units[turn % units.length]] : units).flatMap((unit) => {
    const scaled = inUnit(sample, unit);
    return describe(faultOf(subject, scaled, 1, scanLikelihood(subject, scaled)), unit);
  });
}
