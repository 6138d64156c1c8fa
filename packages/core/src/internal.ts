/** What the sibling packages share. It is no promise to users: any name here may change or go in any release. */

export { isArrayLike, readDrawCount } from "./arguments";
export { isContinuousDistribution, isDiscreteDistribution, isDistribution, isInstanceOf } from "./copies";
export { makePrintable } from "./display";
export { givenOf, withGiven } from "./family/given";
// Taking all of the main entry keeps the package in one built file, where V8 folds the constants that its parts share.
export * from "./index";
export { resolvePolicy } from "./policy";
export { randomBelow, shuffleFront } from "./random/integers";
export { sourceOf } from "./random/source";
export type { ScalarFormulas } from "./simd/scalar";
export type { Uninferred } from "./uninferred";
