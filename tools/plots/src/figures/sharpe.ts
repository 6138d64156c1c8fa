import { createRng } from "@dist/core";
import { plotSeries, type Series } from "@dist/testing/plot";
import { rupsilon, sharpeTest } from "@dist/upsilon";
import { evenlySpaced, type Figure } from "../figure";
import { asBand } from "../restyle";

const TRIALS = 20_000;
const LEVELS = evenlySpaced(0, 1, 101);

/** One-sided p-values under a true null, for random ratios and contrasts and `count` samples of normal returns. */
function simulate(count: number, least: number, most: number): number[] {
  const rng = createRng(2015);
  // With no terms, upsilon is the standard normal.
  const normals = (n: number): Float64Array => rupsilon(n, [], [], { rng });
  return Array.from({ length: TRIALS }, () => {
    const ratios = Array.from({ length: count }, () => rng() - 0.5);
    const contrast = normals(count);
    const samples = ratios.map((ratio) =>
      normals(least + Math.floor(rng() * (most - least + 1))).map((z) => z + ratio),
    );
    const nullValue = contrast.reduce((sum, weight, i) => sum + weight * ratios[i], 0);
    return sharpeTest(samples, { contrast, nullValue, alternative: "greater" }).pValue;
  });
}

function excess(name: string, pValues: number[]): Series {
  return { name, points: LEVELS.map((level) => [level, pValues.filter((p) => p <= level).length / TRIALS - level]) };
}

function draw(): string {
  const noise = (level: number): number => 2 * Math.sqrt((level * (1 - level)) / TRIALS);
  const band = [...LEVELS.map((level) => [level, noise(level)]), ...LEVELS.map((level) => [1 - level, -noise(level)])];
  const graph = plotSeries(
    [
      { name: "chance alone (± 2 s.e.)", points: band },
      excess("3 samples of 100 to 300", simulate(3, 100, 300)),
      excess("1 sample of 4 to 6", simulate(1, 4, 6)),
      excess("3 samples of 4 to 6", simulate(3, 4, 6)),
    ],
    {
      title: `Rejections of a true null in ${TRIALS.toLocaleString("en")} one-sided tests`,
      x: { label: "Significance level" },
      y: { label: "Share rejected, less the level" },
    },
  );
  return asBand(graph, 0);
}

/** How often the Sharpe-ratio test rejects a true null, by simulation. */
export const sharpeFigures: Figure[] = [{ name: "sharpe-p-values", draw }];
