/** Chooses the ticks of an axis so that their labels stay apart. */

/** In pixels, at the graphs' size of type: the width of a digit in a wide font, and the least gap between labels. */
const [DIGIT_WIDTH, GAP] = [7.7, 16];

/** The least distances between ticks, in pixels, however short their labels are. */
const [LEAST_ACROSS, LEAST_DOWN] = [44, 24];

/** A tick's value in few characters at any magnitude. */
export function tickFormat(value: number): string {
  const rounded = Number(value.toPrecision(8));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replaceAll("-", "−");
}

/** The width of the widest label of these ticks, in pixels. */
export const labelWidth = (ticks: readonly number[]): number =>
  DIGIT_WIDTH * Math.max(1, ...ticks.map((tick) => tickFormat(tick).length));

/** The values on an axis, and how they are spaced. */
export interface Span {
  readonly low: number;
  readonly high: number;
  readonly log: boolean;
  /** Whether only whole numbers may be ticks. */
  readonly discrete?: boolean;
}

/** The multiples of 1, 2 and 5 times each power of ten, from too many to too few. */
function linearChoices({ low, high, discrete }: Span): number[][] {
  const finest = Math.max(Math.floor(Math.log10(high - low)) - 1, discrete ? 0 : -Infinity);
  return [finest, finest + 1, finest + 2].flatMap((exponent) =>
    [1, 2, 5].map((digit) => {
      const step = Number(`${digit}e${exponent}`);
      const first = Math.ceil(low / step);
      const length = Math.floor(high / step) - first + 1;
      return Array.from({ length }, (_, i) => Number(`${(first + i) * digit}e${exponent}`));
    }),
  );
}

/** Powers of ten at ever wider strides, after a choice that has 3 times each as well. */
function logChoices({ low, high }: Span): number[][] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const exponents = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const powers = [1, 2, 3, 4, 5, 10, 20, 50, 100, 200, 300].map((stride) =>
    exponents.filter((exponent) => exponent % stride === 0).map((exponent) => Number(`1e${exponent}`)),
  );
  const withThrees = exponents.flatMap((exponent) => [Number(`1e${exponent}`), Number(`3e${exponent}`)]);
  return [withThrees, ...powers].map((ticks) => ticks.filter((tick) => tick >= low && tick <= high));
}

/** As many round ticks as fit on an axis of `length` pixels, and at least two if the span holds two. */
export function ticksFor(span: Span, length: number, isHorizontal: boolean): number[] {
  const place = span.log ? Math.log10 : (x: number): number => x;
  const pixelsBetween = (a: number, b: number): number =>
    length * ((place(b) - place(a)) / (place(span.high) - place(span.low)));
  const fits = (ticks: number[]): boolean => {
    const room = isHorizontal ? Math.max(labelWidth(ticks) + GAP, LEAST_ACROSS) : LEAST_DOWN;
    return ticks.slice(1).every((tick, i) => pixelsBetween(ticks[i], tick) >= room);
  };
  const isWide = span.log && span.high > 10 * span.low;
  const choices = (isWide ? logChoices(span) : linearChoices(span)).filter((ticks) => ticks.length > 1);
  const sparsest = choices.at(-1) ?? [span.low, span.high];
  return choices.find(fits) ?? [sparsest[0], sparsest[sparsest.length - 1]];
}
