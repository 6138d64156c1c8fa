/**
 * Writes one stage as a loop over pairs of rows. `$at` is the pair's byte offset within its region, and `$first` and
 * `$second` are those of its rows within the chunk. In a packed region they come from the region's list.
 */
import { type Loop, MAX_PASSES, type Node, SCRATCH_LENGTH } from "../graph/graph";
import { constant, gather, instruction, offsetsOf, TWICE } from "./instructions";
import { ANSWERS_AT, BLOCK_BYTES, type Memory, type Slot } from "./memory";
import { inputsOf, type Region, type Stage } from "./schedule";

const AT = "(local.get $at)";
const ROWS = ["(local.get $first)", "(local.get $second)"];

const plus = (a: string, b: string): string => `(i32.add ${a} ${b})`;
const number = (value: number): string => `(i32.const ${value})`;

/** The nodes that these read, once for each time that their instruction does. */
function usesOf(nodes: readonly Node[]): Node[] {
  return nodes.flatMap(({ op, args, loop }) => {
    // What a loop or a scratch array reads is always held in a local.
    if (loop) return [...args, ...args, loop.condition, ...loop.next, ...loop.onward, ...usesOf(loop.body)];
    return [...TWICE, "load", "store"].includes(op) ? [...args, ...args] : args;
  });
}

/** The text of one stage. A value that it uses twice is held in a local, and one that a later stage needs in its slot. */
export class StageWriter {
  private readonly lines: string[] = [];
  private readonly locals = new Map<Node, string>();
  private readonly uses = new Map<Node, number>();
  private readonly isPacked: boolean;
  /** The local of the rows that are still in each loop that is being written, innermost last. */
  private readonly masks: string[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly memory: Memory,
    private readonly slots: ReadonlyMap<Node, Slot>,
    private readonly chunkBytes: number,
  ) {
    this.isPacked = stage.region.depth > 0;
    for (const use of usesOf(stage.nodes)) this.uses.set(use, (this.uses.get(use) ?? 0) + 1);
  }

  /** The whole loop. */
  text(): string {
    const { region, nodes, packs } = this.stage;
    if (packs) this.pack(packs);
    else this.write(nodes);
    const body = this.lines.join("\n");
    const rows = this.isPacked
      ? [0, 8].map((offset) => `(i32.load offset=${this.listOf(region) + offset} ${AT})`)
      : [AT, plus(AT, number(8))];
    const end = `(local.get $end${region.depth})`;
    const loop = `(local.set $at ${number(0)})
      (loop
        (local.set $zero (i32.shr_u ${AT} ${number(16)}))
        ${body.includes("$first") ? `(local.set $first ${rows[0]}) (local.set $second ${rows[1]})` : ""}
        ${body}
        (br_if 0 (i32.lt_u (local.tee $at ${plus(AT, number(16))}) ${end})))`;
    const whole = this.isPacked ? `(if ${end} (then ${loop}))` : loop;
    if (!packs) return whole;
    // An odd row at the end of a list makes a pair with itself.
    const [list, length] = [this.listOf(packs), `(local.get $end${packs.depth})`];
    return `(local.set $end${packs.depth} ${number(0)}) ${whole}
      (i32.store offset=${list} ${length} (i32.load offset=${list - 8} ${length}))`;
  }

  private listOf({ depth }: Region): number {
    return this.memory.space(`list ${depth}`, this.chunkBytes + 16);
  }

  /** Lists the rows of an inner region. Each row is written to the list, and the end moves past it only if it belongs. */
  private pack(inner: Region): void {
    const [truth] = inputsOf(this.stage);
    const end = `$end${inner.depth}`;
    this.lines.push(`(local.set $value ${inner.side?.outcome ? this.of(truth) : `(v128.not ${this.of(truth)})`})`);
    const steps = [number(8), `(i32.shl (i32.ne ${ROWS[0]} ${ROWS[1]}) ${number(3)})`];
    for (const [lane, row] of ROWS.entries()) {
      const step = `(i32.and (i32x4.extract_lane ${2 * lane} (local.get $value)) ${steps[lane]})`;
      this.lines.push(`(i32.store offset=${this.listOf(inner)} (local.get ${end}) ${row})`);
      this.lines.push(`(local.set ${end} ${plus(`(local.get ${end})`, step)})`);
    }
  }

  private write(nodes: readonly Node[]): void {
    for (const node of nodes) {
      const slot = this.slots.get(node);
      if (node.loop) this.loop(node, node.loop);
      else if (node.op === "store") this.store(node);
      else if (node.op === "answer") this.answer(node);
      else if (node.op === "load") this.hold(node);
      if (slot) this.save(node, slot);
    }
  }

  private local(node: Node): string {
    if (!this.locals.has(node)) this.locals.set(node, `$${this.locals.size}`);
    return this.locals.get(node) as string;
  }

  private hold(node: Node): void {
    if (this.locals.has(node) || node.type === "effect" || node.op === "constant") return;
    const value = this.compute(node);
    this.lines.push(`${value} local.set ${this.local(node)}`);
  }

  /** The text of a value. */
  private of(node: Node): string {
    if (this.locals.has(node)) return `(local.get ${this.local(node)})`;
    const value = this.compute(node);
    const isOwn = this.stage.nodes.includes(node);
    const uses = (this.uses.get(node) ?? 0) + +(isOwn && this.slots.has(node));
    const isReloaded = node.op === "constant" && this.stage.nodes[0]?.loop !== undefined;
    return uses < 2 || isReloaded ? value : `(local.tee ${this.local(node)} ${value})`;
  }

