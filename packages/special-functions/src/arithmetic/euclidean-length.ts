/** The length of a short vector, also where its square would overflow or underflow. */
export function euclideanLength(vector: readonly number[]): number {
  const size = Math.max(0, ...vector.map(Math.abs));
  if (size === 0) return 0;
  return size * Math.sqrt(vector.reduce((sum, element) => sum + (element / size) * (element / size), 0));
}
