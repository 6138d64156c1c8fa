import { existsSync, readdirSync } from "node:fs";
import { Distribution } from "@dist/core";
import { expect, test } from "vitest";
import { build, loadFamilies, PACKAGES, trialsOf } from "../src/index";

const ROOT = new URL("../../../", import.meta.url);
const families = await loadFamilies();
const classes = families.filter(({ create }) => create === undefined);

test("every package of distributions is looked at", () => {
  const others = ["core", "inference", "multivariate", "special-functions", "testing"];
  const all = readdirSync(new URL("packages", ROOT)).filter((name) =>
    existsSync(new URL(`packages/${name}/src`, ROOT)),
  );
  expect([...Object.keys(PACKAGES), ...others].sort()).toEqual(all.sort());
});

test.each(Object.keys(PACKAGES))("every class of @dist/%s has an entry", (name) => {
  const exported = Object.entries(PACKAGES[name]).filter(([, value]) => value?.prototype instanceof Distribution);
  const listed = classes.filter((family) => family.package === name);
  expect(listed.map((family) => family.name).sort()).toEqual(exported.map(([key]) => key).sort());
});

test.each(Object.keys(PACKAGES))("all d/p/q/r functions of @dist/%s have an entry", (name) => {
  const keys = Object.keys(PACKAGES[name]);
  const isStem = (stem) => [..."dpqr"].filter((letter) => keys.includes(letter + stem)).length > 1;
  const listed = families
    .filter((family) => family.package === name)
    .flatMap(({ r, moreRCalls = {} }) => [...(r ? [r.stem] : []), ...Object.keys(moreRCalls)]);
  expect(new Set(listed)).toEqual(new Set(keys.map((key) => key.slice(1)).filter(isStem)));
});

test("every table belongs to an entry", () => {
  const names = families.flatMap(trialsOf).map(({ name }) => `${name}.csv`);
  expect(readdirSync(new URL("../tables", import.meta.url)).sort()).toEqual(names.sort());
});

test.each(families)("$name has a page, and its tools' parameters are valid", (family) => {
  expect(existsSync(new URL(`docs/${family.page}`, ROOT)), family.page).toBe(true);
  const { plot, sameBits = [], bench, suite } = family;
  for (const params of [suite.examples[0], ...(plot?.curves ?? []), ...sameBits, ...(bench?.cases ?? [])]) {
    expect("pmf" in build(family, params)).toBe(family.discrete);
  }
});

// The explorer and the figures show only families with parameters, so they leave out the law of data.
const shown = classes.filter((family) => family.package !== "models");

test.each(shown)("the class $name has summaries, a figure and the explorer's controls", (family) => {
  expect(Object.keys(family)).toEqual(expect.arrayContaining(["summaries", "plot", "explorer"]));
});
