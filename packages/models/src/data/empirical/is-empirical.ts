import type { Law } from "@dist/core";
import type { EmpiricalLaw } from "./law";

/** Whether a law is that of `Empirical`. It goes by shape, since a program can hold two builds of the class. */
export function isEmpirical(law: Law): law is EmpiricalLaw {
  return "hasWholeValues" in law;
}
