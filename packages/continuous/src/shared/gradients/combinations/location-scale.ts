/** A member of a family that `locationScale` has widened follows the rules of `affine`, under its own names. */
import type { Layout } from "@dist/special-functions/internal";
import type { Rules } from "./rules";

/** The name of each partial in a layout. The elements of an array share its name, with their index. */
function namesOf(layout: Layout): string[] {
  return layout.flatMap(({ name, length = 1 }) => Array.from({ length }, (_, i) => `${name} ${i}`));
}

/** The rules in the layout of the member, from those of `affine`, whose part has the layout `inner`. */
export function locationScaleRules(rules: Rules, layout: Layout, inner: Layout): Rules {
  const innerNames = namesOf(inner);
  // The shift and the scale follow the part's own partials. The location is always the shift.
  const sources = namesOf(layout).map((name) => {
    if (name === "location 0") return innerNames.length;
    return innerNames.includes(name) ? innerNames.indexOf(name) : innerNames.length + 1;
  });
  const inTheta = (partials: readonly number[]): number[] => sources.map((source) => partials[source]);
  const atPoint = ([inX, ...rest]: readonly number[]): number[] => [inX, ...inTheta(rest)];
  const { atQuantile } = rules;
  return {
    score: (x) => atPoint(rules.score(x)),
    logTail: (x, upper) => atPoint(rules.logTail(x, upper)),
    atQuantile:
      atQuantile &&
      ((tail) => {
        const found = atQuantile(tail);
        return { ...found, dxdTheta: inTheta(found.dxdTheta) };
      }),
  };
}
