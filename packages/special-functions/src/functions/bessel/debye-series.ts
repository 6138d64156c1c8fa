/**
 * The series in Debye's expansions: the sums of U_k(p) / ν^k, and of V_k(p) / ν^k for a derivative (DLMF 10.41.9). With
 * p = ν / r, each term is r^-k times a polynomial of degree k in p². In that form it holds down to ν = 0, where it is
 * Hankel's expansion.
 */

const MAX_TERMS = 20;

/** The coefficients of the polynomials, row after row. Row k starts at k (k + 1) / 2. They are filled at first use. */
const OF_VALUE = /* @__PURE__ */ new Float64Array(231);
const OF_DERIVATIVE = /* @__PURE__ */ new Float64Array(231);

function fillTables(): void {
  OF_VALUE[0] = 1;
  for (let k = 0, at = 0; k <= MAX_TERMS; k++) {
    for (let power = k; power <= 3 * k; power += 2, at++) {
      const coefficient = OF_VALUE[at];
      OF_DERIVATIVE[at] = (coefficient * (1 + 2 * power)) / (1 - 2 * power);
      if (k === MAX_TERMS) continue;
      const weight = (coefficient * (2 * power + 1)) / 8;
      OF_VALUE[at + k + 1] += (weight * (2 * power + 1)) / (power + 1);
      OF_VALUE[at + k + 2] -= (weight * (2 * power + 5)) / (power + 3);
    }
  }
}

/** The terms of a series after its leading 1, in two sums. */
export interface DebyeSums {
  readonly even: number;
  readonly odd: number;
}

/**
 * The sums of the even and the odd terms. Where the function oscillates p² is negative, and the terms of each sum
 * alternate: `sign` is then -1, and otherwise 1. The term k is at most about (k - 1)! / (π decay^k), and `decay` must
 * be at least 50.
 */
export function debyeSums(order: number, r: number, sign: number, decay: number, ofDerivative = false): DebyeSums {
  if (OF_VALUE[0] === 0) fillTables();
  const table = ofDerivative ? OF_DERIVATIVE : OF_VALUE;
  const inverse = 1 / r;
  const pSquared = sign * (order * inverse) * (order * inverse);
  const step = sign * inverse * inverse;
  const fall = 1 / decay;
  let terms = 1;
  for (let bound = fall * fall; bound > 3e-17 && terms < MAX_TERMS; bound *= terms * fall) terms++;
  let even = 0;
  let odd = 0;
  for (let k = terms; k > 0; k--) {
    const start = (k * (k + 1)) >> 1;
    let polynomial = 0;
    for (let at = start + k; at >= start; at--) polynomial = polynomial * pSquared + table[at];
    if (k & 1) odd = odd * step + polynomial;
    else even = even * step + polynomial;
  }
  return { even: even * step, odd: odd / r };
}
