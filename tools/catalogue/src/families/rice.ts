import type { RiceParams } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { fromRawMoments, hp, type Law, linearized, nearZero, smoothMode, specialFor } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

const short = hp.withBits(224);

/**
 * The log of the chance that a Poisson count of mean `first` exceeds one of mean `second`, or with `orEqual` is at
 * least as large. Half the square of a Rice variable is a Poisson mixture of gamma variables, so its tails are these.
 */
function logChanceOfMore(first: BigFloat, second: BigFloat, orEqual: boolean): BigFloat {
  const [p, q] = [short(first), short(second)];
  let [mass, otherMass, below, sum] = [short(1), short(1), short(0), short(orEqual ? 1 : 0)];
  for (let k = 1; ; k++) {
    below = below.add(otherMass);
    mass = mass.mul(p).div(k);
    otherMass = otherMass.mul(q).div(k);
    const term = mass.mul(orEqual ? below.add(otherMass) : below);
    sum = sum.add(term);
    if (term.isZero() || term.exponent < sum.exponent - short.bits) return hp(sum).log().sub(p).sub(q);
  }
}

function riceLaw({ distance, scale = 1 }: RiceParams): Law {
  const a = hp(distance).div(scale);
  const halfSquares = (x: BigFloat) => [x.div(scale).square().div(2), a.square().div(2)] as const;
  return {
    support: [0, Infinity],
    logpdf(x) {
      const b = x.div(scale);
      const logBessel = distance === 0 ? 0 : specialFor(a.mul(b)).logBesselI(0, short(a.mul(b).abs()));
      return b.div(scale).log().sub(a.square().add(b.square()).div(2)).add(logBessel);
    },
    logcdf: (x) => logChanceOfMore(...halfSquares(x), false),
    logsf: (x) => logChanceOfMore(halfSquares(x)[1], halfSquares(x)[0], true),
  };
}

/** E Xⁿ in units of the scale: 2^(n/2) Γ(1 + n/2) e⁻ʸ M(1 + n/2, 1, y), for y = a²/2. */
function rawMoment(a: BigFloat, n: number): BigFloat {
  const y = short(a).square().div(2);
  let term = short(1 + n / 2).gamma();
  let sum = term;
  for (let k = 1; !term.isZero() && term.exponent > sum.exponent - short.bits; k++) {
    term = term.mul(y.mul(k + n / 2)).div(k * k);
    sum = sum.add(term);
  }
  return sum.mul(short(2).pow(n / 2)).div(y.exp());
}

export default entry<RiceParams>({
  name: "Rice",
  package: "continuous",
  group: "Lifetimes and sizes",
  about: "The amplitude of a steady signal with noise: the length of a normal vector in the plane.",
  limits: "Any finite distance from 0 up, and any positive, finite scale.",
  page: "lifetimes.md",
  r: { stem: "rice", args: ({ distance, ...options }) => [distance, options] },
  elsewhere: {
    r: "pchisq((x / scale)^2, 2, (distance / scale)^2)",
    scipy: "rice(distance / scale, scale=scale)",
    traps: ["SciPy's shape is the distance over the scale."],
  },

  law(params) {
    const law = riceLaw(params);
    return { ...linearized(law, Math.hypot(params.distance, 1.1 * (params.scale ?? 1))), logpdf: law.logpdf };
  },
  summaries(params) {
    const { distance, scale = 1 } = params;
    const raw = [1, 2, 3, 4].map((n) => rawMoment(hp(distance).div(scale), n).mul(hp(scale).pow(n)));
    const moments = fromRawMoments(raw);
    const start = hp(Math.max(distance, scale));
    return {
      ...moments,
      kurtosisExcess: nearZero(moments.kurtosisExcess, distance < 2 * scale ? 0.1 : 0),
      mode: smoothMode(riceLaw(params), start.sub(scale / 2), start.add(scale)),
    };
  },
  table: {
    cases: sets(
      ["distance", "scale"],
      [0, 3],
      [1e-7, 0.3],
      [0.7, 0.41],
      [3e-200, 2.9e-200],
      [5.3, 1],
      [17e100, 1.1e100],
      [3.1, 0.1],
    ),
    points: ({ distance, scale = 1 }) =>
      [
        1e-150 / scale,
        1e-9,
        0.03,
        0.9,
        ...[-8.3, -2.1, -0.2, 0.1, 0.6, 1.3, 4.7, 21.3, 44].map((z) => z + distance / scale),
      ]
        .filter((b) => b > 0 && b < 100)
        .map((b) => b * scale),
  },
  suite: {
    budget: { max: 16, mean: 1 },
    examples: [{ distance: 2.5 }, ...sets(["distance", "scale"], [0, 2], [40, 3])],
    extremes: sets(["distance", "scale"], [1e-300, 1], [1e300, 1e295], [1e-305, 1e-306], [1e9, 1], [1, 1e300]),
    randomParams: (draw) => ({ distance: anyPositive(draw), scale: anyPositive(draw) }),
    runs: 4,
    sampleSize: 3000,
    longArrays: { count: 1, length: 10_000 },
  },

  plot: { view: [0, 8], curves: sets(["distance", "scale"], [0, 1], [1, 1], [2, 1], [4, 1]) },
  explorer: { x: 3, controls: { distance: control.between(2, 0, 10, 0.1), scale: control.positive(1) } },
});
