import { readdirSync } from "node:fs";
import { OURS } from "../contestants";
import { FAMILIES } from "../families";
import { OPERATIONS } from "../family";
import { formatTime } from "../format";
import { type InferenceRow, raceRow, type Timing } from "../inference/race";
import { geometricMean } from "../modes/mode";
import type { Section } from "./section";

const AREAS = new URL("../inference/areas/", import.meta.url);

/** `AREA=means npm run bench -- -m inference` runs the rows of one file. */
const files = readdirSync(AREAS).filter((file) => !process.env.AREA || file === `${process.env.AREA}.ts`);
const modules: { ROWS: InferenceRow[] }[] = await Promise.all(files.sort().map((file) => import(`${AREAS}${file}`)));

const formatRatio = (ratio: number): string => (Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : "–");

/** A peer's time, and the relative difference of its answer from ours. */
function peerCell(peer: Timing | undefined, { answer }: Timing): string {
  if (!peer) return "–";
  const difference = peer.answer === answer ? "0" : Math.abs(peer.answer / answer - 1).toExponential(0);
  return `${formatTime(peer.nanoseconds)} (${difference})`;
}

/** Tests from data, against the faster of R and SciPy. */
export const inferenceSection: Section = {
  name: "inference",
  title: "Tests from data: time, and the relative difference of each peer's answer from ours",
  tables({ families, operations, budget }) {
    // It belongs to no one distribution or function, so asking for some of them leaves it out.
    if (families.length < FAMILIES.length || operations.length < OPERATIONS.length) return [];
    const counted: number[] = [];
    const rows = modules
      .flatMap(({ ROWS }) => ROWS)
      .map((row) => {
        const [ours, ...peers] = raceRow(row, budget);
        const speedUp = Math.min(...peers.map((peer) => peer?.nanoseconds ?? Infinity)) / ours.nanoseconds;
        if (!row.isAside && speedUp < Infinity) counted.push(speedUp);
        const label = row.isAside ? `${row.label} (not in the mean)` : row.label;
        return [
          label,
          formatTime(ours.nanoseconds),
          ...peers.map((peer) => peerCell(peer, ours)),
          formatRatio(speedUp),
        ];
      });
    const mean = ["Geometric mean (target: 1×)", "", "", "", formatRatio(geometricMean(counted))];
    return [[["", OURS, "R", "SciPy", "Speed-up"], ...rows, mean]];
  },
};
