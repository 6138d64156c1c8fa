import { OURS } from "../contestants";
import { FAMILIES } from "../families";
import { OPERATIONS } from "../family";
import { formatTime } from "../format";
import { raceRow } from "../inference/race";
import { BOXES, type Box, boxRow, bulkRows, cdfRows } from "../multivariate/rows";
import type { Section } from "./section";

const PEERS = ["mvtnorm", "SciPy"];

function bulkTable(budget: number): string[][] {
  const rows = bulkRows().map((row) => {
    const [ours, ...peers] = raceRow(row, budget);
    const fastest = Math.min(...peers.map((peer) => peer?.nanoseconds ?? Infinity));
    const times = [ours, ...peers].map((timing) => (timing ? formatTime(timing.nanoseconds) : "–"));
    return [row.label, ...times, fastest < Infinity ? `${(fastest / ours.nanoseconds).toFixed(2)}×` : "–"];
  });
  return [["In bulk", OURS, ...PEERS, "Speed-up"], ...rows];
}

function cdfTable(budget: number): string[][] {
  const rows = cdfRows();
  const times = rows.map((row) => raceRow(row, budget)[0].nanoseconds / row.calls);
  const cells = rows.map(({ label }, i) => [label, formatTime(times[i]), `${(times[i] / times[0]).toFixed(0)}×`]);
  return [["One normal cdf", OURS, "Against one variable (target: at most 200×)"], ...cells];
}

/** Each contestant is asked for a relative error of 1e-3, and shows what it reached. A peer stops at a million points. */
function boxCells(box: Box, budget: number): string[] {
  const { row, truth } = boxRow(box);
  const cells = raceRow(row, budget).map((timing) =>
    timing ? `${formatTime(timing.nanoseconds)} (${Math.abs(timing.answer / truth - 1).toExponential(0)})` : "–",
  );
  return [row.label, ...cells];
}

/** Several variables, against R's mvtnorm and SciPy. */
export const multivariateSection: Section = {
  name: "multivariate",
  title: "Several variables: draws, densities and boxes",
  tables({ families, operations, budget }) {
    // It belongs to no one distribution or function, so asking for some of them leaves it out.
    if (families.length < FAMILIES.length || operations.length < OPERATIONS.length) return [];
    const header = ["A box in 20 variables, to 1e-3: time (error reached)", OURS, ...PEERS];
    return [bulkTable(budget), cdfTable(budget), [header, ...BOXES.map((box) => boxCells(box, budget))]];
  },
};
