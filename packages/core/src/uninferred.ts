/** `T`, from which no type argument is inferred. It does the work of `NoInfer`, which TypeScript lacks before 5.4. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
