/**
 * `T`, from which no type argument is inferred. It does the work of `NoInfer`, which TypeScript lacks before 5.4.
 * The index is always 0, but the compiler cannot work that out until `T` is known, so it infers nothing through it.
 */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
