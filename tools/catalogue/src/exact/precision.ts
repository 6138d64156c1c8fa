import { type BigFloat, highPrecision, type References, references } from "@dist/testing";

/** For closed forms. Terms as large as 1e308 may cancel and still leave 70 digits. */
export const hp = await highPrecision(1280);

/** For series, fractions and integrals, which cost far more for each bit. */
export const BITS = 160;

/** The plain special functions, with enough bits to give a result as large as `size` to a small absolute error. */
export function specialFor(size: BigFloat): References {
  const extraBits = size.isFinite() ? Math.max(size.exponent, 0) : 0;
  return references(hp.withBits(BITS + extraBits));
}

/** The plain special functions, to a small relative error. */
export const special = specialFor(hp(1));

/** log(1 − eˣ) for x ≤ 0: the logarithm of one tail from that of the other. */
export const logComplement = (log: BigFloat): BigFloat =>
  log.gt(-1) ? log.expm1().neg().log() : log.exp().neg().log1p();
