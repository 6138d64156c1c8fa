export * from "./r-functions";
