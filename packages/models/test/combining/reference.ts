/**
 * Random nests of `truncate`, `mixture` and `affine`, each beside a reference that shares no code with the library. The
 * reference applies the textbook definitions in plain doubles, so it is good to about ten digits, away from the ends.
 */
import { Beta, Exponential, Laplace, Logistic, Pareto, Uniform } from "@dist/continuous";
import { Categorical, DiscreteUniform } from "@dist/discrete";
import { affine, mixture, truncate } from "@dist/models";

export const sum = (terms) => terms.reduce((total, term) => total + term, 0);
const pick = (rng, choices) => choices[Math.floor(rng() * choices.length)];
const rising = (points) => [...new Set(points)].sort((a, b) => a - b);

/** A law from its formulas inside the support. `corners` are its ends, and the points where its density is not smooth. */
function leaf(text, made, corners, pdf, cdf, hasPole = false) {
  const [low, high] = [corners[0], corners.at(-1)];
  return {
    text,
    made,
    corners,
    hasPole,
    pdf: (x) => (x > low && x < high ? pdf(x) : 0),
    cdf: (x) => (x <= low ? 0 : x >= high ? 1 : cdf(x)),
  };
}

function uniform(min, max) {
  const text = `new Uniform({ min: ${min}, max: ${max} })`;
  return leaf(
    text,
    new Uniform({ min, max }),
    [min, max],
    () => 1 / (max - min),
    (x) => (x - min) / (max - min),
  );
}

const LEAVES = [
  uniform(0, 1),
  uniform(1, 2),
  uniform(-1, 0),
  uniform(2, 4),
  leaf(
    "new Exponential({ rate: 2 })",
    new Exponential({ rate: 2 }),
    [0, Infinity],
    (x) => 2 * Math.exp(-2 * x),
    (x) => -Math.expm1(-2 * x),
  ),
  leaf(
    "new Logistic()",
    new Logistic(),
    [-Infinity, 0, Infinity],
    (x) => 0.25 / Math.cosh(x / 2) ** 2,
    (x) => 1 / (1 + Math.exp(-x)),
  ),
  leaf(
    "new Laplace()",
    new Laplace(),
    [-Infinity, 0, Infinity],
    (x) => Math.exp(-Math.abs(x)) / 2,
    (x) => (x < 0 ? Math.exp(x) / 2 : 1 - Math.exp(-x) / 2),
  ),
  leaf(
    "new Pareto({ shape: 9 })",
    new Pareto({ shape: 9 }),
    [1, Infinity],
    (x) => 9 * x ** -10,
    (x) => 1 - x ** -9,
  ),
  leaf(
    "new Beta({ alpha: 2, beta: 2 })",
    new Beta({ alpha: 2, beta: 2 }),
    [0, 0.5, 1],
    (x) => 6 * x * (1 - x),
    (x) => x * x * (3 - 2 * x),
  ),
  leaf(
    "new Beta({ alpha: 0.5, beta: 1 })",
    new Beta({ alpha: 0.5, beta: 1 }),
    [0, 1],
    (x) => 0.5 / Math.sqrt(x),
    Math.sqrt,
    true,
  ),
];

function moved(inner, shift, scale) {
  const back = (x) => (x - shift) / scale;
  return {
    text: `affine(${inner.text}, { shift: ${shift}, scale: ${scale} })`,
    made: affine(inner.made, { shift, scale }),
    corners: rising(inner.corners.map((z) => shift + scale * z)),
    hasPole: inner.hasPole,
    pdf: (x) => inner.pdf(back(x)) / Math.abs(scale),
    cdf: (x) => (scale > 0 ? inner.cdf(back(x)) : 1 - inner.cdf(back(x))),
  };
}

/** The law itself, if the interval has too little probability for plain doubles, or cuts a sliver off at a corner. */
function cut(inner, low, high) {
  const mass = inner.cdf(high) - inner.cdf(low);
  const isSliver = inner.corners.some((x) => [low, high].some((end) => x !== end && Math.abs(x - end) < 1e-6));
  if (mass < 0.05 || isSliver) return inner;
  const [first, last] = [Math.max(low, inner.corners[0]), Math.min(high, inner.corners.at(-1))];
  return {
    text: `truncate(${inner.text}, { low: ${low}, high: ${high} })`,
    made: truncate(inner.made, { low, high }),
    corners: [first, ...inner.corners.filter((x) => x > first && x < last), last],
    hasPole: inner.hasPole,
    pdf: (x) => (x > low && x < high ? inner.pdf(x) / mass : 0),
    cdf: (x) => (inner.cdf(Math.max(low, Math.min(x, high))) - inner.cdf(low)) / mass,
  };
}

function mixed(parts, weights) {
  const mean = (name) => (x) => sum(parts.map((part, i) => weights[i] * part[name](x))) / sum(weights);
  return {
    text: `mixture([${parts.map(({ text }) => text).join(", ")}], [${weights}])`,
    made: mixture(
      parts.map(({ made }) => made),
      weights,
    ),
    corners: rising(parts.flatMap(({ corners }) => corners)),
    hasPole: parts.some(({ hasPole }) => hasPole),
    pdf: mean("pdf"),
    cdf: mean("cdf"),
  };
}

