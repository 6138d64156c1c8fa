import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { Gamma } from "@dist/continuous";
import { createRng, type RngState, restoreRng } from "@dist/core";
import { Poisson } from "@dist/discrete";

const WORKERS = 4;
const YEARS_EACH = 100_000;
const RESERVE = 40;

/** In how many simulated years a Poisson number of gamma-sized claims adds up to more than the reserve. */
function countBadYears(state: RngState): number {
  const rng = restoreRng(state);
  const claims = new Poisson({ mean: 3 });
  const size = new Gamma({ shape: 2, scale: 2 });
  let bad = 0;
  for (let year = 0; year < YEARS_EACH; year++) {
    let total = 0;
    for (let left = claims.sample(rng); left > 0; left--) total += size.sample(rng);
    if (total > RESERVE) bad++;
  }
  return bad;
}

/** The sum of k claims is gamma with shape 2k, so the true chance is a short series. */
function exactChance(): number {
  const claims = new Poisson({ mean: 3 });
  let chance = 0;
  for (let k = 1; k <= 60; k++) chance += claims.pmf(k) * new Gamma({ shape: 2 * k, scale: 2 }).sf(RESERVE);
  return chance;
}

async function countInWorker(state: RngState): Promise<number> {
  // Node 20 cannot start a worker on TypeScript, so this goes through tsx. Compiled code needs only the file's URL.
  const self = JSON.stringify(import.meta.url);
  const start = `import(${JSON.stringify(import.meta.resolve("tsx/esm/api"))}).then((tsx) => tsx.tsImport(${self}, ${self}))`;
  const [count] = await once(new Worker(start, { eval: true, workerData: state }), "message");
  return count;
}

if (isMainThread) {
  // One seed, one independent stream for each worker. A state is plain JSON, so it can be sent.
  const states = createRng(2026)
    .split(WORKERS)
    .map((stream) => stream.toJSON());
  const counts = await Promise.all(states.map(countInWorker));
  const years = WORKERS * YEARS_EACH;
  const chance = counts.reduce((sum, count) => sum + count) / years;
  const error = Math.sqrt((chance * (1 - chance)) / years);
  const isRepeated = states.every((state, i) => countBadYears(state) === counts[i]);

  console.log(
    `What chance of passing ${RESERVE} do ${WORKERS} worker threads find, in ${years.toLocaleString("en")} such years?`,
  );
  console.log(`  ${chance.toFixed(5)} ± ${error.toFixed(5)}, against an exact ${exactChance().toFixed(5)}.`);
  console.log(
    `  They count ${counts.join(", ")}. The same streams on one thread give ${isRepeated ? "the same" : "OTHER"} counts.`,
  );
} else {
  parentPort?.postMessage(countBadYears(workerData));
}
