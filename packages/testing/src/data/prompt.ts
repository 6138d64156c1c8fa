import { KINDS, parseParameter } from "./kinds";
import type { Parameter, RandomParameterOptions } from "./parameters";

/** Whether there is a person to ask. */
export const hasTerminal = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY);

/** The answer to a prompt. Cancelling it throws an `AbortError`. */
export async function answer<T>(prompt: Promise<T>): Promise<Exclude<T, symbol>> {
  const value = await prompt;
  if (typeof value === "symbol") throw new DOMException("Cancelled", "AbortError");
  return value as Exclude<T, symbol>;
}

/** The message of the error that `attempt` throws, if any, as a prompt's validation wants it. */
export function complaint(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Asks for a parameter on the terminal: its kind, its range, and whether to round it to float32 unless the options say.
 * Rejects if there is no terminal, and with an `AbortError` if the user cancels.
 */
export async function promptParameter(name: string, options: RandomParameterOptions = {}): Promise<Parameter> {
  if (!hasTerminal()) throw new Error(`Cannot ask for the parameter ${name}: there is no terminal`);
  const { confirm, select, text } = await import("@clack/prompts");
  const kinds = Object.entries(KINDS).map(([value, { hint }]) => ({ value, hint }));
  const kind = await answer(select({ message: `Which values should ${name} take?`, options: kinds }));
  const float32 =
    options.float32 ??
    (await answer(confirm({ message: `Round ${name} to float32, so that it prints exactly?`, initialValue: false })));
  const parse = (typed = ""): Parameter => parseParameter(kind, typed, { ...options, float32 });
  const { fields, example } = KINDS[kind];
  const validate = (typed: string | undefined) => complaint(() => parse(typed));
  return parse(await answer(text({ message: `${name}: ${fields}`, placeholder: example, validate })));
}
