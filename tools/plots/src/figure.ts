/** The recipe of `docs/figures/<name>.svg`. */
export interface Figure {
  readonly name: string;
  /** The SVG document. It is the same on every run. */
  draw(): string | Promise<string>;
}

/** `count` evenly spaced numbers from `low` to `high`. */
export function evenlySpaced(low: number, high: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => low + ((high - low) * i) / (count - 1));
}
