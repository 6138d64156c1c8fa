/** Complex numbers, from the project's own elementary functions, so that every engine gives the same bits. */

import { exp, expm1 } from "./exp";
import { log } from "./log";
import { atan2, rotate, rotation } from "./trigonometry";

/** A complex number. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}

  /** The sum. */
  plus(other: Complex): Complex {
    return new Complex(this.re + other.re, this.im + other.im);
  }

  /** The difference. */
  minus(other: Complex): Complex {
    return new Complex(this.re - other.re, this.im - other.im);
  }

  /** The sum with a real number. */
  shifted(real: number): Complex {
    return new Complex(this.re + real, this.im);
  }

  /** The product with a real number. */
  scaled(real: number): Complex {
    return new Complex(this.re * real, this.im * real);
  }

  /** The product. */
  times({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  /** The quotient, with no square that could overflow. */
  over(other: Complex): Complex {
    const size = other.size();
    const re = other.re / size;
    const im = other.im / size;
    const divisor = re * other.re + im * other.im;
    return new Complex((this.re * re + this.im * im) / divisor, (this.im * re - this.re * im) / divisor);
  }

  /** |re| + |im|, which is within √2 of the modulus. */
  size(): number {
    return Math.abs(this.re) + Math.abs(this.im);
  }

  /** The exponential. */
  exp(): Complex {
    const modulus = exp(this.re);
    if (modulus === 0) return new Complex(0, 0);
    rotate(this.im);
    return new Complex(modulus * (1 - rotation.versine), modulus * rotation.sin);
  }

  /** e^this - 1, with all its digits near 0. */
  expm1(): Complex {
    const growth = expm1(this.re);
    rotate(this.im);
    return new Complex(growth - (1 + growth) * rotation.versine, (1 + growth) * rotation.sin);
  }

  /** The principal logarithm, to about an eps absolutely. */
  log(): Complex {
    const { re, im } = this;
    const size = this.size();
    if (size > 1e-150 && size < 1e150) return new Complex(0.5 * log(re * re + im * im), atan2(im, re));
    if (!(size > 1e-300 && size < Infinity)) return new Complex(log(size), 0);
    return this.scaled(1 / size)
      .log()
      .shifted(log(size));
  }
}

/** The largest modulus that `complexLogExcess` takes. */
export const LOG_EXCESS_RADIUS = 0.5;

/** 1/3, 1/5, …: enough coefficients of the series of atanh v for |v|² up to 1/9. */
const ODD_RECIPROCALS = /* @__PURE__ */ Float64Array.from({ length: 17 }, (_, k) => 1 / (2 * k + 3));

/** -log(1 - y) - y for |y| <= 1/2, to full relative accuracy. With v = y / (2 - y), it is y v + 2 (atanh v - v). */
export function complexLogExcess(re: number, im: number): Complex {
  const scale = 1 / ((2 - re) * (2 - re) + im * im);
  const vRe = (re * (2 - re) - im * im) * scale;
  const vIm = 2 * im * scale;
  const squareRe = vRe * vRe - vIm * vIm;
  const squareIm = 2 * vRe * vIm;
  const ratio = vRe * vRe + vIm * vIm;
  // A polynomial with real coefficients needs only real arithmetic at a complex point (Knuth, TAOCP 4.6.4).
  let lead = 0;
  let rest = 0;
  for (let k = ratio < 1e-6 ? 2 : ratio < 1e-3 ? 5 : ratio < 0.015 ? 8 : 16; k >= 0; k--) {
    const next = rest + 2 * squareRe * lead;
    rest = ODD_RECIPROCALS[k] - ratio * ratio * lead;
    lead = next;
  }
  const seriesRe = lead * squareRe + rest;
  const seriesIm = lead * squareIm;
  const sumRe = re + 2 * (squareRe * seriesRe - squareIm * seriesIm);
  const sumIm = im + 2 * (squareRe * seriesIm + squareIm * seriesRe);
  return new Complex(vRe * sumRe - vIm * sumIm, vRe * sumIm + vIm * sumRe);
}
