import { atLeast, type Problem } from "@dist/core";
import { GammaLaw } from "../gamma/law";

export class ChiSquaredLaw extends GammaLaw {
  override mode(): number | Problem {
    return atLeast("df", 2 * this.shape, 2) ?? super.mode();
  }
}
