/** Refuses a misspelt option, which would otherwise be ignored in silence. */
export function checkOptions<T extends object>(options: T, ...known: (keyof T & string)[]): void {
  const unknown = Object.keys(options).find((key) => !(known as string[]).includes(key));
  if (unknown !== undefined) throw new TypeError(`Unknown option "${unknown}": the options are ${known.join(", ")}`);
}
