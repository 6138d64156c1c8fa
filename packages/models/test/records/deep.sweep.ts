import { Normal } from "@dist/continuous";
import { affine, fromRecord, toRecord } from "@dist/models";
import { expect, test } from "vitest";

test("10,000 nested maps need no deep stack", () => {
  let model = new Normal();
  for (let i = 0; i < 10_000; i++) model = affine(model, { shift: 1e-5, scale: 1.00001 });
  expect(fromRecord(JSON.stringify(toRecord(model)), [Normal]).cdf(0.5)).toBe(model.cdf(0.5));
});