/** A continuous nest of this depth. Whole shifts and cuts make joins, and the others make ends that are no doubles. */
export function continuousNest(rng, depth) {
  if (depth === 0) return pick(rng, LEAVES);
  const inner = continuousNest(rng, depth - 1);
  const kind = rng();
  if (kind < 0.4)
    return moved(inner, pick(rng, [0, 1, -1, 2, 0.137, -0.71, 21.5]), pick(rng, [1, -1, 2, 0.5, 0.31, -1.7, -0.0889]));
  if (kind < 0.75) {
    const near = pick(rng, inner.corners.filter(Number.isFinite));
    const [low, high] = [-1, 1].map((sign) => near + sign * pick(rng, [Infinity, Infinity, 0, 1, 0.043, 0.37]));
    // A cut at a corner that has been rounded is not the same cut in both.
    return [low, high].includes(near) && !Number.isInteger(near) ? inner : cut(inner, low, high);
  }
  const parts = [
    inner,
    ...Array.from({ length: pick(rng, [1, 1, 2]) }, () => continuousNest(rng, Math.floor(rng() * depth))),
  ];
  return mixed(
    parts,
    parts.map(() => pick(rng, [1, 2, 3, 7])),
  );
}

/** The integral of f over the line, by the tanh-sinh rule between corners. An infinite stretch is mapped to (0, 1). */
export function integral(f, corners) {
  const step = 1 / 64;
  let total = 0;
  for (let i = 1; i < corners.length; i++) {
    const [a, b] = [corners[i - 1], corners[i]];
    for (let t = -3; t <= 3; t += step) {
      const odds = Math.exp(Math.PI * Math.sinh(t));
      const weight = step * Math.PI * Math.cosh(t) * odds;
      if (b - a < Infinity) total += (f(a + ((b - a) * odds) / (1 + odds)) * (b - a) * weight) / (1 + odds) ** 2;
      else total += f(b === Infinity ? a + odds : b - odds) * weight;
    }
  }
  return total;
}

/** A law of counts as its pairs [count, mass], rising and all with mass. `make` builds it under a policy. */
function table(text, make, pairs) {
  const total = sum(pairs.map(([, weight]) => weight));
  const counts = rising(pairs.filter(([, weight]) => weight > 0).map(([k]) => k + 0));
  const massAt = (count) => sum(pairs.filter(([k]) => k === count).map(([, weight]) => weight)) / total;
  return { text, make, masses: counts.map((k) => [k, massAt(k)]) };
}

function countLeaf(rng) {
  if (rng() < 0.3) {
    const text = "new DiscreteUniform({ min: 1, max: 3 })";
    return table(
      text,
      (policy) => new DiscreteUniform({ min: 1, max: 3 }, policy),
      [1, 2, 3].map((k) => [k, 1]),
    );
  }
  const gap = () => Array(pick(rng, [0, 1, 2, 90])).fill(0);
  const weights = [0, 1, 2].flatMap(() => [...gap(), pick(rng, [1, 2, 9, 0.3])]);
  return table(`new Categorical({ weights: [${weights}] })`, (policy) => new Categorical({ weights }, policy), [
    ...weights.entries(),
  ]);
}

/** A nest of laws of counts of this depth, with short and long gaps. */
export function countNest(rng, depth) {
  if (depth === 0) return countLeaf(rng);
  const { text, make, masses } = countNest(rng, depth - 1);
  const kind = rng();
  if (kind < 0.35) {
    const [shift, scale] = [pick(rng, [0, 1, -4, 70, 5000]), pick(rng, [1, -1])];
    const pairs = masses.map(([k, mass]) => [shift + scale * k, mass]);
    return table(
      `affine(${text}, { shift: ${shift}, scale: ${scale} })`,
      (policy) => affine(make(policy), { shift, scale }),
      pairs,
    );
  }
  if (kind < 0.7) {
    const [[near], reaches] = [pick(rng, masses), [Infinity, 0, 1.5, 5, 120]];
    const [low, high] = [near - pick(rng, reaches), near + pick(rng, reaches)];
    const pairs = masses.filter(([k]) => k >= low && k <= high);
    return table(
      `truncate(${text}, { low: ${low}, high: ${high} })`,
      (policy) => truncate(make(policy), { low, high }),
      pairs,
    );
  }
  const [other, weight] = [countNest(rng, Math.floor(rng() * depth)), pick(rng, [1, 3, 0.1])];
  const pairs = [...masses, ...other.masses.map(([k, mass]) => [k, weight * mass])];
  const both = (policy) => mixture([make(policy), other.make(policy)], [1, weight]);
  return table(`mixture([${text}, ${other.text}], [1, ${weight}])`, both, pairs);
}
