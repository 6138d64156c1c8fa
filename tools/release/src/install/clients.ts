/** The package managers that the manual gives commands for. Each is fetched from npm when it is first needed. */
import { writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { ROOT, run, scratchFolder } from "../workspace";

/** One version of a package manager. */
export interface Client {
  /** As the manual's tables write it. A row without the number serves every version. */
  readonly name: string;
  readonly package: string;
  readonly version: string;
  /** The command that runs a program which imports the project's packages. */
  readonly runner: string;
}

/** The client with which everything is checked in depth. */
export const NPM_11: Client = { name: "npm 11", package: "npm", version: "11.21.3", runner: "node" };
/** The one client that does not run on every Node that this workspace does. */
export const NPM_12: Client = { name: "npm 12", package: "npm", version: "12.2.3", runner: "node" };
/** By default it writes no `node_modules`, so Node must be started through it. */
export const YARN_4: Client = { name: "Yarn 4", package: "@yarnpkg/cli-dist", version: "4.18.1", runner: "yarn node" };

/** Every client that is checked. */
export const CLIENTS: readonly Client[] = [
  NPM_11,
  NPM_12,
  { name: "pnpm 10", package: "pnpm", version: "10.34.9", runner: "node" },
  { name: "pnpm 12", package: "pnpm", version: "12.30.1", runner: "node" },
  { name: "Yarn 1", package: "yarn", version: "1.22.22", runner: "node" },
  YARN_4,
  { name: "Bun", package: "bun", version: "1.5.0", runner: "bun" },
];

const NEWER_NODE = process.env.NEWER_NODE || process.execPath;

const nodeFor = (client: Client): string => (client === NPM_12 ? NEWER_NODE : process.execPath);

/** Why a client cannot run on this machine, or undefined if it can. */
export async function obstacleTo(client: Client): Promise<string | undefined> {
  if (client !== NPM_12) return undefined;
  const version = (await run(ROOT, [NEWER_NODE, "-p", "process.versions.node"])).trim();
  const [major, minor] = version.split(".").map(Number);
  if ((major === 22 && minor >= 22) || (major === 24 && minor >= 15) || major >= 26) return undefined;
  return `It needs Node 22.22, 24.15, or 26 and later, but this is ${version}. Set NEWER_NODE to the path of such a node.`;
}

/** Installs a client in a folder of its own, and gives the folder of its programs. */
async function fetchClient(client: Client): Promise<string> {
  const folder = scratchFolder();
  // Bun and pnpm 12 put their native programs in place by a script, which npm 12 runs only if it is allowed.
  const manifest = { dependencies: { [client.package]: client.version }, allowScripts: { [client.package]: true } };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  await run(folder, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"]);
  return join(folder, "node_modules/.bin");
}

const fetched = new Map<Client, Promise<string>>();

/** A `PATH` that finds a client and its Node first, and none of the workspace's tools, which a user would not have. */
export async function pathFor(client: Client): Promise<string> {
  const programs = fetched.get(client) ?? fetchClient(client);
  fetched.set(client, programs);
  const inherited = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return [await programs, dirname(nodeFor(client)), ...inherited].join(delimiter);
}
