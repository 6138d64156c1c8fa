import { parseNumber } from "../formats/spelling";
import {
  type Parameter,
  periodicParam,
  powerParam,
  type RandomParameterOptions,
  randomParam,
  toParameter,
} from "./parameters";

/** A kind of parameter, as a person chooses it in a prompt or a flag. */
interface Kind {
  readonly hint: string;
  /** The numbers that it takes. */
  readonly fields: string;
  readonly example: string;
  readonly make: (numbers: number[], options: RandomParameterOptions) => Parameter;
}

/** The kinds of parameter, by the word that selects each. */
export const KINDS: Readonly<Record<string, Kind>> = {
  periodic: {
    hint: "evenly spaced",
    fields: "start, end, count",
    example: "0, 1, 100",
    make: ([start, end, n], { float32 }) => periodicParam(start, end, n, { float32 }),
  },
  random: {
    hint: "uniformly random",
    fields: "start, end, count",
    example: "0, 1, 100",
    make: ([start, end, n], options) => randomParam(start, end, n, options),
  },
  power: {
    hint: "near a basis, one for each power of two",
    fields: "basis, first exponent, last exponent",
    example: "1, -20, -1",
    make: ([basis, first, last], options) => powerParam(basis, first, last, options),
  },
  values: {
    hint: "a list",
    fields: "the values",
    example: "0.5, 1, 2",
    make: (values, { float32 }) => toParameter(float32 ? values.map(Math.fround) : values),
  },
};

/** A parameter from the name of its kind and its numbers as they were typed, with commas or spaces between them. */
export function parseParameter(kind: string, text: string, options: RandomParameterOptions): Parameter {
  if (!Object.hasOwn(KINDS, kind)) throw new RangeError(`"${kind}" is not one of ${Object.keys(KINDS).join(", ")}`);
  const { fields, example, make } = KINDS[kind];
  const numbers = text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((word) => Number(parseNumber(word, ".")));
  if (numbers.some(Number.isNaN) || (kind !== "values" && numbers.length !== 3)) {
    throw new RangeError(`Expected ${fields} as numbers, such as ${example}`);
  }
  return make(numbers, options);
}
