export * from "./doubly-noncentral-f";
export * from "./product-normal";
export * from "./sum-log-chi-squared";
