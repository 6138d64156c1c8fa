import type { Progress } from "../data/grid";

const WIDTH = 30;
const REDRAW_MS = 80;

/**
 * Draws a bar on standard error, if that is a terminal. Clack's bar takes over Ctrl-C, which then cannot stop a function
 * that is stuck, and exits with status 0.
 */
export function progressBar(): { update(progress: Progress): void; clear(): void } {
  const { stderr } = process;
  let drawnAt = -Infinity;
  return {
    update({ done, total }) {
      if (!stderr.isTTY || performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      stderr.write(`\r${"█".repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, "░")} ${done} of ${total}`);
    },
    clear() {
      if (stderr.isTTY) stderr.write("\r\x1b[K");
    },
  };
}
