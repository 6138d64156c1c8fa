import shared from "../build/vitest.ts";

// A busy machine can take more than the default second to change the address.
export default { test: { ...shared.test, expect: { poll: { timeout: 20_000 } } } };
