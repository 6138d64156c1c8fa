import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe"];

/** The flags that keep Chromium from using the GPU, or the network on its own account. */
export const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The program that `CHROMIUM` names, or else the first Chromium or Chrome on `PATH`. */
export function findChromium(): string {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  // biome-ignore lint/suspicious/noUndeclaredEnvVars: no task of Turborepo starts a browser
  const found = process.env.CHROMIUM || onPath.find((path) => existsSync(path));
  if (found) return found;
  throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM to a Chromium or Chrome.");
}
