import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { ROOT, run } from "../workspace";

const ATTW = fileURLToPath(new URL("../../node_modules/.bin/attw", import.meta.url));

/** Fails on any error or warning of publint, or any problem that attw finds, in a tarball. */
export async function lintTarball(tarball: string): Promise<void> {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  const { messages, pkg } = await publint({ pack, level: "warning" });
  if (messages.length > 0) throw new Error(messages.map((message) => formatMessage(message, pkg)).join("\n"));
  await run(ROOT, [ATTW, tarball, "--no-definitely-typed", "--format=ascii"]);
}
