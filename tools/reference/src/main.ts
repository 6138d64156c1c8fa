/** Makes every reference table, or those named, on all cores. With `--check`, fails if one is out of date. */
import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { idOf } from "@dist/catalogue";
import { gradientTableName } from "@dist/catalogue/gradients";
import { NAMES, update } from "./update";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: "boolean" } } });
const onlyCheck = values.check ?? false;

/** A family's name stands for its table of gradients too, if it has one. */
const withGradients = (name: string): string[] => [
  name,
  ...NAMES.filter((other) => other === gradientTableName({ id: name })),
];

const queue = positionals.length > 0 ? [...new Set(positionals.map(idOf).flatMap(withGradients))] : [...NAMES];

const unknown = queue.find((name) => !NAMES.includes(name));
if (unknown !== undefined) {
  console.error(`There is no table named ${unknown}. The tables are: ${NAMES.join(", ")}`);
  process.exit(2);
}

/** A worker says that all is well when it starts and after each table, and is then given the next. */
function startWorker(): void {
  const worker = fork(new URL("worker.ts", import.meta.url));
  worker.on("message", (isCurrent) => {
    if (!isCurrent) process.exitCode = 1;
    const name = queue.pop();
    if (name === undefined) worker.disconnect();
    else worker.send({ name, onlyCheck });
  });
  worker.on("exit", (code) => {
    if (code !== 0) process.exitCode = 1;
  });
}

if (queue.length === 1) process.exitCode = (await update(queue[0], onlyCheck)) ? 0 : 1;
else for (let i = Math.min(availableParallelism(), queue.length); i > 0; i--) startWorker();
