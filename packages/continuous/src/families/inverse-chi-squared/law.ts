import { above, type Problem } from "@dist/core";
import { InverseGammaLaw } from "../inverse-gamma/law";

/** The inverse gamma law with the shape df / 2. It differs only in that its messages speak of df. */
export class InverseChiSquaredLaw extends InverseGammaLaw {
  protected override needsShapeAbove(bound: number): Problem | undefined {
    return above("df", 2 * this.shape, 2 * bound);
  }
}
