/** Refuses a misspelt option, or options in a `Map` or a promise, which would otherwise be ignored in silence. */
export function checkOptions<T extends object>(options: T, ...known: (keyof T & string)[]): void {
  const kind = Object.prototype.toString.call(options).slice("[object ".length, -1);
  if (["Map", "WeakMap", "Set", "Promise", "URLSearchParams"].includes(kind)) {
    throw new TypeError(`The options must be an object such as { ${known.join(", ")} }, but are a ${kind}`);
  }
  const unknown = Object.keys(options).find((key) => !(known as string[]).includes(key));
  if (unknown !== undefined) throw new TypeError(`Unknown option "${unknown}": the options are ${known.join(", ")}`);
}
