/** Tests of means, variances and correlation, on R's own data sets. */
import type { Case } from "../case";

export const CASES: readonly Case[] = [];
