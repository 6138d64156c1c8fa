export { DomainError } from "@dist/core";
export type { InsertOptions, Progress } from "./data/grid";
export {
  dummyParam,
  type Parameter,
  type ParameterLike,
  type ParameterOptions,
  periodicParam,
  powerParam,
  type RandomParameterOptions,
  randomParam,
} from "./data/parameters";
export { promptParameter } from "./data/prompt";
export type { Cell, Row } from "./data/row";
export { TestData } from "./data/test-data";
export type { DigitOptions, Table } from "./formats/cells";
export { CsvError } from "./formats/csv-error";
export { type CsvTable, type ReadCsvOptions, readCsv } from "./formats/read-csv";
export { type CodeOptions, streamCode, writeCode } from "./formats/write-code";
export { type CsvOptions, streamCsv, writeCsv } from "./formats/write-csv";
export * from "./measure/index";
export { type BigFloat, isBigFloat, type Real } from "./precision/big-float";
export { type HighPrecision, highPrecision } from "./precision/high-precision";
export {
  type FractionOptions,
  type Profile,
  type ProfileOptions,
  profileFraction,
  profileSeries,
  type Terms,
} from "./profile/profile";
export { type References, references } from "./references/references";
export * from "./suite/index";
