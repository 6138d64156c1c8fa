/**
 * A family's formulas in WebAssembly SIMD, which `tools/simd` compiles from the law's own source. They take the usual
 * paths through a formula, with the same bits, and give NaN for any other row, which JavaScript then answers.
 */
import { BLOCK_SIZE, type Column, sharedBlocks } from "../r/blocks";
import { fuse } from "./fuse";
import { type BlockFormula, SimdRun } from "./run";

type Exports = Record<string, BlockFormula> & { memory: { buffer: ArrayBuffer } };

/** The little that is needed of two globals which are no part of the language. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};
declare function atob(base64: string): string;

/** The memory starts with a block for the points, for each of three parameters and for the answers. The tables follow. */
const BLOCK_COUNT = 5;

/** A module works on at least this many rows, so fewer gain nothing. */
const MIN_ROWS = 64;

interface Instance {
  readonly formulas: Record<string, BlockFormula>;
  readonly blocks: readonly Float64Array[];
}

/** The exports of a new instance of a module, from a string with a character for each byte. */
function exportsOf(text: string): Exports {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
}

/** @internal The compiled formulas of one family. Nothing is decoded or compiled until there are rows for them. */
export class SimdFormulas {
  /** Null where the engine lacks WebAssembly or SIMD, or a page's security policy forbids them. */
  private instance: Instance | null | undefined = undefined;

  /** For the names of the law's methods that the module exports, the tables that they index, and its bytes in base 64. */
  constructor(
    private readonly names: readonly string[],
    private readonly tables: () => readonly Float64Array[],
    private readonly code: string,
  ) {}

  /** The family with these formulas, for R's functions. A bundle of its class alone then leaves them out. */
  addTo<F extends object>(family: F): F {
    return { ...family, simd: this };
  }

  /** Whether the method of this name is compiled, and can and should serve this many rows. */
  serves(name: string, length: number): boolean {
    if (length < MIN_ROWS || sharedBlocks.areInUse || !this.names.includes(name)) return false;
    if (this.instance === undefined) this.instance = this.instantiate();
    return this.instance !== null;
  }

  /** A run of a method that it `serves`, over the points and then each parameter. It ends any earlier run. */
  start(name: string, upper: boolean, columns: readonly (Column | undefined)[]): SimdRun {
    const { formulas, blocks } = this.instance as Instance;
    return new SimdRun(formulas[name], blocks, upper, columns);
  }

  /** A law's `mapPdf`, for the law of these parameters. Its support must be the whole line. */
  mapPdf(law: { pdf(x: number): number }, parameters: readonly number[], values: Float64Array): void {
    const columns = [values, ...parameters.map((value) => [value])];
    const run = this.serves("pdf", values.length) ? this.start("pdf", false, columns) : undefined;
    for (let start = 0; start < values.length; start += BLOCK_SIZE) {
      const end = Math.min(start + BLOCK_SIZE, values.length);
      if (run?.fill(values, start, end - start)) continue;
      for (let i = start; i < end; i++) {
        const answer = run ? run.answers[i - start] : NaN;
        if (!Number.isNaN(answer)) values[i] = answer;
        else values[i] = Number.isFinite(values[i]) ? law.pdf(values[i]) : 1 / Math.abs(values[i]);
      }
    }
  }

  private instantiate(): Instance | null {
    let formulas: Exports;
    try {
      formulas = exportsOf(fuse(atob(this.code), exportsOf));
    } catch {
      return null;
    }
    const memory = new Float64Array(formulas.memory.buffer);
    let free = BLOCK_COUNT * BLOCK_SIZE;
    for (const table of this.tables()) {
      memory.set(table, free);
      free += table.length;
    }
    const blocks = Array.from({ length: BLOCK_COUNT }, (_, k) => memory.subarray(k * BLOCK_SIZE, (k + 1) * BLOCK_SIZE));
    return { formulas, blocks };
  }
}
