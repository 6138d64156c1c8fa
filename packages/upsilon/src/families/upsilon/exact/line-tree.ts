/**
 * Chooses and caches the lines of integration for the upper half of an upsilon law. A line is accurate for the points
 * within about a standard deviation of its tilted mean. So the tilts are cut into cells, each twice as long as the
 * last, and a cell is halved until its middle line can serve all of it.
 */
import { ConvergenceError } from "@dist/core";
import { evaluateFarTail, FAR_TILT, farPoint } from "./far-tail";
import { Line, type UpperTail } from "./line";
import { Tilt, type UpsilonSum } from "./tilt";

/** The points between the means of two tilts. A wide cell is halved, and a narrow one has a line at its middle. */
interface Cell {
  readonly low: Tilt;
  readonly high: Tilt;
  halves: readonly [Cell, Cell] | undefined;
  line: Line | undefined;
}

/** A narrow cell spans this many standard deviations, so that the terms cancel by e^(1/2) at most. */
const CELL_WIDTH = 2;
const MAX_DEPTH = 64;

/** Beyond this normal deviate, tail and density are below the smallest double. */
const UNDERFLOW_DEVIATE = 39;

/** Everything is dropped once the cells and lines hold this many doubles: 8 MB. */
const CACHE_DOUBLES = 1048576;
const DOUBLES_PER_CELL = 64;

const cellOf = (low: Tilt, high: Tilt): Cell => ({ low, high, halves: undefined, line: undefined });
const middleOf = ({ low, high }: Cell): number => (low.c + high.c) / 2;

/**
 * The lines from the mean outwards. Which line serves a point depends on that point alone, so the cache changes no
 * result.
 */
export class LineTree {
  readonly untilted: Tilt;
  private readonly octaves: Cell[] = [];
  private held = 0;

  constructor(private readonly sum: UpsilonSum) {
    this.untilted = new Tilt(sum, 0);
  }

  /** The upper tail and the density at x. */
  evaluate(x: number): UpperTail {
    const cell = this.find(x, false, Infinity);
    return cell ? this.lineOf(cell).evaluate(x) : evaluateFarTail(this.sum, x);
  }

  /** Whether the tail and the density at x are surely below the smallest double. No line is prepared to find out. */
  underflowsAt(x: number): boolean {
    return x > this.untilted.mean + UNDERFLOW_DEVIATE && !this.find(x, false, UNDERFLOW_DEVIATE);
  }

  /** The derivative of the log density, for an x that is not in the far tail. */
  logSlope(x: number): number {
    return this.lineOf(this.find(x, false, Infinity) as Cell).logSlope(x);
  }

  /** A point whose tail is roughly that of a normal deviate. */
  guess(deviate: number): number {
    const cell = this.find(deviate, true, Infinity);
    if (!cell) return farPoint(this.sum, deviate);
    const { low, high } = cell;
    return low.mean + (high.mean - low.mean) * ((deviate - low.deviate) / (high.deviate - low.deviate));
  }

  /** The narrow cell that holds a point or a deviate; none in the far tail, or beyond `maxDeviate`. */
  private find(value: number, isDeviate: boolean, maxDeviate: number): Cell | undefined {
    if (this.held > CACHE_DOUBLES) this.held = this.octaves.length = 0;
    let cell = this.octave(0);
    for (let index = 1; value > (isDeviate ? cell.high.deviate : cell.high.mean); index++) {
      if (cell.high.c >= FAR_TILT || cell.high.deviate > maxDeviate) return undefined;
      cell = this.octave(index);
    }
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      if ((cell.high.c - cell.low.c) * (cell.high.mean - cell.low.mean) <= CELL_WIDTH * CELL_WIDTH) return cell;
      const halves = cell.halves ?? this.halve(cell);
      const middle = halves[0].high;
      cell = halves[+(value > (isDeviate ? middle.deviate : middle.mean))];
    }
    throw new ConvergenceError(`no line of integration serves ${value}`);
  }

  private octave(index: number): Cell {
    if (index === this.octaves.length) {
      const low = index === 0 ? this.untilted : this.octaves[index - 1].high;
      const c = index === 0 ? (0.9 * CELL_WIDTH) / Math.sqrt(low.variance) : 2 * low.c;
      this.octaves.push(cellOf(low, new Tilt(this.sum, c)));
    }
    return this.octaves[index];
  }

  private halve(cell: Cell): readonly [Cell, Cell] {
    const middle = new Tilt(this.sum, middleOf(cell));
    this.held += 2 * DOUBLES_PER_CELL;
    cell.halves = [cellOf(cell.low, middle), cellOf(middle, cell.high)];
    return cell.halves;
  }

  private lineOf(cell: Cell): Line {
    if (!cell.line) {
      cell.line = new Line(this.sum, middleOf(cell), cell.low.mean, cell.high.mean);
      this.held += cell.line.nodes.length + DOUBLES_PER_CELL;
    }
    return cell.line;
  }
}
