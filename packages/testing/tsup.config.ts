import { packageBuild } from "../../tools/build/tsup";
import { vitestThroughEsm } from "../../tools/build/vitest-through-esm";

export default packageBuild(["src/index.ts", "src/plot.ts", "src/vitest.ts", "src/cli.ts"], {
  platform: "node",
  external: ["vitest"],
  plugins: [vitestThroughEsm],
});
