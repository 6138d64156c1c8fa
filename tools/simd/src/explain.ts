/** What `--explain` says of a formula. */
import { nest, nodesOf } from "./graph/nest";
import type { Traced } from "./trace";

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** One line on a formula's size, and the share of the sample rows that it answers. */
export function summary(name: string, { program, answered }: Traced): string {
  const nodes = nodesOf(nest(program));
  const loops = nodes.filter(({ loop }) => loop).length;
  const counts = `${nodes.length} operations, ${program.guards.length} guards${loops > 0 ? `, ${loops} loops` : ""}`;
  return `${name}: ${counts}; answers ${percent(answered)} of the sample rows`;
}

/** For each line of the source that has guards: how many, and the share of the sample rows that fail one. */
export function guardLines({ program, samples }: Traced): string[] {
  const places = [...new Set(program.guards.map(({ place }) => place))].map((place) => {
    const guards = program.guards.filter((guard) => guard.place === place);
    const share = new Set(guards.flatMap((guard) => samples.failing(guard))).size / samples.all.length;
    return {
      share,
      text: `${percent(share).padStart(6)} fail  ${place}${guards.length > 1 ? ` (${guards.length} guards)` : ""}`,
    };
  });
  return places.sort((a, b) => b.share - a.share).map(({ text }) => text);
}
