/**
 * K and Y of an order μ within 1/2 of 0, at a moderate x, by Temme's (1975) use of Miller's algorithm. K is a multiple
 * of Kummer's function U(μ + 1/2, 2μ + 1, 2x). Its neighbours in the first parameter, suitably weighted, obey
 *
 *     ((n - 1/2)² - μ²) u(n - 1) = n (2 (n + x) u(n) - (n + 1) u(n + 1)),
 *
 * which is stable downwards, and K = √(π/2x) e⁻ˣ u(0) / Σ u(n). The same at -ix gives Hankel's function J + iY.
 */
import { Complex } from "../../arithmetic/complex";
import { addWide, carry } from "../../arithmetic/double-double";
import { quarterTurns, sinOfQuarters } from "../../arithmetic/quarter-turns";
import { TWO_OVER_PI } from "../../arithmetic/quarter-turns.generated";
import { wide } from "../../arithmetic/wide";
import type { Neighbours } from "./recurrence";

/** eˣ K of the orders μ and μ + 1, for x from 1 to 30. */
export function scaledKByMiller(mu: number, x: number): Neighbours {
  let above = 0;
  let term = 1;
  let sum = 1;
  // The terms fall like exp(-2 √(2nx)).
  for (let n = Math.ceil(170 / x) + 10; n > 1; n--) {
    const below = (2 * (n + x) * term - (n + 1) * above) * (n / ((n - 0.5) * (n - 0.5) - mu * mu));
    above = term;
    term = below;
    sum += term;
  }
  // The last step is taken as the ratio u(1) / u(0), which is 0 at μ = ±1/2.
  const ratio = ((0.5 - mu) * (0.5 + mu)) / (2 * (1 + x - above / term));
  const excess = ratio * (sum / term);
  const leading = Math.sqrt(Math.PI / (2 * x));
  const value = leading - leading * (excess / (1 + excess));
  return { value, next: wide(value).plus((value * (mu + 0.5 - ratio)) / x) };
}

/** Y of the orders μ and μ + 1, for x from 2 to 30. */
export function yByMiller(mu: number, x: number): Neighbours {
  let aboveRe = 0;
  let aboveIm = 0;
  let re = 1;
  let im = 0;
  let sumRe = 1;
  let sumIm = 0;
  // On the imaginary axis the terms fall like exp(-2 √(nx)).
  for (let n = Math.ceil(340 / x) + 10; n > 1; n--) {
    const weight = n / ((n - 0.5) * (n - 0.5) - mu * mu);
    const belowRe = (2 * (n * re + x * im) - (n + 1) * aboveRe) * weight;
    const belowIm = (2 * (n * im - x * re) - (n + 1) * aboveIm) * weight;
    aboveRe = re;
    aboveIm = im;
    re = belowRe;
    im = belowIm;
    sumRe += re;
    sumIm += im;
  }
  const term = new Complex(re, im);
  const fall = new Complex(aboveRe, aboveIm).over(term);
  const ratio = new Complex((0.5 - mu) * (0.5 + mu), 0).over(new Complex(2 * (1 - fall.re), -2 * (x + fall.im)));
  const excess = ratio.times(new Complex(sumRe, sumIm).over(term));
  const loss = excess.over(new Complex(1 + excess.re, excess.im));

  const turns = addWide(quarterTurns(x), carry.low, -mu, 0);
  const phase = addWide(turns, carry.low, -0.5, 0);
  const cos = sinOfQuarters(phase, carry.low, 1);
  const sin = sinOfQuarters(phase, carry.low, 0);
  const envelope = Math.sqrt(TWO_OVER_PI / x);
  const j = envelope * (cos - (cos * loss.re - sin * loss.im));
  const y = envelope * (sin - (sin * loss.re + cos * loss.im));
  return { value: y, next: wide(-j).plus((y * (mu + 0.5 - ratio.re) - j * ratio.im) / x) };
}
