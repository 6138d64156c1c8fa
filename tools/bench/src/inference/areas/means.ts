/** Tests of means and correlation. */
import type { InferenceRow } from "../race";

export const ROWS: readonly InferenceRow[] = [];
