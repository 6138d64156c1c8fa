import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { run, scratchFolder } from "../workspace";

const VERDACCIO = "verdaccio@6.8.0";

/** A throwaway registry on loopback. */
export interface Registry {
  readonly url: string;
  stop(): void;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts an empty Verdaccio that takes `@dist/*` from anyone, and has no uplink to any other registry. */
export async function startRegistry(): Promise<Registry> {
  const folder = scratchFolder();
  const config = {
    storage: "./storage",
    auth: { htpasswd: { file: "./htpasswd" } },
    web: { enable: false },
    packages: { "@dist/*": { access: "$all", publish: "$all" } },
  };
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  await run(folder, ["npm", "install", "--prefix=.", "--no-audit", "--no-fund", "--ignore-scripts", VERDACCIO]);

  const url = `http://127.0.0.1:${await freePort()}/`;
  const args = ["node_modules/verdaccio/bin/verdaccio", "--config", "config.yaml", "--listen", url];
  const server = spawn(process.execPath, args, { cwd: folder, stdio: "ignore" });
  const stop = (): void => void server.kill();
  process.on("exit", stop);
  for (let tries = 0; tries < 120 && server.exitCode === null; tries++) {
    await sleep(500);
    if ((await fetch(`${url}-/ping`).catch(() => undefined))?.ok) return { url, stop };
  }
  throw new Error("Verdaccio did not start");
}
