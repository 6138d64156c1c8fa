import { packageBuild } from "../../tools/build/tsup";

export default packageBuild(["src/index.ts", "src/internal.ts"]);
