const WIDTH = 30;
const REDRAW_MS = 80;

/** The time between lines of progress in a log, which a short run never reaches. */
const LOG_MS = 10_000;

/**
 * Shows progress on standard error: a bar on a terminal, and elsewhere a line now and then. Clack's bar takes over
 * Ctrl-C, which then cannot stop a function that is stuck, and exits with status 0.
 */
export function progressBar(): { update(share: number, text: string): void; clear(): void } {
  const { stderr } = process;
  let dueAt = stderr.isTTY ? 0 : performance.now() + LOG_MS;
  return {
    update(share, text) {
      if (performance.now() < dueAt) return;
      dueAt = performance.now() + (stderr.isTTY ? REDRAW_MS : LOG_MS);
      const bar = "█".repeat(Math.floor(WIDTH * share)).padEnd(WIDTH, "░");
      stderr.write(stderr.isTTY ? `\r${bar} ${text}` : `${Math.floor(100 * share)}%: ${text}\n`);
    },
    clear() {
      if (stderr.isTTY) stderr.write("\r\x1b[K");
    },
  };
}
