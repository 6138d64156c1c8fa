import { createRng } from "@dist/core";
import { fromRecord, toRecord } from "@dist/models";
import { expect, test } from "vitest";
import { build, loadFamilies, PACKAGES } from "../src/index";

const families = await loadFamilies(process.env.FAMILY?.split(","));

test.each(families.filter(({ create }) => create !== "from R functions"))("$name is saved and restored", (family) => {
  for (const params of [...family.suite.examples, ...(family.sameBits ?? [])]) {
    const model = build(family, params, { domainError: "nan" });
    const restored = fromRecord(JSON.stringify(toRecord(model)), Object.values(PACKAGES));
    expect(restored.constructor).toBe(model.constructor);
    expect([String(restored), restored.policy]).toEqual([String(model), model.policy]);
    const x = model.sample(createRng(1));
    expect([restored.sample(createRng(1)), restored.logpdf(x)]).toEqual([x, model.logpdf(x)]);
  }
});
