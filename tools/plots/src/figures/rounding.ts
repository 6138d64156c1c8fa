import type { DiscreteQuantile } from "@dist/core";
import { Binomial } from "@dist/discrete";
import type { Series } from "@dist/testing/plot";
import { evenlySpaced, type Figure } from "../figure";
import { sideBySide, staircase } from "../panels";
import { asGuide, withLargeDots } from "../restyle";

const TRIALS = 6;
const LEVELS = [0.2, 0.8];
const COUNTS = evenlySpaced(0, TRIALS, TRIALS + 1);

const binomial = (discreteQuantile?: DiscreteQuantile): Binomial =>
  new Binomial({ trials: TRIALS, p: 0.5 }, { discreteQuantile });

const labelOf = (name: DiscreteQuantile): string => (name === "outwards" ? "outwards (default)" : name);

/** The counts that a rounding gives at the two levels. */
const ends = (name: DiscreteQuantile): Series => ({
  name: labelOf(name),
  style: "points",
  points: LEVELS.map((p) => [binomial(name).quantile(p), p]),
});

/** The quantile function, lifted a little so that no rounding hides another. */
function quantiles(name: DiscreteQuantile, lift: number): Series {
  const corners = staircase(evenlySpaced(0, 1, 513), (p) => binomial(name).quantile(p) + lift);
  return {
    name: labelOf(name),
    points: corners.filter(([, k], i) => k !== corners[i - 1]?.[1] || k !== corners[i + 1]?.[1]),
  };
}

function draw(): string {
  const levels = LEVELS.map((p) => ({
    name: p === LEVELS[0] ? `p = ${LEVELS.join(" and ")}` : undefined,
    points: [0, TRIALS].map((k) => [k, p]),
  }));
  const cdf = { name: "cdf", points: staircase(COUNTS, (k) => binomial().cdf(k)) };
  return sideBySide("The rounding of discrete quantiles", [
    {
      title: "Two levels fall between the steps",
      series: [...levels, cdf, ends("outwards"), ends("inwards")],
      width: 480,
      x: { label: "k" },
      restyle: (svg) => withLargeDots(asGuide(asGuide(svg, 0), 1)),
    },
    {
      title: "quantile(p)",
      series: [quantiles("up", 0.2), quantiles("down", -0.2), quantiles("nearest", -0.07), quantiles("outwards", 0.07)],
      width: 480,
      x: { label: "p" },
      y: { domain: [-0.2, TRIALS + 0.2] },
    },
  ]);
}

/** The picture of how discrete quantiles round. */
export const roundingFigures: Figure[] = [{ name: "discrete-quantiles", draw }];
