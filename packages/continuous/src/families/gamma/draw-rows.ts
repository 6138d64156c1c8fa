/** `GammaSampler.draw` in stages, for rows that each have their own shape and scale. */
import {
  acceptsGammaTry,
  brokenSource,
  type DrawLoop,
  gammaCentre,
  gammaOfTry,
  gammaSpread,
  inStages,
  log,
  MAX_TRIES,
  MIN_NORMAL,
  sampleNormal,
  scaledExp,
} from "@dist/special-functions/internal";
import { keptWith } from "./rate-or-scale";

const SCALES = /* @__PURE__ */ new Float64Array(256);
/** The rows whose shapes are below 1, and for each its uniform, which becomes the logarithm of its boost. */
const BOOSTED_ROWS = /* @__PURE__ */ new Int32Array(256);
const BOOSTS = /* @__PURE__ */ new Float64Array(256);
let boostCount = 0;

const findScales: DrawLoop = (_x, [, rate, scale], from, to) => {
  if (rate) for (let i = from; i < to; i++) SCALES[i - from] = 1 / rate[i];
  else if (scale) for (let i = from; i < to; i++) SCALES[i - from] = scale[i];
  else SCALES.fill(1, 0, to - from);
};

const drawBases: DrawLoop = (x, [shape], from, to, source) => {
  boostCount = 0;
  for (let i = from, tries = 0; i < to; ) {
    if (tries++ === MAX_TRIES) throw brokenSource();
    const centre = gammaCentre(shape[i]);
    const t = gammaSpread(centre) * sampleNormal(source);
    if (t <= -1 || !acceptsGammaTry(centre, t, source.uniform())) continue;
    if (shape[i] < 1) {
      BOOSTED_ROWS[boostCount] = i;
      BOOSTS[boostCount++] = source.uniform();
    }
    x[i++] = gammaOfTry(centre, t);
    tries = 0;
  }
};

const findLogBoosts: DrawLoop = (_x, [shape]) => {
  for (let j = 0; j < boostCount; j++) BOOSTS[j] = log(BOOSTS[j]) / shape[BOOSTED_ROWS[j]];
};

const applyScales: DrawLoop = (x, _columns, from, to) => {
  for (let j = 0; j < boostCount; j++) {
    const slot = BOOSTED_ROWS[j] - from;
    SCALES[slot] = scaledExp(SCALES[slot], BOOSTS[j], 0);
  }
  for (let i = from; i < to; i++) x[i] *= SCALES[i - from];
};

/** For columns of shapes, and of rates or scales. */
export const drawRows: DrawLoop = /* @__PURE__ */ inStages({
  stages: [findScales, drawBases, findLogBoosts, applyScales],
  suits([, rate, scale], from, to) {
    if (rate === undefined) return true;
    // A subnormal rate may have no reciprocal, and a rate beside a scale is an error.
    for (let i = from; i < to; i++) if (rate[i] < MIN_NORMAL) return false;
    return scale === undefined;
  },
  otherwise(x, [shape, rate, scale], from, to, source) {
    for (let i = from; i < to; i++) x[i] = keptWith(shape[i], rate?.[i], scale?.[i]).sample(source);
  },
});
