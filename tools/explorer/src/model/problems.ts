import { setWarningHandler } from "@dist/core";
import { Question, type Reply } from "./paste/paste";

/** A message, and the field or group of fields that it stands under. */
export interface Problem {
  readonly field: string;
  readonly message: string;
  /** The ways to go on, where pasted text can be read in several. */
  readonly replies?: readonly Reply[];
}

/** The message of whatever was thrown, without the name of the class or function that begins the library's. */
export const messageOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/^\w+: /, "").replace(/is undefined$/, "is empty");

/** What `compute` gives, or the message of what it throws. */
export function orMessage<T>(compute: () => T): T | string {
  try {
    return compute();
  } catch (error) {
    return messageOf(error);
  }
}

/** What `read` makes of pasted text, or the problem that stops it. */
export function orProblem<T>(read: () => T): T | Problem {
  try {
    return read();
  } catch (error) {
    return { field: "data", message: messageOf(error), replies: error instanceof Question ? error.replies : [] };
  }
}

/** What `compute` gives, with the warnings that the library gave meanwhile. */
export function withWarnings<T>(compute: () => T): [result: T, warnings: string[]] {
  const warnings = new Set<string>();
  const previous = setWarningHandler((warning) => warnings.add(messageOf(warning)));
  try {
    return [compute(), [...warnings]];
  } finally {
    setWarningHandler(previous);
  }
}

/** The first of these names that a message mentions, outside any text that it quotes. */
export const firstNamed = (message: string, names: readonly string[]): string | undefined =>
  message
    .split('"')[0]
    .match(/\w+/g)
    ?.find((word) => names.includes(word));

/** A message about the argument of a method, in which the field's label takes the place of the library's `p` or `k`. */
export const aboutArgument = (field: string, label: string, message: string): Problem => ({
  field,
  message: message.replace(/^[pqkx] must/, `${label} must`),
});
