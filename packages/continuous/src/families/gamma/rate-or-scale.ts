/** From a gamma's parameters, of which the second is a rate or a scale, to its law. */
import { type Operation, Scaling } from "../../shared/scaled-gamma/scaling";
import { GammaLaw } from "./law";

/** How x is brought to the standard variable. */
export function operationFor(rate?: number): Operation {
  return rate === undefined ? "x/c" : "x*c";
}

/** Whichever of the two is given, or 1. */
export function constantOf(rate?: number, scale?: number): number {
  if (rate !== undefined && scale !== undefined) throw new TypeError("Gamma: give scale or rate, not both");
  return rate ?? scale ?? 1;
}

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new GammaLaw(1, /* @__PURE__ */ new Scaling("x/c", 1));

/** The law of valid parameters, which holds only until the next call. */
export function keptWith(shape: number, rate?: number, scale?: number): GammaLaw {
  return kept.moveTo(shape, operationFor(rate), constantOf(rate, scale), 1);
}
