/**
 * A second opinion on a likelihood, which shares no code with `fit`. Each parameter in turn steps along a grid while
 * the simplex method of Nelder and Mead (1965) maximises over the rest, and each local maximum of such a profile is
 * then polished in all the parameters. It is slow and rough, but needs no derivatives and so does not mind kinks.
 */
import { ConvergenceError, DomainError, familyOf, intervalOf } from "@dist/core";

/**
 * The steps of a profile to either side, in coordinates that have no ends and are 0 at the member that was drawn from.
 */
const GRID = [0.3, 0.7, 1.2, 2, 3.5, 6, 10];

/** No coordinate goes beyond the first of these, and a maximum beyond the second is at an edge of the domain. */
const [LAST_COORDINATE, EDGE] = [14, 8];

/** The best vertex after the simplex has shrunk to this size, or has made 150 moves for each dimension. */
function nelderMead(f, start, step, size) {
  const vertexAt = (point) => ({ point, value: f(point) });
  const simplex = [start, ...start.map((_, i) => start.map((t, j) => (i === j ? t + step : t)))].map(vertexAt);
  const n = start.length;
  for (let move = 0; ; move++) {
    simplex.sort((a, b) => b.value - a.value || 0);
    const [best, worst] = [simplex[0], simplex[n]];
    const isSmall = simplex.every(({ point }) => point.every((t, i) => Math.abs(t - best.point[i]) < size));
    if (isSmall || move === 150 * n || best.value === -Infinity) return best;
    const centre = start.map((_, i) => simplex.slice(0, n).reduce((sum, { point }) => sum + point[i], 0) / n);
    const towards = (from, to, share) => vertexAt(from.map((t, i) => t + share * (to[i] - t)));
    let next = towards(centre, worst.point, -1);
    if (next.value > best.value) {
      const expanded = towards(centre, worst.point, -2);
      if (expanded.value > next.value) next = expanded;
    } else if (next.value <= simplex[n - 1].value) next = towards(centre, worst.point, 0.5);
    if (next.value > worst.value) simplex[n] = next;
    else for (let i = 1; i <= n; i++) simplex[i] = towards(best.point, simplex[i].point, 0.5);
  }
}

/** The value of a parameter at a coordinate. */
function parameterAt({ low, high }, centre, t) {
  if (low < -1e4) return centre + Math.sinh(t);
  if (high > 1e4) return low + (centre - low || 1) * Math.exp(t);
  return low + (high - low) / (1 + ((high - centre) / (centre - low)) * Math.exp(-t));
}

/** The log likelihood of `{ data, intervals, weights }`, where the weights are those of the intervals. */
export function logLikelihoodOf(member, { data, intervals, weights }) {
  let sum = 0;
  for (const x of data) sum += member.logpdf(x);
  for (const [i, [a, b]] of intervals.entries()) sum += weights[i] * Math.log(member.probability(a, b));
  return sum;
}

/**
 * The local maxima that the profiles lead to, as `{ params, value, kind }`. The kind is "pole" where the density at a
 * datum grows without bound, "peak" where the likelihood falls in every direction, and "edge" otherwise.
 */
export function scanLikelihood({ Class, member, free, fixed }, sample) {
  const domains = free.map((name) => intervalOf(familyOf(Class).params[name]));
  const paramsAt = (point) => ({
    ...fixed,
    ...Object.fromEntries(free.map((name, i) => [name, parameterAt(domains[i], member.params[name], point[i])])),
  });
  const memberAt = (point) => new Class(paramsAt(point), { outsideSupport: "extend", domainError: "nan" });
  const f = (point) => {
    if (point.some((t) => Math.abs(t) > LAST_COORDINATE)) return -Infinity;
    try {
      const value = logLikelihoodOf(memberAt(point), sample);
      return Number.isFinite(value) ? value : -Infinity;
    } catch (error) {
      if (error instanceof ConvergenceError || error instanceof DomainError) return -Infinity;
      throw error;
    }
  };
  const profileAt = (index, t, from, size) => {
    const whole = (rest) => [...rest.slice(0, index), t, ...rest.slice(index)];
    const rest = from.filter((_, i) => i !== index);
    // The support may have moved off the data. A step in one of the other parameters then brings it back.
    const shifts = [0, 0.5, -0.5, 2, -2, 5, -5].flatMap((by) =>
      rest.map((_, i) => rest.map((u, j) => u + by * +(i === j))),
    );
    const start = shifts.find((point) => f(whole(point)) > -Infinity) ?? rest;
    const { point, value } = nelderMead((others) => f(whole(others)), start, 0.2, size);
    return { point: whole(point), value };
  };
  const kindOf = ({ point, value }) => {
    if (isPole(memberAt(point), member, sample.data)) return "pole";
    if (point.some((t) => Math.abs(t) > EDGE)) return "edge";
    const falls = (i, by) => profileAt(i, point[i] + by, point, 1e-7).value < value - 1e-6;
    return free.every((_, i) => falls(i, 0.05) && falls(i, -0.05)) ? "peak" : "edge";
  };

  const maxima = [];
  for (const index of free.keys()) {
    const origin = free.map(() => 0);
    const profile = [profileAt(index, 0, origin, 3e-3)];
    for (const t of GRID) {
      const [first, last] = [profile[0], profile.at(-1)];
      const top = Math.max(...profile.map(({ value }) => value));
      // A profile that has fallen this far does not come back, and costly laws are slowest out there.
      if (!(first.value < top - 20)) profile.unshift(profileAt(index, -t, first.point, 3e-3));
      if (!(last.value < top - 20)) profile.push(profileAt(index, t, last.point, 3e-3));
    }
    for (const [i, { point, value }] of profile.entries()) {
      if (value === -Infinity || profile[i - 1]?.value >= value || profile[i + 1]?.value > value) continue;
      const rough = nelderMead(f, point, 0.05, 1e-4);
      if (maxima.some((known) => Math.abs(known.value - rough.value) < 1e-5)) continue;
      // A simplex can collapse too early, so it is started afresh.
      const polished = nelderMead(f, nelderMead(f, rough.point, 0.01, 1e-8).point, 0.001, 1e-9);
      maxima.push({ params: paramsAt(polished.point), value: polished.value, kind: kindOf(polished) });
    }
  }
  return maxima;
}

/**
 * Whether the density at a datum is far above that of the member `drawnFrom`, or is climbing to an infinite end there.
 */
function isPole(member, drawnFrom, data) {
  if (member.pmf) return false;
  const width = drawnFrom.quantile(0.75) - drawnFrom.quantile(0.25);
  const [low, high] = member.support();
  const isSteepEnd = (x, end) => Math.abs(x - end) < 1e-4 * width && !Object.values(member.params).includes(end);
  return data.some((x) => member.pdf(x) * width > 1e3 || isSteepEnd(x, low) || isSteepEnd(x, high));
}
