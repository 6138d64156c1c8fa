import { above, type Problem } from "@dist/core";
import { InverseGammaLaw } from "../inverse-gamma/law";

export class InverseChiSquaredLaw extends InverseGammaLaw {
  protected override needsShapeAbove(bound: number): Problem | undefined {
    return above("df", 2 * this.shape, 2 * bound);
  }
}
