import listed from "virtual:families";

/** One parameter of a family, as the form shows it. */
export interface Parameter {
  readonly name: string;
  readonly initial: string;
  /** The slider's span. A parameter without one is a list of numbers. */
  readonly slider?: readonly [min: number, max: number, step: number];
  /** Whether a fit can estimate it. Whole numbers and lists must be given. */
  readonly estimable?: boolean;
}

/** A distribution class, and where the explorer starts with it. */
export interface Family {
  readonly name: string;
  readonly package: "continuous" | "discrete" | "upsilon";
  readonly discrete: boolean;
  readonly group: string;
  readonly about: string;
  /** Its d/p/q/r functions and their stem, for the search. */
  readonly rNames: readonly string[];
  /** Its name in SciPy, or nothing. */
  readonly scipyName: string;
  readonly parameters: readonly Parameter[];
  /** The calculator's x, unless the parameters put it far out in a tail. */
  readonly x: number;
  /** Whether its series expansions are drawn over it. */
  readonly expansions: boolean;
}

/** Every distribution class of the packages, from the catalogue. */
export const families: readonly Family[] = listed;

/** The family that the page opens with, and that a link without one means. */
export const firstFamily: Family = families.find(({ name }) => name === "Gamma") ?? families[0];

/** How many cumulants the expansions that overlay the upsilon family use. */
const expansionOrder: Parameter = { name: "orderMax", initial: "6", slider: [2, 20, 1] };

/** The parameters that the form shows for a family. */
export const fieldsOf = (family: Family): readonly Parameter[] =>
  family.expansions ? [...family.parameters, expansionOrder] : family.parameters;
