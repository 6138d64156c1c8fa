import { packageBuild } from "./tsup";
import { vitestThroughEsm } from "./vitest-through-esm";

const LIBRARIES = {
  index: "tools/build/all.ts",
  core: "packages/core/src/index.ts",
  "special-functions": "packages/special-functions/src/index.ts",
  "special-functions/kernels": "packages/special-functions/src/kernels.ts",
  continuous: "packages/continuous/src/index.ts",
  discrete: "packages/discrete/src/index.ts",
  upsilon: "packages/upsilon/src/index.ts",
  models: "packages/models/src/index.ts",
  inference: "packages/inference/src/index.ts",
  multivariate: "packages/multivariate/src/index.ts",
  testing: "packages/testing/src/index.ts",
  "testing/plot": "packages/testing/src/plot.ts",
  "testing/vitest": "packages/testing/src/vitest.ts",
};

/**
 * The build of `@dist/all`, which npm runs when it installs from a git URL. There is no workspace then, so it reads
 * the packages' sources through the `paths` of the root's tsconfig.json.
 */
export default packageBuild(
  { ...LIBRARIES, cli: "packages/testing/src/cli.ts" },
  {
    platform: "node",
    external: ["vitest"],
    // The types are checked in the workspace; here Vitest's are not installed.
    dts: { entry: LIBRARIES, compilerOptions: { noCheck: true, stripInternal: true } },
    plugins: [
      vitestThroughEsm,
      {
        name: "executable",
        renderChunk(code, chunk) {
          if (!/[\\/]cli\.js$/.test(chunk.path)) return undefined;
          chunk.mode = 0o755;
          return { code: `#!/usr/bin/env node\n${code}` };
        },
      },
    ],
  },
);
