/** The long checks of the shared suite, which `suite.test.ts` leaves out. */
import { describeFamily, families, LONG_CHECKS } from "./shared-suite";

const otherChecks = new RegExp(`^(?!.*(?:${LONG_CHECKS.source}))`);

for (const family of families) describeFamily(family, otherChecks);
