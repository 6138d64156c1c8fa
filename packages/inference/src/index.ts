export type { Alternative, PValueMethod, TestResult } from "./shared/result";
