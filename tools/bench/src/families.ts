/** The benchmark's view of the catalogue. */
import { type Bench, build, type Family as Entry, loadFamilies } from "@dist/catalogue";
import { hp, special } from "@dist/catalogue/exact";
import * as libR from "lib-r-math.js";
import { jStat, stdlib } from "./contestants";
import type { Family, Model, Peer } from "./family";

/** A peer, from its call as the entry writes it, such as `gamma(shape, 1 / scale)`. */
function peer(entry: Entry, library: "jStat" | "stdlib", keys: string[]): Peer {
  const [, name, args] = /^([\w-]+)\((.*)\)$/.exec(entry.elsewhere?.[library] ?? "") ?? [];
  if (!name) throw new Error(`To race ${library}, the entry of ${entry.name} needs its call under "elsewhere"`);
  return { jStat, stdlib }[library]({ name, keys, args });
}

/** An entry's law, for parameters in the order of `keys`. */
export function modelOf(entry: Entry, keys: readonly string[]): Model {
  const named = (values: number[]): object => Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  const policy = entry.discrete ? ({ discreteQuantile: "up" } as const) : undefined;
  return {
    build: (...values) => build(entry, named(values), policy),
    exact(...values) {
      const law = entry.law(named(values));
      return { pdf: (x) => law.logpdf(hp(x)).exp(), cdf: (x) => law.logcdf(hp(x), special).exp() };
    },
  };
}

function familyOf(entry: Entry, bench: Bench<object>): Family {
  const keys = Object.keys(bench.cases[0]);
  return {
    ...modelOf(entry, keys),
    name: bench.name ?? entry.id,
    entry,
    keys,
    cases: bench.cases.map(Object.values),
    vary: bench.vary ?? ((nudge, ...values) => values.map(nudge)),
    functions: bench.functions,
    libR: bench.libR?.(libR),
    otherPeers: (bench.peers ?? []).map((library) => peer(entry, library, keys)),
  };
}

const ENTRIES = await loadFamilies();

/** Every family that has benchmark cases, in the order of the report. */
export const FAMILIES: readonly Family[] = ENTRIES.flatMap((entry) =>
  entry.bench ? familyOf(entry, entry.bench) : [],
);

/** One of them, by its name on the command line. */
export function familyNamed(name: string): Family {
  const family = FAMILIES.find((candidate) => candidate.name === name);
  if (!family) throw new Error(`The catalogue has no benchmark cases named ${name}`);
  return family;
}

/** Any entry of the catalogue, by the name of its file. */
export function entryNamed(id: string): Entry {
  const entry = ENTRIES.find((candidate) => candidate.id === id);
  if (!entry) throw new Error(`The catalogue has no entry named ${id}`);
  return entry;
}
