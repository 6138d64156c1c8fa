import { basename, join } from "node:path";

/** Where `npm test` collects each package's results, to add them up. */
const reports = process.env.TEST_REPORTS;

/** Whether to run the long sweeps, which `npm test` leaves to `npm run test:sweeps`. Not every package has any. */
export const isSweep = process.env.SWEEPS === "1";

/** The test set-up of every package. Tests import the built packages, so they judge what we ship, at its real speed. */
export default {
  test: {
    include: [isSweep ? "test/**/*.sweep.ts" : "test/**/*.test.ts"],
    passWithNoTests: isSweep,
    testTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    ...(reports && { reporters: ["default", "json"], outputFile: join(reports, `${basename(process.cwd())}.json`) }),
  },
};
