/** What the sibling packages share. It is no promise to users: any name here may change or go in any release. */

export { CompensatedSum, sumOf } from "./arithmetic/compensated-sum";
export { elementaryTables } from "./arithmetic/tables";
