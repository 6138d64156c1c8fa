/**
 * A user's empty project. The `@dist` scope on the public registry is not ours, so here that scope points at an empty
 * registry on loopback, and a command fails if it asks there.
 */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, scratchFolder } from "../workspace";
import { type Client, pathFor } from "./clients";
import { startEmptyRegistry } from "./loopback";

/** A folder outside the workspace, in which one client is used. */
export interface Project {
  readonly client: Client;
  readonly folder: string;
  /** Runs a line of shell there, and gives its output. */
  shell(command: string): Promise<string>;
}

const ASKED_FOR_SCOPE = "It asked the registry of the @dist scope for";

/** Yarn would not read npm's setting, so every client is told this. */
const USUAL_REGISTRY = (await run(ROOT, ["npm", "config", "get", "registry"])).trim();

/** A new project, whose third-party packages come from `registry`. */
export async function newProject(client: Client, registry = USUAL_REGISTRY): Promise<Project> {
  const folder = scratchFolder();
  const scope = await startEmptyRegistry();
  const yarnSettings = {
    npmScopes: { dist: { npmRegistryServer: scope.url } },
    unsafeHttpWhitelist: ["127.0.0.1"],
    enableTelemetry: false,
    // Yarn 4 would otherwise refuse to write a first lockfile in CI.
    enableImmutableInstalls: false,
  };
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  writeFileSync(join(folder, ".npmrc"), `registry=${registry}\n@dist:registry=${scope.url}\n`);
  writeFileSync(join(folder, ".yarnrc.yml"), JSON.stringify(yarnSettings));

  // Variables also reach the install that a client runs inside a git dependency, which those files do not.
  const env = {
    PATH: await pathFor(client),
    "npm_config_@dist:registry": scope.url,
    "pnpm_config_@dist:registry": scope.url,
    npm_config_registry: registry,
    npm_config_prefer_offline: "true",
    [client.name === "Yarn 1" ? "YARN_REGISTRY" : "YARN_NPM_REGISTRY_SERVER"]: registry,
  };
  const shell = (command: string): Promise<string> =>
    run(folder, ["bash", "-c", command], env).finally(() => {
      assert.ok(scope.requests.length === 0, `${ASKED_FOR_SCOPE} ${scope.requests.join(", ")}`);
    });
  return { client, folder, shell };
}

/** Shows that a client obeys the setting for the scope. If it did not, it would still reach only loopback here. */
export async function checkScopeIsDiverted(client: Client): Promise<void> {
  const project = await newProject(client, (await startEmptyRegistry()).url);
  const program = client.name.split(" ")[0].toLowerCase();
  await assert.rejects(project.shell(`${program} add @dist/core`), new RegExp(`${ASKED_FOR_SCOPE} /@dist/core`));
}
