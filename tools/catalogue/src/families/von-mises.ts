import type { VonMisesParams } from "@dist/continuous";
import { type BigFloat, references } from "@dist/testing";
import { entry } from "../entry";
import { hp, type Law, linearized, nearZero, special } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

const BITS = 200;

/** The integral of exp(λw²) / √(1 - w²) from 0 to v, for v² <= 1/2, by the power series in w² of its integrand. */
function integral(lambda: number, v: BigFloat): BigFloat {
  const y = v.square();
  const growth = y.mul(lambda);
  let [previous, term, sum] = [v.like(0), v.like(1), v.like(1)];
  for (let n = 0; Math.max(previous.exponent, term.exponent) > sum.exponent - v.bits; n++) {
    const next = term.mul(y.mul(n + 0.5).add(growth)).sub(previous.mul(growth).mul(y));
    [previous, term] = [term, next.div(n + 1)];
    sum = sum.add(term.div(2 * n + 3));
  }
  return sum.mul(v);
}

/** 2π e^-κ I₀(κ). */
const total = (kappa: number): BigFloat => hp.pi.mul(2).mul(kappa === 0 ? 1 : special.besselIScaled(0, kappa));

/** log P[Θ > θ], with w = cos(t/2) far from the location, and w = sin(t/2) near it, where the sum cancels. */
function logUpperTail(kappa: number, angle: BigFloat): BigFloat {
  const [sin, cos] = [angle.div(2).sin(), angle.div(2).cos()];
  if (sin.gt(cos))
    return hp(integral(2 * kappa, cos.withBits(BITS)))
      .mul(2)
      .div(total(kappa))
      .log()
      .sub(2 * kappa);
  if (sin.neg().gt(cos)) return logUpperTail(kappa, angle.neg()).exp().neg().log1p();
  const wide = hp.withBits(BITS + Math.ceil(sin.square().mul(kappa).toNumber() * 6));
  const bessel = kappa === 0 ? 1 : references(wide).besselIScaled(0, kappa);
  return hp(
    wide(0.5)
      .sub(integral(-2 * kappa, wide(sin)).div(wide.pi.mul(bessel)))
      .log(),
  );
}

/** The variance and the kurtosis, from the Fourier series of θ² and θ⁴. The mean of cos kθ is I_k(κ) / I₀(κ). */
function moments(kappa: number) {
  const short = hp.withBits(BITS);
  const piSquared = short.pi.square();
  let [ratio, second, fourth] = [short(0), short(0), short(0)];
  for (let k = Math.ceil(60 + 20 * Math.sqrt(kappa)); k > 0; k--) {
    ratio = short(kappa).div(ratio.mul(kappa).add(2 * k));
    second = short(4)
      .div(k * k)
      .add(second)
      .mul(ratio)
      .neg();
    fourth = piSquared
      .mul(8)
      .sub(short(48).div(k * k))
      .div(k * k)
      .add(fourth)
      .mul(ratio)
      .neg();
  }
  const variance = second.add(piSquared.div(3));
  const kurtosis = fourth.add(piSquared.square().div(5)).div(variance.square());
  return { variance, kurtosisExcess: nearZero(kurtosis.sub(3), 3), meanCosine: ratio };
}

export default entry<VonMisesParams>({
  name: "VonMises",
  package: "continuous",
  group: "Simple shapes",
  about: "An angle that scatters about a direction: the circle's counterpart of the normal distribution.",
  limits: "Any finite concentration from 0 up, and a location of at most 1e15 in size.",
  page: "simple-shapes.md",
  r: { stem: "vonmises", args: ({ concentration, ...options }) => [concentration, options] },
  elsewhere: {
    scipy: "vonmises_line(concentration, loc=location)",
    traps: ["SciPy's `vonmises` repeats its density beyond π of the location, where ours is 0."],
  },

  law({ concentration, location = 0 }) {
    const logTotal = total(concentration).log();
    const law: Law = {
      support: [hp(location).sub(hp.pi).toNumber(), hp.pi.add(location).toNumber()],
      logpdf: (x) => x.sub(location).cos().sub(1).mul(concentration).sub(logTotal),
      logcdf: (x) => logUpperTail(concentration, x.sub(location).neg()),
      logsf: (x) => logUpperTail(concentration, x.sub(location)),
    };
    return { ...linearized(law, location), logpdf: law.logpdf };
  },
  summaries({ concentration, location = 0 }) {
    const { meanCosine, ...spread } = moments(concentration);
    const entropy = total(concentration).log().sub(meanCosine.sub(1).mul(concentration));
    return { ...spread, mean: location, median: location, mode: location, skewness: 0, entropy };
  },
  table: {
    cases: sets(
      ["concentration", "location"],
      [1e-9, 0],
      [0.3, 1],
      [2.2, -40],
      [7.9, 0],
      [41, 3],
      [730, 0],
      [2e5, 0.25],
    ),
    points({ concentration, location = 0 }) {
      const near = [-19.1, -9.6, -1.3, 0.02, 0.7, 4.4].map((z) => z / Math.sqrt(1 + concentration));
      const far = concentration < 1000 ? [1e-6 - Math.PI, -2.2, 1.7, 3.1] : [];
      return [...near.filter((angle) => Math.abs(angle) < 3), ...far].map((angle) => location + angle);
    },
  },
  suite: {
    budget: { max: 16, mean: 1 },
    examples: [{ concentration: 2.5 }, ...sets(["concentration", "location"], [0, 1], [300, -2])],
    extremes: sets(["concentration", "location"], [1e-300, 0], [1e12, 3], [1e300, 0], [1, 1e6]),
    randomParams: (draw) => ({ concentration: anyPositive(draw), location: draw.oneOf(0, draw.uniform(-7, 7)) }),
    runs: 4,
    sampleSize: 3000,
    longArrays: { count: 1, length: 10_000 },
  },

  plot: { view: [-3.14, 3.14], curves: sets(["concentration", "location"], [0, 0], [0.5, 0], [2, 0], [8, 0]) },
  explorer: { x: 1, controls: { concentration: control.between(2, 0, 20, 0.1), location: control.signed(0) } },
});
