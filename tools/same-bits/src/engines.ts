import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { findChromium, QUIET_FLAGS } from "../../build/chromium";

/** Bun is large, so it is no dependency of the workspace: npx fetches it on first use. */
const BUN = "bun@1.5.0";

const CHROMIUM_FLAGS = [
  "--headless",
  ...QUIET_FLAGS,
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** A JavaScript engine's host. */
export interface Engine {
  readonly name: string;
  /** The command that starts it. */
  readonly command: string[];
  /** Runs a script that sets `answer` to a line of text, with `folder` for its files, and gives that line. */
  evaluate(script: string, folder: string): Promise<string>;
}

/** Runs a command, and gives what it printed. */
export async function output([program, ...args]: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(program, args, { maxBuffer: 2 ** 26, timeout: 900_000 });
  return stdout.trim();
}

function runtime(name: string, command: string[]): Engine {
  return {
    name,
    command,
    evaluate(script, folder) {
      const file = join(folder, `${name}.js`);
      writeFileSync(file, `${script}\nconsole.log(answer);`);
      return output([...command, file]);
    },
  };
}

function browser(program: string): Engine {
  return {
    name: "Chromium",
    command: [program],
    async evaluate(script, folder) {
      const page = join(folder, "page.html");
      writeFileSync(join(folder, "page.js"), `${script}\ndocument.body.textContent = encodeURIComponent(answer);`);
      writeFileSync(
        page,
        '<!doctype html><meta charset="utf-8"><body onerror="document.body.textContent = event"><script src="page.js"></script>',
      );
      const profile = `--user-data-dir=${join(folder, "profile")}`;
      const html = await output([program, ...CHROMIUM_FLAGS, profile, "--dump-dom", pathToFileURL(page).href]);
      const text = /<body[^>]*>(%7B[^<]*)</.exec(html)?.[1];
      if (text === undefined) throw new Error(`Chromium gave no answer. The page ended as: ${html}`);
      return decodeURIComponent(text);
    },
  };
}

/** Node, Bun (JavaScriptCore) and headless Chromium (a newer V8). */
export function findEngines(): Engine[] {
  const bun = process.env.BUN ? [process.env.BUN] : ["npx", "--yes", BUN];
  return [runtime("Node", [process.execPath]), runtime("Bun", bun), browser(findChromium())];
}
