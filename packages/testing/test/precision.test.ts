import { highPrecision } from "@dist/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const hp = await highPrecision();

test("a double enters by its binary value, and a string as a decimal", () => {
  expect(hp.bits).toBe(1000);
  expect(hp(0.1).toString(60)).toBe("0.1000000000000000055511151231257827021181583404541015625");
  expect(hp("0.1").toString(60)).toBe("0.1");
  expect(hp(-(10n ** 50n) - 1n).toString(60)).toBe(`-1.${"0".repeat(49)}1e+50`);
  expect([hp("-Infinity"), hp("NaN"), hp(-0), hp(1200), hp("1e-7")].join()).toBe("-Infinity,NaN,-0,1200,1e-7");
});

test("constants and functions have their published digits", () => {
  expect(`${hp.pi}`).toBe("3.141592653589793238462643383279502884197");
  expect(`${hp.euler}`).toBe("0.5772156649015328606065120900824024310422");
  expect(`${hp(1).exp()}`).toBe("2.718281828459045235360287471352662497757");
  expect(`${hp(3).zeta()}`).toBe("1.202056903159594285399738161511449990765");
  expect(`${hp(1).atan2(-1).div(hp.pi)}`).toBe("0.75");
  expect(`${hp(-0.5).logGamma().exp().square().div(hp.pi)}`).toBe("4");
  expect(`${hp(1).digamma().div(hp.euler)}`).toBe("-1");
});

test("arithmetic rounds to the double that IEEE 754 gives", () => {
  fc.assert(
    fc.property(fc.double(), fc.double(), (x, y) => {
      const big = hp(x);
      expect([big, big.add(y), big.sub(y), big.mul(y), big.div(y)].map(Number)).toEqual([
        x,
        x + y,
        x - y,
        x * y,
        x / y,
      ]);
      expect([big.lt(y), big.le(y), big.gt(y), big.ge(y), big.eq(y)]).toEqual([x < y, x <= y, x > y, x >= y, x === y]);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("subnormals are rounded once", () => {
  const half = hp(Number.MIN_VALUE).div(2);
  expect(half.toNumber()).toBe(0);
  expect(half.add(half.ldexp(-200)).toNumber()).toBe(Number.MIN_VALUE);
  expect(half.mul(3).sub(half.ldexp(-200)).toNumber()).toBe(Number.MIN_VALUE);
  expect(half.exponent).toBe(-1075);
});

test("a result has the larger precision of its operands", () => {
  const third = hp.withBits(64)(1).div(3);
  expect([third.bits, third.add(hp(0)).bits, hp(third).bits]).toEqual([64, 1000, 1000]);
  expect(hp(third).ldexp(65).toString()).toBe(String((2n ** 65n + 1n) / 3n));
  const widest = hp.withBits(8192);
  expect(widest(7).log().exp().sub(7).exponent).toBeLessThan(-8184);
});

test("decimals of any length enter, at the widest precision too", () => {
  const widest = hp.withBits(8192);
  const third = widest(-1).div(3);
  expect(widest(`-0.${"3".repeat(100_000)}`).eq(third)).toBe(true);
  expect(widest(`-000${"3".repeat(9000)}.3e-9000`).eq(third)).toBe(true);
  expect(widest(third.toString(2500)).eq(third)).toBe(true);
  expect(`${widest(`0.${"0".repeat(9000)}25`)} ${widest("0".repeat(9000))}`).toBe("2.5e-9001 0");
});

test("bad input is refused", async () => {
  for (const bad of ["", "1x", "0x10", null, undefined, {}]) expect(() => hp(bad)).toThrow(TypeError);
  await expect(highPrecision(10)).rejects.toThrow(/from 53 to 8192/);
  expect(() => hp(1).toString(0)).toThrow(/digits/);
});

test("+ adds the nearest doubles, and never joins digits", () => {
  expect([hp(1) + hp(2), hp("0.5") + 1]).toEqual([3, 1.5]);
  expect(`${hp(1).div(3)}`).toBe(`0.${"3".repeat(40)}`);
});
