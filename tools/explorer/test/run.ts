import { execFileSync } from "node:child_process";

/** Runs programs in Node, with each `value; // => digits` made into an assertion, and gives how many there were. */
export function run(...programs) {
  const blocks = programs.map((code) =>
    code
      .replace(/^import (.*) from (.*);$/gm, "const $1 = await import($2);")
      .replace(/^(\w.*); \/\/ => (.*)$/gm, "deepEqual([$1].flat().map(String), [$2].flat().map(String)); checks++;"),
  );
  const input = `import { deepEqual } from "node:assert/strict"; let checks = 0;
    ${blocks.map((block) => `{\n${block}\n}`).join("\n")}
    console.log(String(checks));`;
  return Number(execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8", stdio: "pipe" }));
}
