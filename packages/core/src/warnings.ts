import { wrongType } from "./arguments";

declare const console: { warn(message: string): void };

/** Receives the text of a warning. */
export type WarningHandler = (message: string) => void;

/** The handler is kept on `globalThis` under this key, so that one call serves every copy of the package. */
const HANDLER = /* @__PURE__ */ Symbol.for("@dist/core warning handler");

/** The handler in a program that has frozen `globalThis`. */
let local: WarningHandler | undefined;

function currentHandler(): WarningHandler | undefined {
  return local ?? Reflect.get(globalThis, HANDLER);
}

/** Sends warnings to `handler`, or to `console.warn` again if there is none. Gives the handler that it replaces. */
export function setWarningHandler(handler?: WarningHandler | null): WarningHandler | undefined {
  if (handler != null && typeof handler !== "function") {
    throw wrongType("setWarningHandler", "handler", "a function", handler);
  }
  const previous = currentHandler();
  const value = handler ?? undefined;
  local = Reflect.defineProperty(globalThis, HANDLER, { value, configurable: true }) ? undefined : value;
  return previous;
}

/** Reports `message` to the current handler. */
export function warn(message: string): void {
  const handler = currentHandler();
  if (handler) handler(message);
  else console.warn(message);
}
