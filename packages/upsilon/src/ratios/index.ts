export * from "./doubly-noncentral-t";
export * from "./k-prime";
export * from "./sharpe-ratio";
