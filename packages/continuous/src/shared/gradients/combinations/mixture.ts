/**
 * The chain rule for a mixture. Its density or tail is q = Σ wᵢ qᵢ / Σ wᵢ, where the weights add up to 1. So the partials
 * of log q in a component's parameters are that component's own, times its share wᵢ qᵢ / q, and the partial in wᵢ is
 * qᵢ / q - 1.
 */
import { type Scaled, scaled, Tail } from "@dist/special-functions/kernels";
import { type Part, weighted } from "./part";
import type { Rules } from "./rules";

const isInfinite = (size: Scaled): boolean => size.log().high === Infinity;

/** qᵢ / q for each component. At a pole, the components that are infinite count as equal. */
function ratiosOf(sizes: readonly Scaled[], weights: readonly number[]): number[] {
  const hasPole = sizes.some((size, i) => weights[i] > 0 && isInfinite(size));
  const finite = hasPole ? sizes.map((size) => scaled(+isInfinite(size))) : sizes;
  const total = finite.reduce((sum, size, i) => (weights[i] > 0 ? sum.plus(size.times(weights[i])) : sum), scaled(0));
  return finite.map((size) => (size.isZero() ? 0 : size.over(total).value()));
}

/** qᵢ / q - 1 for each component. A heavy one's ratio is near 1, so its differences from the others are summed instead. */
function partialsInWeights(ratios: readonly number[], weights: readonly number[]): number[] {
  return ratios.map((ratio, j) =>
    weights[j] > 0.5 ? ratios.reduce((sum, other, i) => sum + weighted(weights[i], ratio - other), 0) : ratio - 1,
  );
}

/** The rules for the partials in the parameters of each component, and then in the weights. */
export function mixtureRules(parts: readonly Part[], weights: readonly number[]): Rules {
  /** The partial in x and those in the components' parameters. A component without a share is not asked. */
  const inComponents = (ratios: readonly number[], partialsOf: (part: Part) => readonly number[]): number[] => {
    const all = [0];
    parts.forEach((part, i) => {
      const share = weighted(weights[i], ratios[i]);
      const partials = share > 0 ? partialsOf(part) : [0];
      all[0] += weighted(share, partials[0]);
      for (let k = 1; k <= part.count; k++) all.push(weighted(share, partials[k]));
    });
    return all;
  };

  /** The components with some weight whose support reaches the mixture's end, as 1, and the others as 0. */
  const reachingEnd = (upper: boolean): Scaled[] => {
    const ends = parts.map((part, i) => (weights[i] === 0 ? -Infinity : upper ? part.high : -part.low));
    const farthest = ends.reduce((most, end) => Math.max(most, end));
    return ends.map((end) => scaled(+(end === farthest)));
  };

  /** The densities at x. Where all are 0, x is an end of the support, and those that end there stand in for them. */
  const densitiesAt = (x: number): Scaled[] => {
    const densities = parts.map((part) => part.density(x));
    if (densities.some((density, i) => weights[i] > 0 && !density.isZero())) return densities;
    return parts.map((part, i) => scaled(+(weights[i] > 0 && (x === part.low || x === part.high))));
  };

  return {
    score(x) {
      const ratios = ratiosOf(densitiesAt(x), weights);
      return [...inComponents(ratios, (part) => part.score(x)), ...partialsInWeights(ratios, weights)];
    },
    logTail(x, upper) {
      const tails = parts.map((part) => part.smallerTail(x));
      const ratiosOn = (side: boolean): number[] =>
        ratiosOf(
          tails.map((tail) => tail.on(side)),
          weights,
        );
      const ratios = ratiosOn(upper);
      // Tails that are near 1 would cancel, but their differences are those of the other tails with the sign changed.
      const other = tails.reduce((sum, tail, i) => sum + weights[i] * tail.value(!upper), 0);
      const inWeights =
        other < 0.5
          ? partialsInWeights(ratiosOn(!upper), weights).map((partial) => weighted(-other / (1 - other), partial))
          : partialsInWeights(ratios, weights);
      return [...inComponents(ratios, (part) => part.logTail(x, upper)), ...inWeights];
    },
    endGradient(upper) {
      const end = new Tail(upper, scaled(0));
      const partials = inComponents(ratiosOf(reachingEnd(upper), weights), (part) => [
        0,
        ...part.atQuantile(end).dxdTheta,
      ]);
      return [...partials.slice(1), ...weights.map(() => 0)];
    },
  };
}
