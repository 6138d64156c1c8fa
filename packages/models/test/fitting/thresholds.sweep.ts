/**
 * The three-parameter Weibull, gamma and log-normal, against a scan of the location's profile likelihood. The scan fits
 * two parameters to the shifted data, and so shares none of the search for a threshold.
 */
import { Gamma, LogNormal, Weibull } from "@dist/continuous";
import { createRng, DomainError, setWarningHandler } from "@dist/core";
import { fit, locationScale, profileInterval } from "@dist/models";
import { expect, test } from "vitest";
import { expectClose } from "./close";

/** The highest local maximum of the profile, with the location from 1e-4 to 100 ranges below the least datum. */
function scannedPeak(Family, data) {
  const [least, greatest] = [Math.min(...data), Math.max(...data)];
  const profile = Array.from({ length: 49 }, (_, i) => {
    const gap = (greatest - least) * 10 ** (i / 8 - 4);
    const shifted = data.map((x) => x - least + gap);
    return fit(Family, shifted).logLikelihood;
  });
  return Math.max(...profile.filter((value, i) => value > profile[i - 1] && value > profile[i + 1]));
}

test.each([
  [Weibull, (shape) => new Weibull({ shape })],
  [Gamma, (shape) => new Gamma({ shape: shape * shape })],
  [LogNormal, (shape) => new LogNormal({ sdlog: 1 / shape })],
])("a threshold's interior peak is found wherever a scan finds one: %o", { timeout: 120_000 }, (Family, memberOf) => {
  setWarningHandler(() => {});
  const rng = createRng(Family.name);
  const misses = [];
  let peaks = 0;
  for (let i = 0; i < 24; i++) {
    const [size, shape, unit] = [[8, 15, 30, 200][i % 4], [0.9, 1.4, 2.5][i % 3], [1, 1e-6, 1e5, 1, 40][i % 5]];
    const data = Array.from(memberOf(shape).sampleMany(size, rng), (x) => unit * (x + (i % 2 ? 100 : -3)));
    const peak = scannedPeak(Family, data);
    if (peak > -Infinity) peaks++;
    try {
      const { logLikelihood } = fit(locationScale(Family), data);
      if (logLikelihood < peak - 1e-8) misses.push(`sample ${i}: ${logLikelihood} is below ${peak}`);
    } catch (error) {
      if (peak > -Infinity || !(error instanceof DomainError))
        misses.push(`sample ${i}: ${peak}, but ${error.message}`);
    }
  }
  expect(misses).toEqual([]);
  expect(peaks).toBeGreaterThan(5);
});

test.each([1, 1e-6, 1e5])("a percentile's profile is followed into the Gumbel limit, in the unit %d", (unit) => {
  const hours = [310, 480, 590, 660, 745, 860, 930].map((x) => x * unit);
  const ends = profileInterval(fit(locationScale(Weibull), hours), (d) => d.quantile(0.1));
  // At both ends the profile is that of the Gumbel law of minima, which SciPy maximised from its plain formula.
  expectClose(ends, [-74.68147645948676 * unit, 583.5357998971492 * unit], 1e-6);
});
