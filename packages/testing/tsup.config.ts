import { packageBuild } from "../../tools/build/tsup";

export default packageBuild(["src/index.ts", "src/plot.ts", "src/vitest.ts", "src/cli.ts"], {
  platform: "node",
  external: ["vitest"],
});
