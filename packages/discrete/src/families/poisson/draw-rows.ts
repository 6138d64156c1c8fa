/** `PoissonLaw.sample` in stages, for rows that each have their own mean. */
import { type DrawLoop, exp, inStages } from "@dist/special-functions/internal";
import { addHat, clearHats, drawUnderHats, finishHats, type TrialsRows } from "../../shared/ratio-batch";
import { TABLED_COUNTS } from "../../shared/ratio-tables";
import { keptWith, MAX_INVERTED, PoissonLaw, SMALL_MEAN } from "./law";

const law = /* @__PURE__ */ new PoissonLaw(1);

/** The rows whose means are below `SMALL_MEAN`, and the others. */
const SMALL_ROWS = /* @__PURE__ */ new Int32Array(256);
const LARGE_ROWS = /* @__PURE__ */ new Int32Array(256);
/** For each small row: its mean, what is left of its uniform, and the next mass to take from that. */
const MEANS = /* @__PURE__ */ new Float64Array(256);
const LEFT = /* @__PURE__ */ new Float64Array(256);
const MASSES = /* @__PURE__ */ new Float64Array(256);
let smallCount = 0;

/** Each row is written to both lists and kept in one, because a branch on its mean would often be mispredicted. */
const sortRows: DrawLoop = (_x, [means], from, to) => {
  let small = 0;
  for (let i = from; i < to; i++) {
    SMALL_ROWS[small] = LARGE_ROWS[i - from - small] = i;
    small += +(means[i] < SMALL_MEAN);
  }
  smallCount = small;
};

const fitHats: DrawLoop = (_x, [means], from, to) => {
  clearHats();
  for (let j = 0; j < to - from - smallCount; j++) addHat(LARGE_ROWS[j], law.moveTo(means[LARGE_ROWS[j]]));
};

const rows: TrialsRows = {
  lawAt: ([means], i) => law.moveTo(means[i]),
  invert(x, [means], i, source) {
    x[i] = law.moveTo(means[i]).invertSmall(x[i], source);
  },
};

const draw: DrawLoop = (...batch) => drawUnderHats(rows, ...batch);

const startInversions: DrawLoop = (x, [means]) => {
  let kept = 0;
  for (let j = 0; j < smallCount; j++) {
    const row = SMALL_ROWS[j];
    // Anything but a uniform is a draw already.
    if (!(x[row] > 0 && x[row] < 1)) continue;
    SMALL_ROWS[kept] = row;
    MEANS[kept] = means[row];
    MASSES[kept] = exp(-means[row]);
    LEFT[kept++] = x[row];
  }
  smallCount = kept;
};

/**
 * `invertSmall` for all the small rows at once, a count at a time, dropping each row from the list as it finishes. That
 * takes 12 ns a row, where a loop for each row takes 27 because its end cannot be predicted.
 */
const invertUniforms: DrawLoop = (x) => {
  for (let k = 0, count = smallCount; count > 0 && k < MAX_INVERTED; k++) {
    let kept = 0;
    for (let j = 0; j < count; j++) {
      const row = SMALL_ROWS[j];
      const mean = MEANS[j];
      const mass = MASSES[j];
      const left = LEFT[j] - mass;
      x[row] = k;
      SMALL_ROWS[kept] = row;
      MEANS[kept] = mean;
      MASSES[kept] = mass * (mean / (k + 1));
      LEFT[kept] = left;
      kept += +(left > 0);
    }
    count = kept;
  }
};

/** For a column of means. */
export const drawRows: DrawLoop = /* @__PURE__ */ inStages({
  stages: [sortRows, fitHats, finishHats, draw, startInversions, invertUniforms],
  suits([means], from, to) {
    for (let i = from; i < to; i++) if (!(means[i] > 0 && means[i] < TABLED_COUNTS)) return false;
    return true;
  },
  otherwise(x, [means], from, to, source) {
    for (let i = from; i < to; i++) x[i] = keptWith(means[i]).sample(source);
  },
});
