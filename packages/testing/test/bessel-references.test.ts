import { ConvergenceError, DomainError } from "@dist/core";
import { highPrecision, references } from "@dist/testing";
import { expect, test } from "vitest";

const hp = await highPrecision(200);
const { besselI, besselJ, besselK, besselY, hurwitzZeta, polygamma, zeta } = references(hp);

const expectSame = (got, want) => expect(got.div(want).sub(1).abs().toNumber()).toBeLessThan(1e-55);

test.each([0.001, 7, 100, 1e4])("the Bessel functions of order 1/2 are elementary at %d", (value) => {
  const x = hp(value);
  const size = hp(2).div(hp.pi.mul(x)).sqrt();
  expectSame(besselJ(0.5, x), size.mul(x.sin()));
  expectSame(besselY(0.5, x), size.mul(x.cos()).neg());
  expectSame(besselI(-0.5, x), size.mul(x.cosh()));
  expectSame(besselK(0.5, x), size.mul(hp.pi).div(2).div(x.exp()));
});

test.each([0, 3, -2])("at the whole order %d they are the limits of their neighbours", (order) => {
  const beside = hp(order).add(hp(2).pow(-190));
  for (const f of [besselJ, besselY, besselI, besselK]) expectSame(f(order, 2.5), f(beside, 2.5));
});

test("the zeta and polygamma functions have their known values", () => {
  expectSame(zeta(-1), hp(-1).div(12));
  expectSame(hurwitzZeta(2.5, 0.5), hp(2).pow(2.5).sub(1).mul(zeta(2.5)));
  expectSame(polygamma(1, -0.5), hp.pi.square().div(2).add(4));
  expectSame(polygamma(2, 1), zeta(3).mul(-2));
});

test("they refuse what they cannot give", () => {
  expect(() => besselJ(1, 0)).toThrow(DomainError);
  expect(() => hurwitzZeta(1, 2)).toThrow(DomainError);
  expect(() => polygamma(2, -3)).toThrow(DomainError);
  expect(() => besselY(1e5, 1e5)).toThrow(ConvergenceError);
});
