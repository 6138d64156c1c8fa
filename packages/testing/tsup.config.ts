import { packageBuild } from "../../tools/build/tsup";

export default packageBuild(["src/index.ts", "src/plot.ts", "src/vitest.ts", "src/cli.ts"], {
  platform: "node",
  external: ["vitest"],
  plugins: [
    {
      // Vitest throws when it is required, but not when a required ES module imports it.
      name: "vitest-through-esm",
      renderChunk: (_, { path }) =>
        /[\\/]vitest\.cjs$/.test(path) ? { code: 'module.exports = require("./vitest.js");\n' } : undefined,
    },
  ],
});
