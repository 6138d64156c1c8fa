// Installs the workspace, and says why if that fails. It is JavaScript because nothing can run TypeScript yet.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { engines, packageManager } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

const { status, stdout, stderr, error } = spawnSync(
  `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts`,
  // `npm run -s` passes its silence on, which would hide even errors.
  { shell: true, encoding: "utf8", env: { ...process.env, npm_config_loglevel: "warn" } },
);

if (status !== 0) {
  console.error(error?.message ?? `${stdout}${stderr}`.trim());
  console.error(`\nThe set-up failed. It needs Node ${engines.node} (this is ${process.version}) and an npm registry.`);
  process.exitCode = 1;
}
