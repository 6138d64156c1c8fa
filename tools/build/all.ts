/** The root of `@dist/all`: the numeric packages. `@dist/all/testing` stays apart, because it needs Node. */
export * from "@dist/continuous";
export * from "@dist/core";
export * from "@dist/discrete";
export * from "@dist/inference";
export * from "@dist/models";
export * from "@dist/multivariate";
export * from "@dist/special-functions";
export * from "@dist/upsilon";
