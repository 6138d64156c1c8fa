/**
 * A mock of npm's trusted publishing. On GitHub, npm sends the workflow's identity token to the registry, and gets a
 * short-lived token for one package in return. Verdaccio knows nothing of that, so a proxy in front of it plays the part.
 */
import { request as forward } from "node:http";
import { serve } from "../install/loopback";
import type { Registry } from "./registry";

const EXCHANGE = "/-/npm/v1/oidc/token/exchange/package/";
const IDENTITY = "rehearsal-identity";

/** What makes npm act as it does in the workflow. It asks GitHub for no identity token when it is given one. */
export const WORKFLOW_ENV: NodeJS.ProcessEnv = {
  GITHUB_ACTIONS: "true",
  NPM_ID_TOKEN: IDENTITY,
  // Signing the provenance would write to Sigstore's public log.
  npm_config_provenance: "false",
};

/** A registry on loopback that reads from `inner`, and lets a package be published only with a token exchanged for it. */
export async function withTrustedPublishing(inner: Registry): Promise<Registry> {
  const address = await serve((request, response) => {
    const { method, headers, url = "/" } = request;
    const path = decodeURIComponent(url);
    const isExchange = path.startsWith(EXCHANGE);
    const tokenFor = (name: string): string => `token-for-${name}`;
    const needed = isExchange ? IDENTITY : tokenFor(path.slice(1));

    if (method !== "GET" && headers.authorization !== `Bearer ${needed}`) {
      response.writeHead(403).end(JSON.stringify({ error: "Only a trusted publisher may publish." }));
    } else if (isExchange) {
      response.end(JSON.stringify({ token: tokenFor(path.slice(EXCHANGE.length)) }));
    } else {
      const onward = forward(inner.url, { path: url, method, headers }, (answer) => {
        answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
      });
      request.pipe(onward.on("error", (error) => response.destroy(error)));
    }
  });
  return { url: address, stop: inner.stop };
}
