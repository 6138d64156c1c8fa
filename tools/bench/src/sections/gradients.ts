import * as continuous from "@dist/continuous";
import { createRng } from "@dist/core";
import * as discrete from "@dist/discrete";
import { formatTime } from "../format";
import { race } from "../timing";
import type { Section } from "./section";

const ROWS = 10_000;

/** A family's name, its log density on columns, and the gradient of that on the same columns. */
type Contest = readonly [name: string, density: () => Float64Array, gradient: () => { value: Float64Array }];

/** Each row has parameters of its own, and its point is a draw from their law. */
function contests(): Contest[] {
  const { Beta, Gamma, Normal, StudentT, dbeta, dgamma, dnorm, dt, logpdfGradientByRow } = continuous;
  const { Binomial, NegativeBinomial, Poisson, dbinom, dnbinom, dpois, logpmfGradientByRow } = discrete;
  const rng = createRng(28);
  const column = (low: number, high: number): Float64Array =>
    Float64Array.from({ length: ROWS }, () => low * (high / low) ** rng());
  const [a, b, df, p] = [column(0.5, 100), column(0.5, 100), column(1, 100), column(0.3, 0.99)];
  const trials = column(1, 1000).map(Math.round);
  const log = true;
  const normal = continuous.rnorm(ROWS, { mean: a, sd: b, rng });
  const t = continuous.rt(ROWS, df, { rng });
  const gamma = continuous.rgamma(ROWS, a, { scale: b, rng });
  const beta = continuous.rbeta(ROWS, a, b, { rng });
  const events = discrete.rpois(ROWS, a, { rng });
  const successes = discrete.rbinom(ROWS, trials, p, { rng });
  const failures = discrete.rnbinom(ROWS, a, p, { rng });
  return [
    [
      "Normal",
      () => dnorm(normal, { mean: a, sd: b, log }),
      () => logpdfGradientByRow(Normal, normal, { mean: a, sd: b }),
    ],
    ["StudentT", () => dt(t, df, { log }), () => logpdfGradientByRow(StudentT, t, { df })],
    [
      "Gamma",
      () => dgamma(gamma, a, { scale: b, log }),
      () => logpdfGradientByRow(Gamma, gamma, { shape: a, scale: b }),
    ],
    ["Beta", () => dbeta(beta, a, b, { log }), () => logpdfGradientByRow(Beta, beta, { alpha: a, beta: b })],
    ["Poisson", () => dpois(events, a, { log }), () => logpmfGradientByRow(Poisson, events, { mean: a })],
    [
      "Binomial",
      () => dbinom(successes, trials, p, { log }),
      () => logpmfGradientByRow(Binomial, successes, { trials, p }),
    ],
    [
      "NegativeBinomial",
      () => dnbinom(failures, a, p, { log }),
      () => logpmfGradientByRow(NegativeBinomial, failures, { successes: a, p }),
    ],
  ];
}

/** What a regression's gradient costs beside its likelihood. The gradient's time includes that of its value. */
export const gradientsSection: Section = {
  name: "gradients",
  title: "Gradients by row, on 10,000 rows with parameters of their own: time a row",
  tables({ budget }) {
    const rows = contests().map(([name, density, gradient]) => {
      const [plain, full] = race([() => density().length, () => gradient().value.length], budget);
      return [name, formatTime(plain), formatTime(full), (full / plain).toFixed(1)];
    });
    return [[["Family", "Log density", "Gradient", "Ratio"], ...rows]];
  },
};
