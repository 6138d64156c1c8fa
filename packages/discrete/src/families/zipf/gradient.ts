import { lawOf } from "@dist/core";
import { log } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Zipf, zipf } from "./index";
import { ZipfLaw } from "./law";

/** The gradient of `Zipf` in its exponent, which is the mean of log X less log k. */
export const zipfGradient: FamilyGradient<Zipf> = {
  family: zipf,
  score(d) {
    const law = lawOf(d);
    const meanLog = law instanceof ZipfLaw ? law.meanLog() : 0;
    return (k) => [meanLog - log(k)];
  },
};
