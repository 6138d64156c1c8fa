export * from "./combining/index";
export * from "./fitting/index";
