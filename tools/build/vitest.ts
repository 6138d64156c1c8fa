import { basename, join } from "node:path";

/** Where `npm test` collects each package's results, to add them up. */
const reports = process.env.TEST_REPORTS;

/** The test set-up of every package. Tests import the built packages, so they judge what we ship, at its real speed. */
export default {
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    ...(reports && { reporters: ["default", "json"], outputFile: join(reports, `${basename(process.cwd())}.json`) }),
  },
};
