export * from "./combining/index";
export * from "./data/index";
export * from "./fitting/index";
export * from "./questions/index";
export * from "./records/index";
