/** What the sibling packages share. It is no promise to users: any name here may change or go in any release. */

export { elementaryTables } from "./arithmetic/tables";
