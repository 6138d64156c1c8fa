/** Our answers, and where they differ from R's. */
import { type Family, PACKAGES } from "@dist/catalogue";
import { createRng } from "@dist/core";
import type { Answer, Call, Difference } from "./call";
import { isProper } from "./parameters";

/** Two numbers agree within this share of their size. Counts must be equal. */
const TOLERANCE = 1e-10;

function flagsOf({ letter, upper, log }: Call): object {
  if (letter === "r") return { rng: createRng(1) };
  return letter === "d" ? { log } : { lowerTail: !upper, logP: log };
}

function ourAnswer(family: Family, call: Call): Answer {
  const compute = PACKAGES[family.package][call.letter + call.stem] as (...args: unknown[]) => number | Float64Array;
  try {
    const result = compute(call.x, ...call.positional, { ...call.named, ...flagsOf(call) });
    if (typeof result === "number") return result;
    if (result.some(Number.isNaN)) return NaN;
    return result.every((draw) => draw === result[0]) ? result[0] : "varies";
  } catch {
    return "throws";
  }
}

const areDraws = (answer: Answer): boolean => answer === "varies" || Number.isFinite(answer);

function agree(call: Call, ours: Answer, theirs: Answer): boolean {
  // Few draws from a proper law can be all alike by chance, so it is enough that both give draws.
  if (call.letter === "r" && isProper(call) && areDraws(ours) && areDraws(theirs)) return true;
  if (typeof ours === "string" || typeof theirs === "string") return ours === "varies" && theirs === "varies";
  if (ours === theirs || Object.is(ours, theirs)) return true;
  if (call.discrete && call.letter === "q") return false;
  return Math.abs(ours - theirs) <= TOLERANCE * Math.min(Math.abs(ours), Math.abs(theirs)) + 4 * Number.MIN_VALUE;
}

/** The calls at which we do not give R's answer. */
export function differencesFrom(answers: readonly Answer[], family: Family, calls: readonly Call[]): Difference[] {
  return calls
    .map((call, i) => ({ ...call, ours: ourAnswer(family, call), theirs: answers[i] }))
    .filter((both) => !agree(both, both.ours, both.theirs));
}
