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
export { type Skipped, TestData } from "./data/test-data";
export type { DigitOptions, Table } from "./formats/cells";
export { CsvError } from "./formats/csv-error";
export { type CsvStream, openCsv } from "./formats/open-csv";
export { type CsvTable, readCsv } from "./formats/read-csv";
export type { ReadCsvOptions } from "./formats/read-options";
export type { CsvRow } from "./formats/table-reader";
export { type CodeOptions, streamCode, writeCode } from "./formats/write-code";
export { type CsvOptions, streamCsv, writeCsv } from "./formats/write-csv";
export * from "./measure/index";
export { type BigFloat, isBigFloat, type Real } from "./precision/big-float";
export { type HighPrecision, highPrecision } from "./precision/high-precision";
export {
  evaluateFraction,
  evaluateSeries,
  type FractionOptions,
  type ProfileOptions,
  type Terms,
} from "./profile/evaluate";
export { type Profile, profileFraction, profileSeries } from "./profile/profile";
export { type References, references } from "./references/references";
export * from "./suite/index";
