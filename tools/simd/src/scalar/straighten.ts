/**
 * Removes the short branches that are a coin toss, such as the one on the sign of z. A mispredicted branch late in a
 * formula keeps the processor from overlapping one call with the next, which costs more than computing both sides.
 */
import { Node, type Side } from "../graph/graph";
import type { Item } from "../graph/nest";
import type { Samples } from "../graph/samples";

/** A branch goes if its rarer side has at least this share of the rows, and both sides together are at most this long. */
const UNPREDICTABLE = 0.15;
const MAX_LENGTH = 90;

/** The items, with both sides of each such branch in line, and then its selects. */
export function straighten(items: readonly Item[], samples: Samples, path: readonly Side[] = []): Item[] {
  return items.flatMap((item): Item[] => {
    if (item instanceof Node) return [item];
    const [ifYes, ifNo] = [true, false].map((outcome) => [...path, { truth: item.truth, outcome }]);
    const [yes, no] = [straighten(item.yes, samples, ifYes), straighten(item.no, samples, ifNo)];
    const share = samples.taking(ifYes).length / samples.taking(path).length;
    const both = [...yes, ...no];
    const isShort = both.length <= MAX_LENGTH && both.every((each) => each instanceof Node);
    return isShort && Math.min(share, 1 - share) >= UNPREDICTABLE ? [...both, ...item.selects] : [{ ...item, yes, no }];
  });
}
