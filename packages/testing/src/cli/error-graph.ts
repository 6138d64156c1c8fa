import type { Case } from "./score";

const MOST_POINTS = 4000;

/** A graph of the errors. Of a long table it keeps the worst in each run of results, so no peak is lost. */
export class ErrorGraph {
  /** The error and then the inputs. A whole case would keep its piece of the file in memory. */
  private points: number[][] = [];
  private run = 1;
  private count = 0;

  add({ error, inputs }: Case): void {
    if (this.count === MOST_POINTS * this.run) {
      const worse = (a: number[], b: number[]): number[] => (a[0] >= b[0] ? a : b);
      this.points = this.points.flatMap((point, i, all) => (i % 2 === 0 ? [worse(point, all[i + 1])] : []));
      this.run *= 2;
    }
    const slot = Math.floor(this.count++ / this.run);
    if (slot === this.points.length || error > this.points[slot][0]) this.points[slot] = [error, ...inputs];
  }

  /** The SVG document, with the input that has the most values along the axis. */
  async draw(name: string, inputNames: string[], logX: boolean | undefined): Promise<string> {
    const { plotMeasured } = await import("../graphs/tables");
    const counts = inputNames.map((_, i) => new Set(this.points.map((point) => point[i + 1])).size);
    const input = counts.indexOf(Math.max(...counts));
    const points = this.points.map((point) => [point[input + 1], point[0] / Number.EPSILON]);
    const title = `Errors of ${name}${this.run > 1 ? `: the worst of every ${this.run}` : ""}`;
    return plotMeasured([{ name, points }], { title, x: { label: inputNames[input], scale: logX ? "log" : "linear" } });
  }
}
