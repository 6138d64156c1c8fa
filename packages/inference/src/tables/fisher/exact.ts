/**
 * The exact p-value of Fisher's test on an r × c table: the chance of all the tables with its margins that are no more
 * likely than it (Freeman and Halton, 1951).
 *
 * As in Mehta and Patel's (1983) network, tables are built column by column, and partial tables that leave the same row
 * totals share a node. Here the network is entered from both ends. Each node before the middle column lists the weights
 * of the ways to reach it, and each node after it lists those of the ways to finish. Across the middle column, a binary
 * search then adds up all the pairs that are light enough, so the cost is about the square root of the number of
 * tables. Every term is positive, and the sum is relative to the observed weight, so a tiny p-value keeps its digits.
 */
import { CompensatedSum, TIE_ALLOWANCE } from "@dist/special-functions/internal";
import { log1p, scaled, wide } from "@dist/special-functions/kernels";
import { type PValue, pValueOf, pValueOfScaled } from "../../shared/p-value";
import { Columns, type Visitor } from "./columns";
import { type Plan, STORING_COST } from "./plan";
import { Weights } from "./weights";

/** The row totals that some columns leave, and the weights of the ways to fill those columns. */
interface Node {
  readonly remaining: readonly number[];
  readonly weights: Weights;
}

class Network {
  readonly columns: Columns;
  private work = 0;
  /** For each column, the ways to fill it and all that follow, by the key of the row totals that remain for them. */
  private readonly endings: Map<number, Weights>[];

  constructor(private readonly plan: Plan) {
    this.columns = new Columns(plan.rows, plan.table.total);
    this.endings = [...plan.columns.map(() => new Map<number, Weights>()), new Map([[0, Weights.one()]])];
  }

  /** Whether the operations have run out. From then on the methods return early, and their results mean nothing. */
  readonly isOver = (): boolean => this.work > this.plan.limit;

  /**
   * The sum of the weights of the tables that are no heavier than e^level, allowing for ties, in units of that. It also
   * says whether those are all the tables.
   */
  sumUpTo(level: number): { sum: number; isAll: boolean } {
    const { middle } = this.plan;
    const allowance = log1p(TIE_ALLOWANCE);
    const sum = new CompensatedSum();
    let isAll = true;
    for (const { remaining, weights: before } of this.nodesBefore(middle)) {
      this.fill(middle, remaining, (columnLevel, factor, key, left) => {
        const after = this.endingsFrom(middle + 1, key, left);
        const few = before.levels.length < after.levels.length ? before : after;
        const many = few === before ? after : before;
        const room = level - columnLevel;
        sum.add(factor * few.sumOfPairsUpTo(many, room, allowance));
        isAll &&= before.top() + after.top() <= room + allowance;
        this.work += few.levels.length;
      });
    }
    return { sum: sum.value(), isAll };
  }

  private fill(column: number, remaining: readonly number[], visit: Visitor): void {
    this.columns.forEach(remaining, this.plan.columns[column], visit, this.isOver);
  }

  private store(list: Weights, from: Weights, level: number, factor: number): void {
    list.addAll(from, level, factor);
    this.work += STORING_COST * from.levels.length;
  }

  /** The nodes that the columns before `end` lead to. */
  private nodesBefore(end: number): Node[] {
    let nodes: Node[] = [{ remaining: this.plan.rows, weights: Weights.one() }];
    for (let column = 0; column < end; column++) {
      const next = new Map<number, Node>();
      for (const { remaining, weights } of nodes) {
        this.fill(column, remaining, (level, factor, key, left) => {
          const node = next.get(key) ?? { remaining: left.slice(), weights: new Weights() };
          if (node.weights.levels.length === 0) next.set(key, node);
          this.store(node.weights, weights, level, factor);
        });
      }
      if (this.isOver()) return [];
      nodes = [...next.values()];
      for (const { weights } of nodes) weights.close();
    }
    return nodes;
  }

  /** The weights of the ways to fill this column and all that follow. */
  private endingsFrom(column: number, key: number, remaining: readonly number[]): Weights {
    return this.endings[column].get(key) ?? this.listEndings(column, key, remaining);
  }

  private listEndings(column: number, key: number, remaining: readonly number[]): Weights {
    const endings = new Weights();
    this.fill(column, remaining, (level, factor, nextKey, left) => {
      this.store(endings, this.endingsFrom(column + 1, nextKey, left), level, factor);
    });
    if (this.isOver()) return new Weights();
    this.endings[column].set(key, endings.close());
    return endings;
  }
}

/** The exact p-value, or `undefined` if the plan's operations run out, or the number of tables overflows. */
export function exactPValue(plan: Plan): PValue | undefined {
  const { cells, columns, total } = plan.table;
  const network = new Network(plan);
  const observed = columns.map((column, j) => {
    const counts = cells.map((row) => row[j]).sort((a, b) => b - a);
    return network.columns.weight(column, counts);
  });
  const level = observed.reduce((sum, [columnLevel]) => sum + columnLevel, 0);
  const { sum, isAll } = network.sumUpTo(level);
  if (network.isOver() || !Number.isFinite(sum)) return undefined;
  if (isAll) return pValueOf(1);
  // The weights of all the tables add up to the multinomial coefficient of the row totals.
  const [totalLevel, totalFactor] = network.columns.weight(total, plan.rows);
  return pValueOfScaled(scaled(sum / totalFactor, wide(level - totalLevel)));
}
