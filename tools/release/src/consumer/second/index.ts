/** In the project that checks `two-copies.ts`, this folder has its own `node_modules`, with another version in it. */
export * from "@dist/continuous";
export * from "@dist/core";
export * from "@dist/discrete";
export * from "@dist/models";
export { NumericLaw, scaled, Tail } from "@dist/special-functions/kernels";
