export type { AlternativeOption, LevelOption, MethodOption, MissingOption } from "./shared/options";
export type { Alternative, PValueMethod, TestResult } from "./shared/result";
export type { Sample } from "./shared/samples";
