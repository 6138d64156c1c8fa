/**
 * The pieces into which the interval of Zolotarev's function is cut. They are measured in t = log(before / after), the
 * log odds of an angle's place, in which the powers that g follows near both ends become exponentials. A panel keeps its
 * halves and its nodes, since neither depends on z: after the first few points, a node costs one exponential.
 */
import { expm1, log1p, type Wide, wide } from "@dist/special-functions/kernels";
import type { Angle, Kernel } from "./kernel";
import { NODES, WEIGHTS } from "./quadrature.generated";

/** The span in t of the two panels next to the centre. Those beyond double in span, up to the ends. */
const FIRST_SPAN = 4;

/** The nodes of Gauss's rule on a panel. */
export interface Nodes {
  /** The length of angle that each stands for. */
  readonly weights: readonly number[];
  /** g at each over g at the start of the panel, less 1. */
  readonly growths: readonly number[];
}

/** Two neighbouring panels, in the order of rising g. */
export interface Halves {
  readonly first: Panel;
  readonly second: Panel;
  /** The angle between them. */
  readonly cut: Angle;
  /** How far log g rises from the centre of the whole interval to the cut. */
  readonly height: Wide;
}

/** The angles between two others, all on one side of the centre. */
export class Panel {
  /** Its length as an angle. */
  readonly length: number;
  /** Its length in t, which is infinite if it reaches an end of the interval. */
  readonly span: number;
  /** How far log g rises across it. */
  readonly rise: number;
  /** The distances of its outer end from the nearer and the farther end of the interval. */
  private readonly near: Wide;
  private readonly far: Wide;
  private foundHalves: Halves | undefined = undefined;
  private roughNodes: Nodes | undefined = undefined;
  private preciseNodes: Nodes | undefined = undefined;

  /** `start` or `end` is left out where it is an end of the interval, at which g is 0 or infinite. */
  constructor(
    private readonly kernel: Kernel,
    private readonly centre: Angle,
    readonly start: Angle | undefined,
    readonly end: Angle | undefined,
    private readonly isInFirstHalf: boolean,
  ) {
    const inner = (isInFirstHalf ? end : start) as Angle;
    const innerNear = isInFirstHalf ? inner.before : inner.after;
    const innerFar = isInFirstHalf ? inner.after : inner.before;
    this.near = (isInFirstHalf ? start?.before : end?.after) ?? wide(0);
    this.far = (isInFirstHalf ? start?.after : end?.before) ?? kernel.width;
    this.length = innerNear.minus(this.near).high;
    this.span = log1p((this.length / this.near.high) * (kernel.width.high / innerFar.high));
    this.rise = start && end ? kernel.rise(start, end).high : Infinity;
  }

  /** Whether it has been cut already. */
  get hasHalves(): boolean {
    return this.foundHalves !== undefined;
  }

  /** Its two parts. */
  halves(): Halves {
    if (this.foundHalves) return this.foundHalves;
    const { kernel, centre, isInFirstHalf } = this;
    const cut = this.angleAt(this.span < Infinity ? this.shiftAt(this.span / 2) : this.shiftTowardsEnd());
    this.foundHalves = {
      first: new Panel(kernel, centre, this.start, cut, isInFirstHalf),
      second: new Panel(kernel, centre, cut, this.end, isInFirstHalf),
      cut,
      height: kernel.rise(centre, cut),
    };
    return this.foundHalves;
  }

  /** The nodes of a panel whose span is finite, from the kernel's wide formulas or from its rough ones. */
  nodes(isPrecise: boolean): Nodes {
    if (isPrecise) this.preciseNodes ??= this.findNodes(true);
    else this.roughNodes ??= this.findNodes(false);
    return (isPrecise ? this.preciseNodes : this.roughNodes) as Nodes;
  }

  private findNodes(isPrecise: boolean): Nodes {
    const { kernel, isInFirstHalf, span } = this;
    const start = this.start as Angle;
    const weights = new Array<number>(NODES.length);
    const growths = new Array<number>(NODES.length);
    for (let i = 0; i < NODES.length; i++) {
      const shift = this.shiftAt(span * NODES[i]);
      const near = this.near.high + (shift + this.near.low);
      const far = this.far.high - (shift - this.far.low);
      growths[i] = isPrecise
        ? expm1(kernel.rise(start, this.angleAt(shift)).high)
        : kernel.roughGrowth(start, isInFirstHalf ? near : far, isInFirstHalf ? far : near) - 1;
      weights[i] = WEIGHTS[i] * span * near * (far / kernel.width.high);
    }
    return { weights, growths };
  }

  /** How far the angle moves from the outer end when t moves inwards by `step`. */
  private shiftAt(step: number): number {
    const growth = this.near.high * expm1(step);
    return (this.far.high * growth) / (this.kernel.width.high + growth);
  }

  /** Where a panel that reaches an end of the interval is cut: at twice the t of its inner end. */
  private shiftTowardsEnd(): number {
    const width = this.kernel.width.high;
    const odds = this.length / (width - this.length);
    const next = odds > 0.5 ? 1 + expm1(-FIRST_SPAN) : odds * odds;
    return (width * next) / (1 + next);
  }

  private angleAt(shift: number): Angle {
    const near = this.near.plus(shift);
    const far = this.far.minus(shift);
    return this.isInFirstHalf ? this.kernel.angle(near, far) : this.kernel.angle(far, near);
  }
}

/** The two halves of a kernel's interval. */
export function firstPanels(kernel: Kernel): Halves {
  const half = kernel.width.times(0.5);
  const cut = kernel.angle(half, half);
  const first = new Panel(kernel, cut, kernel.lightEnd, cut, true);
  return { first, second: new Panel(kernel, cut, cut, undefined, false), cut, height: wide(0) };
}
