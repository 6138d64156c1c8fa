/** The calls to compare. */
import { callR, type Family, rArguments } from "@dist/catalogue";
import type { Call } from "./call";
import { HARD_CASES } from "./hard-cases";

type Parameters = Pick<Call, "positional" | "named">;

/** Each parameter takes each of these in turn, while the others stay ordinary. */
const ALONE = [NaN, -Infinity, -1, 0, 1e-300, 1e-10, 0.5, 1, 2.5, 0.29 * 100, 200, 1e15, 1e300, Infinity];
/** Each two parameters take each two of these together. */
const TOGETHER = [0, 1, Infinity];
/** And both take each of these. */
const ALIKE = [-Infinity, 1e-10, 1e15];

const POINTS = [NaN, -Infinity, -1e300, -1, -1e-9, 0, 1e-300, 1e-10, 0.5, 1, 3 - 1e-9, 40, 1e15, 1e300, Infinity];
const CHANCES = [NaN, -1, 0, 1e-300, 1e-10, 0.3, 0.5, 1 - 2 ** -50, 1, 2];
const LOG_CHANCES = [-Infinity, -1e5, -2, -1e-20, 0, 1];
const DRAWS = 40;

/** Ways to give the parameters that an entry's own arguments may not use. */
const OTHER_FORMS: Readonly<Record<string, readonly Parameters[]>> = {
  Gamma: [{ positional: [3], named: { rate: 2 } }],
  NegativeBinomial: [{ positional: [3], named: { mu: 2 } }],
};

/** Whether base R has the family's functions under the same name. */
export const isInBaseR = ({ r, elsewhere }: Family): boolean => !!r && !!elsewhere?.r?.startsWith(`p${r.stem}(`);

/** Ordinary parameters with none left out: those with which the explorer starts. */
export function ordinaryParams(family: Family): object {
  const controls = Object.entries(family.explorer?.controls ?? {});
  return Object.fromEntries(controls.map(([name, control]) => [name, Number(control.initial)]));
}

function parametersFor(family: Family, params: object): Parameters {
  const [positional, named] = rArguments(family.r?.args(params) ?? []);
  return { positional, named } as Parameters;
}

function variations({ positional, named }: Parameters): Parameters[] {
  const ordinary = [...positional, ...Object.values(named)];
  const changed = (changes: Record<number, number>): number[] => ordinary.map((value, i) => changes[i] ?? value);
  const pairs = [...TOGETHER.flatMap((a) => TOGETHER.map((b) => [a, b])), ...ALIKE.map((a) => [a, a])];
  const sets = ordinary.flatMap((_, i) => [
    ...ALONE.map((value) => changed({ [i]: value })),
    ...ordinary.slice(0, i).flatMap((_, j) => pairs.map(([a, b]) => changed({ [i]: a, [j]: b }))),
  ]);
  return [...new Map(sets.map((values) => [values.join(), values])).values()].map((values) => ({
    positional: values.slice(0, positional.length),
    named: Object.fromEntries(Object.keys(named).map((name, i) => [name, values[positional.length + i]])),
  }));
}

function callsAt(family: Family, parameters: Parameters, points: readonly number[], logChances = LOG_CHANCES): Call[] {
  const { discrete, r: { stem = "" } = {} } = family;
  const calls = (letter: Call["letter"], xs: readonly number[], upper: boolean, log: boolean): Call[] =>
    xs.map((x) => ({ letter, stem, discrete, x, ...parameters, upper, log }));
  const both = (make: (flag: boolean) => Call[]): Call[] => [false, true].flatMap(make);
  return [
    ...both((log) => calls("d", points, false, log)),
    ...both((upper) => both((log) => calls("p", points, upper, log))),
    ...both((upper) => both((log) => calls("q", log ? logChances : CHANCES, upper, log))),
    ...calls("r", [DRAWS], false, false),
  ].filter(({ letter }) => stem !== "tukey" || "pq".includes(letter)); // R has no dtukey or rtukey.
}

/** A family's calls: the members in its figure, each parameter at its edges, and its hard cases. */
export function gridOf(family: Family): Call[] {
  const ordinary = ordinaryParams(family);
  const inBulk = (params: object): number[] => [0.01, 0.4, 0.9].map((p) => callR(family, "q", p, params));
  const forms = [parametersFor(family, ordinary), ...(OTHER_FORMS[family.name] ?? [])];
  return [
    ...[ordinary, ...(family.plot?.curves ?? [])].flatMap((params) =>
      callsAt(family, parametersFor(family, params), [...POINTS, ...inBulk(params)]),
    ),
    ...forms.flatMap(variations).flatMap((parameters) => callsAt(family, parameters, POINTS)),
    ...(HARD_CASES[family.name] ?? []).flatMap(([positional, named, points, logChances]) =>
      callsAt(family, { positional, named }, points, logChances),
    ),
  ];
}
