/** The test set-up of every package. Tests import the built packages, so they judge what we ship, at its real speed. */
export default {
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
};
