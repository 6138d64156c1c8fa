/** `BinomialLaw.sample` in stages, for rows that each have their own trials and chance. */
import { type DrawLoop, inStages } from "@dist/special-functions/internal";
import { addHat, clearHats, drawUnderHats, finishHats, type TrialsRows } from "../../shared/ratio-batch";
import { TABLED_COUNTS } from "../../shared/ratio-tables";
import { BinomialLaw, keptWith } from "./law";

const law = /* @__PURE__ */ new BinomialLaw(1, 0.5);

const fitHats: DrawLoop = (_x, [n, p], from, to) => {
  clearHats();
  for (let i = from; i < to; i++) addHat(i, law.moveTo(n[i], p[i]));
};

const rows: TrialsRows = { lawAt: ([n, p], i) => law.moveTo(n[i], p[i]) };

const draw: DrawLoop = (...batch) => drawUnderHats(rows, ...batch);

/** For columns of trials and of chances. */
export const drawRows: DrawLoop = /* @__PURE__ */ inStages({
  stages: [fitHats, finishHats, draw],
  suits([n, p], from, to) {
    for (let i = from; i < to; i++) if (!(n[i] > 0 && n[i] < TABLED_COUNTS && p[i] > 0 && p[i] < 1)) return false;
    return true;
  },
  otherwise(x, [n, p], from, to, source) {
    for (let i = from; i < to; i++) x[i] = keptWith(n[i], p[i]).sample(source);
  },
});
