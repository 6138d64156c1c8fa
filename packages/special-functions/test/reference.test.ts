import * as special from "@dist/special-functions";
import { describeTable } from "@dist/testing/vitest";

const budget = { max: 8, mean: 1 };
const exported = new Map(Object.entries(special));

/** Judges functions against the columns of their names. Each is listed with the columns that are its arguments. */
function judge(table, argumentsByName) {
  const functions = Object.entries(argumentsByName).map(([name, columns]) => [
    name,
    (row) => exported.get(name)(...columns.map((column) => row[column])),
  ]);
  describeTable(table, new URL(`tables/${table}.csv`, import.meta.url), Object.fromEntries(functions), budget);
}

judge("gamma-function", { gamma: ["x"], logGamma: ["x"], digamma: ["x"], trigamma: ["x"] });
judge("factorial", { factorial: ["n"], logFactorial: ["n"] });
judge("choose", { choose: ["n", "k"], logChoose: ["n", "k"] });
judge("beta-function", { beta: ["a", "b"], logBeta: ["a", "b"] });
judge("erf", { erf: ["x"], erfc: ["x"], erfcx: ["x"] });
judge("erf-inverse", { erfInv: ["y"], erfcInv: ["y"] });
judge("incomplete-beta", {
  betaP: ["a", "b", "x"],
  betaQ: ["a", "b", "x"],
  logBetaP: ["a", "b", "x"],
  logBetaQ: ["a", "b", "x"],
  betaPInv: ["a", "b", "betaP"],
  betaQInv: ["a", "b", "betaQ"],
});
judge("incomplete-gamma", {
  gammaP: ["a", "x"],
  gammaQ: ["a", "x"],
  logGammaP: ["a", "x"],
  logGammaQ: ["a", "x"],
  gammaPDerivative: ["a", "x"],
  gammaPInv: ["a", "gammaP"],
  gammaQInv: ["a", "gammaQ"],
});

const ofOrderAndX = (...names) => Object.fromEntries(names.map((name) => [name, ["order", "x"]]));
judge("bessel", ofOrderAndX("besselJ", "besselY"));
judge(
  "modified-bessel",
  ofOrderAndX("besselI", "besselK", "besselIScaled", "besselKScaled", "logBesselI", "logBesselK"),
);
judge("zeta", { zeta: ["s"] });
judge("hurwitz-zeta", { hurwitzZeta: ["s", "a"] });
judge("polygamma", { polygamma: ["n", "x"] });
