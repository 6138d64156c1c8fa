import shared from "../build/vitest.ts";
import { cataloguePlugin } from "./catalogue-plugin.ts";

// A busy machine can take more than the default second to change the address.
export default { plugins: [cataloguePlugin()], test: { ...shared.test, expect: { poll: { timeout: 20_000 } } } };
