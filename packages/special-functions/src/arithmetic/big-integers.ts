/**
 * The conversion of a BigInt to a double. `Number` should do this, but Hermes before React Native 0.72 gets large values
 * wrong, so it is given only pieces of 32 bits.
 */

const TWO_TO_32 = 4294967296;

/** The double nearest to a whole number of any size, with ties to even, or an infinity if it overflows. */
export function nearestDouble(whole: bigint): number {
  if (whole < 0n) return -nearestDouble(-whole);
  const droppedDigits = Math.max(0, whole.toString(16).length - 16);
  const droppedBits = BigInt(4 * droppedDigits);
  let head = whole >> droppedBits;
  // The head keeps at least 61 bits, of which a double takes 53. Its last bit serves as a sticky bit: it is set if any
  // dropped bit was, so that a value just above a tie is not rounded as the tie.
  if (head << droppedBits !== whole) head |= 1n;
  // This sum is the only step that rounds.
  let value = Number(head >> 32n) * TWO_TO_32 + Number(head & 0xffffffffn);
  for (let i = 0; i < droppedDigits; i++) value *= 16;
  return value;
}
