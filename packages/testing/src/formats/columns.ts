/** The index of a column given by its name or its index. */
export function findColumn(key: string | number, header: readonly string[] | undefined, width: number): number {
  const index = typeof key === "number" ? key : (header?.indexOf(key) ?? -1);
  if (typeof key === "string" && header && header.lastIndexOf(key) !== index) {
    throw new RangeError(`Several columns are named "${key}"`);
  }
  if (Number.isInteger(index) && index >= 0 && index < width) return index;
  const missing = typeof key === "string" ? `column "${key}"` : "such column";
  throw new RangeError(`There is no ${missing} among the ${width}${header ? `: ${header.join(", ")}` : ""}`);
}

/** The indices of the columns that were asked for, or of all. */
export function selectColumns(
  keys: readonly (string | number)[] | undefined,
  header: readonly string[] | undefined,
  width: number,
): number[] {
  return keys?.map((key) => findColumn(key, header, width)) ?? Array.from({ length: width }, (_, i) => i);
}
