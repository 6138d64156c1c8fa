import type { GMPFunctions } from "gmp-wasm";

/** The most bits that a number may have. GMP takes its scratch space from a WebAssembly stack of only 64 KiB. */
const MAX_BITS = 8192;

/** MPFR's code for rounding to nearest, ties to even. */
export const NEAREST = 0;

/** The fields of an MPFR number, copied out of WebAssembly memory. */
export interface Parts {
  readonly bits: number;
  readonly sign: number;
  readonly exponent: number;
  /** The significand in 32-bit words. A plain array, because a typed one costs far more to allocate. */
  readonly words: readonly number[];
}

/** Returns a precision that holds every double and fits a register, and refuses any other. */
export function checkBits(bits: number): number {
  if (Number.isInteger(bits) && bits >= 53 && bits <= MAX_BITS) return bits;
  throw new RangeError(`The precision must be a whole number of bits from 53 to ${MAX_BITS}, but is ${bits}`);
}

const wordCount = (bits: number): number => ((bits + 63) >> 6) << 1;

/**
 * MPFR with a few fixed registers. Numbers live on the JavaScript heap, and are copied into a register for each
 * operation. So the garbage collector frees them, even inside a synchronous loop, where finalizers never run.
 */
export class Engine {
  readonly left: number;
  readonly right: number;
  readonly result: number;
  /** Room for one C integer that MPFR returns through a pointer. */
  readonly integer: number;
  private view = new Int32Array(0);

  constructor(readonly mpfr: GMPFunctions) {
    this.left = this.allocate();
    this.right = this.allocate();
    this.result = this.allocate();
    this.integer = mpfr.malloc(4);
    this.checkLayout();
  }

  /** Copies a number into a register, and returns the register. */
  load(register: number, { bits, sign, exponent, words }: Parts): number {
    const memory = this.memory();
    const struct = register >> 2;
    memory[struct] = bits;
    memory[struct + 1] = sign;
    memory[struct + 2] = exponent;
    const start = memory[struct + 3] >> 2;
    for (let i = 0; i < words.length; i++) memory[start + i] = words[i];
    return register;
  }

  /** Sets the precision to which a register's next value is rounded, and returns the register. */
  resize(register: number, bits: number): number {
    this.memory()[register >> 2] = bits;
    return register;
  }

  /** Copies the number out of the result register. */
  read(): Parts {
    const memory = this.memory();
    const struct = this.result >> 2;
    const bits = memory[struct];
    // Numbers of 53 bits overflow and underflow as doubles do, so that one formula can be run in both.
    if (bits === 53) this.mpfr.mpfr_set_d(this.result, this.mpfr.mpfr_get_d(this.result, NEAREST), NEAREST);
    const start = memory[struct + 3] >> 2;
    const words = new Array<number>(wordCount(bits));
    for (let i = 0; i < words.length; i++) words[i] = memory[start + i];
    return { bits, sign: memory[struct + 1], exponent: memory[struct + 2], words };
  }

  /** The leading decimal digits of a register, without sign, and the power of ten of the first. */
  decimal(register: number, count: number): { digits: string; power: number } {
    const { mpfr } = this;
    const start = mpfr.mpfr_get_str(0, this.integer, 10, count, register, NEAREST);
    const text = new TextDecoder().decode(mpfr.mem.subarray(start, mpfr.mem.indexOf(0, start)));
    mpfr.mpfr_free_str(start);
    return { digits: text.replace("-", ""), power: this.memory()[this.integer >> 2] - 1 };
  }

  private memory(): Int32Array {
    // When WebAssembly memory grows, views of the old buffer become empty.
    if (this.view.length === 0) this.view = new Int32Array(this.mpfr.mem.buffer as ArrayBuffer);
    return this.view;
  }

  private allocate(): number {
    const register = this.mpfr.mpfr_t();
    this.mpfr.mpfr_init2(register, MAX_BITS);
    return register;
  }

  /** We read MPFR's struct directly, so a build with another layout must fail here and not give wrong digits. */
  private checkLayout(): void {
    this.mpfr.mpfr_set_d(this.resize(this.result, 65), -3, NEAREST);
    const { sign, exponent, words } = this.read();
    if (sign !== -1 || exponent !== 2 || words[3] !== 3 << 30) {
      throw new Error("This version of gmp-wasm lays out its numbers in a way that @dist/testing does not know");
    }
  }
}

let loading: Promise<Engine> | undefined;

/** Loads gmp-wasm, once. */
export function loadEngine(): Promise<Engine> {
  loading ??= import("gmp-wasm").then(async (gmp) => new Engine((await gmp.init()).binding));
  return loading;
}
