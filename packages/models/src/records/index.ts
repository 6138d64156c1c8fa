export type { Families } from "./families";
export type { DistributionRecord } from "./format";
export { fromRecord } from "./from-record";
export { toRecord } from "./to-record";
