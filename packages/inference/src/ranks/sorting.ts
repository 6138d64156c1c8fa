/**
 * Sorts values together with their indices. A long range is spread over twice as many equal buckets as it has values, and
 * each bucket is sorted in the same way. That is several times as fast as comparisons, which take over where it stalls.
 */

/** Up to this length, insertion is the fastest. */
const MAX_INSERTION = 24;

/** Values that still share a bucket after this many rounds are sorted by comparisons, which bounds the time by n log n. */
const MAX_ROUNDS = 6;

function sortByInsertion(values: Float64Array, order: Int32Array): void {
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    const index = order[i];
    let j = i;
    for (; j > 0 && values[j - 1] > value; j--) {
      values[j] = values[j - 1];
      order[j] = order[j - 1];
    }
    values[j] = value;
    order[j] = index;
  }
}

function sortByComparison(values: Float64Array, order: Int32Array): void {
  const places = order.map((_, i) => i).sort((i, j) => values[i] - values[j] || 0);
  order.set(places.map((i) => order[i]));
  values.sort();
}

/** Moves the values into their buckets, and gives where each bucket ends. */
function spread(values: Float64Array, order: Int32Array, least: number, scale: number): Int32Array {
  const [oldValues, oldOrder] = [values.slice(), order.slice()];
  const next = new Int32Array(2 * values.length + 1);
  for (let i = 0; i < values.length; i++) next[(((values[i] - least) * scale) | 0) + 1]++;
  for (let bucket = 1; bucket < next.length; bucket++) next[bucket] += next[bucket - 1];
  for (let i = 0; i < values.length; i++) {
    const place = next[((oldValues[i] - least) * scale) | 0]++;
    values[place] = oldValues[i];
    order[place] = oldOrder[i];
  }
  return next;
}

function sortLong(values: Float64Array, order: Int32Array, round: number): void {
  let [least, greatest] = [values[0], values[0]];
  for (let i = 1; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > greatest) greatest = values[i];
  }
  if (least === greatest) return;
  const scale = (2 * values.length - 1) / (greatest - least);
  if (round === MAX_ROUNDS || scale === 0 || scale === Infinity) {
    sortByComparison(values, order);
    return;
  }
  const ends = spread(values, order, least, scale);
  for (let bucket = 0, start = 0; start < values.length; start = ends[bucket++]) {
    const end = ends[bucket];
    if (end - start > MAX_INSERTION) sortLong(values.subarray(start, end), order.subarray(start, end), round + 1);
  }
  // Each value is now within a short bucket of its place.
  sortByInsertion(values, order);
}

/** Sorts values without NaN in place, and fills `order` with the index that each had before. */
export function sortWithOrder(values: Float64Array, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) order[i] = i;
  if (values.length <= MAX_INSERTION) sortByInsertion(values, order);
  else sortLong(values, order, 0);
}
