import { wrongType } from "./arguments";

declare const console: { warn(message: string): void };

/** Receives the text of a warning. */
export type WarningHandler = (message: string) => void;

let current: WarningHandler | undefined;

/** Sends warnings to `handler`, or to `console.warn` again if there is none. Gives the handler that it replaces. */
export function setWarningHandler(handler?: WarningHandler | null): WarningHandler | undefined {
  if (handler != null && typeof handler !== "function") {
    throw wrongType("setWarningHandler", "handler", "a function", handler);
  }
  const previous = current;
  current = handler ?? undefined;
  return previous;
}

/** Reports `message` to the current handler. */
export function warn(message: string): void {
  if (current) current(message);
  else console.warn(message);
}
