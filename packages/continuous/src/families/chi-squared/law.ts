import { atLeast, type Problem } from "@dist/core";
import { GammaLaw } from "../gamma/law";

/** The gamma law with the shape df / 2 and the scale 2. It differs only in that its messages speak of df. */
export class ChiSquaredLaw extends GammaLaw {
  override mode(): number | Problem {
    return atLeast("df", 2 * this.shape, 2) ?? super.mode();
  }
}
