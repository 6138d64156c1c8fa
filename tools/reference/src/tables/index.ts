import type { Table } from "../table";
import { betaFamilyTables } from "./beta-family";
import { closedFormTables } from "./closed-forms";
import { discreteTables } from "./discrete";
import { errorFunctionTables } from "./error-functions";
import { fitTables } from "./fits";
import { gammaFamilyTables } from "./gamma-family";
import { gammaFunctionTables } from "./gamma-functions";
import { gradientTables } from "./gradients";
import { normalTables } from "./normal";
import { upsilonTables } from "./upsilon";

/** Every reference table of the project. */
export const TABLES: readonly Table[] = [
  // One line for each family.
  ...gammaFunctionTables,
  ...errorFunctionTables,
  ...gammaFamilyTables,
  ...normalTables,
  ...betaFamilyTables,
  ...closedFormTables,
  ...discreteTables,
  ...upsilonTables,
  ...gradientTables,
  ...fitTables,
];
