import { accessSync, constants, createWriteStream, existsSync, realpathSync, rmSync, statSync } from "node:fs";
import { chmod, rename } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Refuses a path that cannot be written, so that a long run does not end in that discovery. */
export function checkWritable(path: string): void {
  const exists = existsSync(path);
  if (exists && !statSync(path).isFile()) throw new Error(`Cannot write ${path}: it is not a regular file`);
  if (!existsSync(dirname(path))) throw new Error(`Cannot write ${path}: there is no folder ${dirname(path)}`);
  accessSync(dirname(path), constants.W_OK);
  if (exists) accessSync(path, constants.W_OK);
}

/** Writes beside the file and then renames, so that the file is always either the old one or the new one, whole. */
export async function save(path: string, chunks: Iterable<string>): Promise<void> {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  const interrupt = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    await pipeline(chunks, createWriteStream(draft, { flush: true }));
    if (exists) await chmod(draft, statSync(target).mode);
    await rename(draft, target);
  } finally {
    rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