  private compute(node: Node): string {
    const slot = this.stage.nodes.includes(node) ? undefined : this.slots.get(node);
    if (slot)
      return this.isPacked && !slot.isPacked ? gather(slot.address, ROWS) : `(v128.load offset=${slot.address} ${AT})`;
    if (node.op === "column") {
      const [offset, inBlock] = [node.detail * BLOCK_BYTES, (row: string) => plus("(local.get $chunk)", row)];
      return this.isPacked ? gather(offset, ROWS.map(inBlock)) : `(v128.load offset=${offset} ${inBlock(AT)})`;
    }
    if (node.op === "load")
      return gather(
        this.scratchOf(node),
        this.inScratch(() => this.of(node.args[1])),
      );
    return instruction(node, this.memory, (arg) => this.of(arg));
  }

  private save(node: Node, { address, isPacked }: Slot): void {
    if (this.isPacked && !isPacked) this.scatter(address, ROWS, this.of(node));
    else this.lines.push(`(v128.store offset=${address} ${AT} ${this.of(node)})`);
  }

  private scatter(offset: number, addresses: readonly string[], value: string): void {
    this.lines.push(`(local.set $value ${value})`);
    for (const [lane, at] of addresses.entries()) {
      this.lines.push(`(v128.store64_lane offset=${offset} ${lane} ${at} (local.get $value))`);
    }
  }

  /** Stores the answers, and notes in `$left` whether any is NaN. */
  private answer(node: Node): void {
    this.lines.push(
      `(v128.store offset=${ANSWERS_AT} ${plus("(local.get $chunk)", AT)} (local.tee $value ${this.of(node)}))`,
      "(local.set $left (v128.or (local.get $left) (f64x2.ne (local.get $value) (local.get $value))))",
    );
  }

  private scratchOf({ detail }: Node): number {
    return this.memory.space(`scratch ${detail}`, this.chunkBytes * (SCRATCH_LENGTH + 1));
  }

  private inScratch(index: () => string): string[] {
    return offsetsOf(index).map((offset, lane) =>
      plus(offset, `(i32.mul ${ROWS[lane]} ${number(SCRATCH_LENGTH + 1)})`),
    );
  }

  /** A row that is masked off writes to a spare element past the end. */
  private store(node: Node): void {
    const [, index, value, truth] = node.args;
    for (const arg of [index, value, truth]) this.hold(arg);
    const mask = this.masked(truth);
    this.lines.push(
      `(local.set $index (v128.bitselect ${this.of(index)} ${constant(this.memory, SCRATCH_LENGTH, "int")} ${mask}))`,
    );
    this.scatter(
      this.scratchOf(node),
      this.inScratch(() => "(local.get $index)"),
      this.of(value),
    );
  }

  /** A truth, in the rows that are still in the innermost loop. */
  private masked(truth: Node): string {
    const mask = this.masks.at(-1);
    if (mask === undefined) return this.of(truth);
    const isAlways = truth.op === "constant" && truth.detail === 1;
    return isAlways ? `(local.get ${mask})` : `(v128.and ${this.of(truth)} (local.get ${mask}))`;
  }

  /**
   * Makes passes until both rows are done. The variables of the first to finish run on unread, and its results are kept
   * apart: masking the variables themselves would make each pass wait for the test of the one before.
   */
  private loop(node: Node, { variables, initial, next, onward, entry, condition, body }: Loop): void {
    const { lines, masks } = this;
    for (const input of node.args) this.hold(input);
    const [mask, passes] = [this.local(node), `$passes${masks.length}`];
    const numbers = [...variables.keys()].filter((k) => variables[k].type !== "effect");
    const assign = (values: readonly Node[]): void => {
      lines.push(...numbers.map((k) => this.of(values[k])));
      lines.push(...numbers.map((k) => `local.set ${this.local(variables[k])}`).reverse());
    };
    const isResult = ({ op, type, args }: Node): boolean => op === "exit" && type !== "effect" && args[0] === node;
    const results = [...new Set([...this.stage.nodes, ...this.uses.keys()])].filter(isResult);
    lines.push(`(local.set ${mask} ${this.masked(entry)}) (local.set ${passes} ${number(MAX_PASSES)})`);
    for (const result of results) lines.push(`(local.set ${this.local(result)} ${this.of(initial[result.detail])})`);
    assign(initial);
    masks.push(mask);
    lines.push(`(block (loop (br_if 1 (i32.eqz (v128.any_true (local.tee ${mask} ${this.masked(condition)}))))`);
    this.write(body);
    for (const result of results) {
      const [local, value] = [this.local(result), next[result.detail]];
      if (value === variables[result.detail]) continue;
      lines.push(`(local.set ${local} (v128.bitselect ${this.of(value)} (local.get ${local}) (local.get ${mask})))`);
    }
    assign(onward);
    masks.pop();
    lines.push(`(br_if 0 (local.tee ${passes} (i32.sub (local.get ${passes}) ${number(1)})))))`);
    const isSound = this.local(results.find(({ detail }) => detail === 0) as Node);
    lines.push(`(local.set ${isSound} (v128.andnot (local.get ${isSound}) (local.get ${mask})))`);
  }
}
