import { setWarningHandler } from "@dist/core";

/** What `call` gives, and the warnings that it raises, which do not reach the console. */
export function withWarnings<Result>(call: () => Result): [Result, string[]] {
  const warnings: string[] = [];
  const previous = setWarningHandler((message) => warnings.push(message));
  try {
    return [call(), warnings];
  } finally {
    setWarningHandler(previous);
  }
}
