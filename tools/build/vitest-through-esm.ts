import type { Options } from "tsup";

/** Vitest throws when it is required, but not when a required ES module imports it. */
export const vitestThroughEsm: NonNullable<Options["plugins"]>[number] = {
  name: "vitest-through-esm",
  renderChunk: (_, { path }) =>
    /[\\/]vitest\.cjs$/.test(path) ? { code: 'module.exports = require("./vitest.js");\n' } : undefined,
};
