import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { highPrecision } from "@dist/testing";
import { describeDistribution } from "@dist/testing/vitest";
import { afterAll } from "vitest";
import { readManual } from "../src/pages";

// The very code that the manual prints, saved where it finds the built packages by name.
const folder = fileURLToPath(new URL("lomax.tmp/", import.meta.url));
const block = readManual()
  .flatMap(({ tokens }) => tokens)
  .find((token) => token.type === "code" && token.text.includes("class LomaxLaw"));
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}lomax.ts`, block.text);
afterAll(() => rmSync(folder, { recursive: true }));
const { Lomax } = await import(`${folder}lomax.ts`);

const hp = await highPrecision(1200);

function row(shape, x) {
  const logsf = hp(x).add(1).log().mul(-shape);
  const cdf = hp(1).sub(logsf.exp());
  const hazard = hp(shape).div(hp(x).add(1));
  const inverse = (logQ) => logQ.div(-shape).exp().sub(1);
  const values = {
    pdf: hazard.mul(logsf.exp()),
    logpdf: hazard.log().add(logsf),
    cdf,
    sf: logsf.exp(),
    logsf,
    hazard,
    isfLog: inverse(hp(logsf.toNumber())),
    isfLogCondition: hp(x).add(1).log().add(1),
  };
  return { shape, x, ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value.toNumber()])) };
}

describeDistribution("the manual's Lomax", {
  create: (params, policy) => new Lomax(params, policy),
  budget: { max: 8, mean: 1 },
  table: [0.3, 2, 7.7, 410.5].flatMap((shape) =>
    [1e-200, 3e-9, 0.013, 0.7, 4.1, 9e5, 3e38, 1e140].map((x) => row(shape, x)),
  ),
  examples: [{ shape: 0.3 }, { shape: 2 }, { shape: 7.7 }],
  extremes: [{ shape: 1e-3 }, { shape: 1e9 }],
  randomParams: (draw) => ({ shape: draw.logUniform(1e-6, 1e9) }),
  runs: 10,
  sampleSize: 5000,
  longArrays: { count: 1, length: 10_000 },
});
