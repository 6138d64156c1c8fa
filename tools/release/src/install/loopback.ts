import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";

/** Starts a server on loopback and gives its address, which ends in a slash. It stops when the process ends. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  server.on("connection", (socket) => socket.unref()).unref();
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** A registry that has no package, and keeps the paths that it was asked for. */
export interface EmptyRegistry {
  readonly url: string;
  readonly requests: readonly string[];
}

/** Starts an `EmptyRegistry` on loopback. */
export async function startEmptyRegistry(): Promise<EmptyRegistry> {
  const requests: string[] = [];
  const url = await serve((request, response) => {
    requests.push(decodeURIComponent(request.url ?? ""));
    response.writeHead(404).end("{}");
  });
  return { url, requests };
}

/** Serves the files of a folder on loopback, with these headers, and gives the address. */
export function serveFolder(folder: string, headers: Record<string, string> = {}): Promise<string> {
  return serve(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const content = await readFile(join(folder, pathname)).catch(() => undefined);
    const type = pathname.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(content ? 200 : 404, { "Content-Type": type, ...headers }).end(content);
  });
}
