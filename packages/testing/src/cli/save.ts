import {
  accessSync,
  constants,
  createWriteStream,
  existsSync,
  openSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
} from "node:fs";
import { chmod, rename } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { TABLE_START } from "../formats/read-code";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A larger module was not written by hand, and is not worth reading to make sure. */
const LARGEST_SOURCE = 1e6;

/** Whether two paths lead to one file, through links or another spelling. */
function isSameFile(path: string, other: string | undefined): boolean {
  if (other === undefined || !existsSync(other)) return false;
  const [a, b] = [path, other].map((name) => statSync(name, { bigint: true }));
  return a.dev === b.dev && a.ino === b.ino;
}

/** Whether a file is a module that does not end in a table, such as one that the function imports. */
function isSourceCode(path: string): boolean {
  if (!/\.[cm]?[jt]sx?$/i.test(path) || statSync(path).size > LARGEST_SOURCE) return false;
  const code = readFileSync(path, "utf8");
  const isTable = TABLE_START.test(code) && /\]( as const)?;?$/.test(code.trimEnd());
  return /\b(exports?|import)\b/.test(code) && !isTable;
}

/**
 * Refuses a path that cannot be written, so that a long run does not end in that discovery, and one that must not be:
 * a file that the run reads, or source code.
 */
export function checkWritable(path: string, inputs: (string | undefined)[]): void {
  const exists = existsSync(path);
  if (exists && !statSync(path).isFile()) throw new Error(`Cannot write ${path}: it is not a regular file`);
  if (exists && inputs.some((input) => isSameFile(path, input))) {
    throw new Error(`Cannot write ${path}: that would replace the input. Choose another name`);
  }
  if (exists && isSourceCode(path)) {
    throw new Error(`Cannot write ${path}: it holds code that is no table. Choose another name, or delete it first`);
  }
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
    // Opened here and now: a stream would open it later, perhaps after a failure had already cleared it away.
    await pipeline(chunks, createWriteStream(draft, { fd: openSync(draft, "w"), flush: true }));
    if (exists) await chmod(draft, statSync(target).mode);
    await rename(draft, target);
  } finally {
    rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
