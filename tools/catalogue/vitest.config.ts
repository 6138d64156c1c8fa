import shared, { isSweep } from "../build/vitest.ts";

const SUITE = isSweep ? "test/suite.sweep.ts" : "test/suite.test.ts";
const SHARDS = process.env.FAMILY ? 1 : 2;

const { reporters, outputFile, ...test } = shared.test;

/** A file runs on one core, so the suite's runs once for each share of the families. */
const suites = Array.from({ length: SHARDS }, (_, shard) => ({
  test: { ...test, name: `suite ${shard + 1}`, include: [SUITE], provide: { shard, shards: SHARDS } },
}));

export default {
  test: { ...shared.test, projects: [...suites, { test: { ...test, name: "entries", exclude: [SUITE] } }] },
};
