import { createRng } from "@dist/core";
import { show } from "../measure/report";
import { inLongArray, inShortArray, spreadArguments } from "./arrays";
import { byNumber, groupByParams, isSummary, type TabledSubject, tabledMethods } from "./distribution-table";
import { demandNoFaults, judge } from "./judge";
import { centreFaults, densityFaults, momentFaults } from "./moments";
import { PROPERTIES } from "./properties";
import { createDraw } from "./random";
import { readTable } from "./read-table";
import { samplerFaults } from "./samplers";
import { type Check, type DistributionSuite, FORWARD, INVERSES, type Method, type ReferenceRow } from "./types";

const ELEMENTWISE: readonly Method[] = [...FORWARD, ...INVERSES];

type Member<Params> = TabledSubject & { readonly params: Params };

function member<Params>(suite: DistributionSuite<Params>, params: Params, rows: ReferenceRow[] = []): Member<Params> {
  const label = show(params);
  try {
    return { distribution: suite.create(params, { discreteQuantile: "up" }), label, params, rows };
  } catch (cause) {
    throw new Error(`Cannot create the distribution ${label}: ${cause}`, { cause });
  }
}

function tableMembers<Params>(suite: DistributionSuite<Params>): Member<Params>[] {
  if (suite.table === undefined) return [];
  return groupByParams(readTable(suite.table)).map(({ columns, rows }) =>
    member(suite, suite.tableParams?.(columns) ?? (columns as Params), rows),
  );
}

function referenceChecks<Params>(suite: DistributionSuite<Params>, members: Member<Params>[]): Check[] {
  const { budget, summaryBudget = 16 } = suite;
  if (members.length === 0) return [];
  const methods = tabledMethods(members, budget);
  const check = <Name extends string>(
    method: Name,
    how: string,
    call: (...args: [TabledSubject, Name, typeof budget]) => ReturnType<typeof byNumber>,
  ): Check => ({
    name: `${method} matches the table ${how}`,
    run() {
      const outcomes = members.flatMap((each) => call(each, method, budget));
      return judge(outcomes, isSummary(method) ? { max: summaryBudget, mean: summaryBudget } : budget);
    },
  });
  return [
    ...methods.map((method) => check(method, "by number", byNumber)),
    ...ELEMENTWISE.filter((method) => methods.includes(method)).map((m) => check(m, "in short arrays", inShortArray)),
  ];
}

function longArrayChecks<Params>(suite: DistributionSuite<Params>, members: Member<Params>[]): Check[] {
  const { count = 6, length = 100_000, where = () => true } = suite.longArrays ?? {};
  const eligible = members.filter(({ params }) => where(params));
  const size = Math.min(count, eligible.length);
  const chosen = Array.from({ length: size }, (_, i) => eligible[Math.floor(((i + 0.5) * eligible.length) / size)]);
  const spreads: ReturnType<typeof spreadArguments>[] = [];
  return (size > 0 ? ELEMENTWISE : []).map((method) => ({
    name: `${method} holds in long arrays`,
    run() {
      const outcomes = chosen.flatMap((each, i) => {
        spreads[i] ??= spreadArguments(each.distribution, length, createRng(suite.seed ?? 1));
        const spread = spreads[i](method);
        return spread ? inLongArray(each, method, spread, suite.budget) : [];
      });
      return outcomes.length > 0 ? judge(outcomes, suite.budget) : undefined;
    },
  }));
}

/**
 * Every check of the shared suite for one family of distributions: the reference table, long arrays, properties at
 * extreme parameters, moments and samplers. They depend on no test runner.
 */
export function distributionChecks<Params = ReferenceRow>(suite: DistributionSuite<Params>): Check[] {
  const { budget, runs = 100, sampleSize = 30_000, seed = 1 } = suite;
  if (suite.examples.length === 0) throw new RangeError("The suite needs at least one set of parameters in examples");
  const draw = createDraw(seed);
  const tabled = tableMembers(suite);
  const examples = suite.examples.map((params) => member(suite, params));
  const listed = [...examples, ...(suite.extremes ?? []).map((params) => member(suite, params))];
  const drawn = Array.from({ length: runs }).flatMap(() =>
    suite.randomParams ? [member(suite, suite.randomParams(draw))] : [],
  );
  const check = (name: string, members: Member<Params>[], faults: Parameters<typeof demandNoFaults>[1]): Check => ({
    name,
    run: () => demandNoFaults(members, faults),
  });
  return [
    ...referenceChecks(suite, tabled),
    ...longArrayChecks(suite, tabled.length > 0 ? tabled : examples),
    ...Object.entries(PROPERTIES).map(([name, property]) => ({
      name,
      run() {
        const random = createRng(seed);
        return demandNoFaults([...listed, ...drawn], ({ distribution }) => property(distribution, budget, random));
      },
    })),
    check("the density adds up to the cdf", examples, (each) => densityFaults(each.distribution)),
    check("moments and entropy match their definitions", examples, (each) => momentFaults(each.distribution)),
    check("median and mode match their definitions", examples, (each) => centreFaults(each.distribution, budget)),
    ...(["sample", "sampleMany"] as const).map((sampler) =>
      check(`${sampler} fits`, listed, (each) => samplerFaults(each.distribution, sampler, sampleSize, seed)),
    ),
  ].filter(({ name }) => suite.skip === undefined || name.search(suite.skip) < 0);
}
