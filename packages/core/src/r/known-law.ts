import type { Problem } from "../domains";
import type { ContinuousLaw, Law } from "../law";
import type { Kind } from "./call";

/** A law's formula, apart from the law. */
type Formula = (this: Law, x: number, upper: boolean) => number;

/**
 * What the fast path needs of the last law that it met. Code that all families share takes 3 ns for each load from a
 * law, and a family's `reuse` gives the same law again and again.
 */
export class KnownLaw {
  law: Law | undefined = undefined;
  /** The ends of its support. A discrete law may since have moved the high one. */
  low = NaN;
  high = NaN;
  /** Its formula of one kind, and the one for logarithms. */
  formula: Formula = () => NaN;
  logFormula: Formula = () => NaN;

  constructor(private readonly kind: Kind) {}

  /** Whether this is a law and no problem. If so, it is now the known one. */
  accepts(law: Law | Problem): law is Law {
    return law === this.law || this.learn(law);
  }

  private learn(law: Law | Problem): boolean {
    if (typeof law !== "object") return false;
    const { kind } = this;
    this.law = law;
    this.low = law.low;
    this.high = law.high;
    if (kind === "density") this.keep(law.pdf, law.logpdf);
    else if (kind === "tail") this.keep(law.tail, law.logTail);
    else this.keep((law as ContinuousLaw).inverse, (law as ContinuousLaw).inverseLog);
    return true;
  }

  private keep(formula: Formula, logFormula: Formula): void {
    this.formula = formula;
    this.logFormula = logFormula;
  }
}
