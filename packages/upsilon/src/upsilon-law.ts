import type { RandomSource } from "@dist/core";
import { addWide, carry, GammaSampler, sampleNormal } from "@dist/special-functions/kernels";
import { upsilonCumulants } from "./cumulants";
import { Inversion } from "./exact/inversion";
import { findMode, integrateEntropy } from "./exact/summaries";
import type { Sum } from "./exact/tilt";
import { EdgeworthSeries, GramCharlierSeries } from "./expansions/series";
import { CumulantLaw, type Formulas } from "./law";
import type { ChosenMethod } from "./method";
import { isConstant, type Term } from "./terms";

function gatherConstants(terms: readonly Term[]): Sum {
  let shift = 0;
  let shiftLow = 0;
  for (const { t } of terms.filter(isConstant)) {
    shift = addWide(shift, shiftLow, t, 0);
    shiftLow = carry.low;
  }
  return { terms: terms.filter((term) => !isConstant(term)), shift, shiftLow };
}

/** The law of Z + Σ terms. The method decides the formulas; summaries and draws are always exact. */
export class UpsilonLaw extends CumulantLaw {
  readonly fitTolerance: number | undefined;
  private readonly sum: Sum;
  private samplers: GammaSampler[] | undefined;

  constructor(
    private readonly terms: readonly Term[],
    private readonly chosen: ChosenMethod,
  ) {
    super();
    this.sum = gatherConstants(terms);
    // A clamped series has corners, which no polynomial should be fitted to.
    this.fitTolerance = chosen.method === "exact" ? 24 : undefined;
  }

  cumulants(order: number): Float64Array {
    return upsilonCumulants(this.terms, order);
  }

  sample(source: RandomSource): number {
    const { terms, shift } = this.sum;
    this.samplers ??= terms.map(({ df }) => new GammaSampler(df / 2));
    let x = sampleNormal(source);
    for (let i = 0; i < terms.length; i++) x += terms[i].t * Math.sqrt(this.samplers[i].draw(source, 2 / terms[i].df));
    return x + shift;
  }

  override mode(): number {
    return this.sum.terms.length === 0 ? this.sum.shift : findMode(new Inversion(this.sum));
  }

  override entropy(): number {
    // The entropy is the same wherever the distribution lies, and doubles are densest at 0.
    return integrateEntropy(new Inversion({ ...this.sum, shift: this.sum.shift - this.mean() }));
  }

  protected prepare(): Formulas {
    const { method, orderMax = 2 } = this.chosen;
    if (method === "gram-charlier") return new GramCharlierSeries(this.cumulants(orderMax));
    if (method === "edgeworth") return new EdgeworthSeries(this.cumulants(orderMax));
    // Two cumulants describe a normal distribution exactly.
    const { terms, shift, shiftLow } = this.sum;
    return terms.length === 0 && shiftLow === 0 ? new EdgeworthSeries([shift, 1]) : new Inversion(this.sum);
  }
}
