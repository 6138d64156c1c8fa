/**
 * Points at which a kernel misses the bound that its comment states. The files beside this one hold it to what it
 * does reach. Remove a line when the kernel or its comment is corrected.
 */
import * as k from "@dist/special-functions/kernels";
import { expect, test } from "vitest";
import { absolute, carriedBy, eps, hp, relative, sum, ulps } from "./bounds";

const stirling = (x) =>
  hp(x)
    .logGamma()
    .sub(sum(x, -0.5).mul(hp(x).log()))
    .add(x)
    .sub(hp.pi.mul(2).log().div(2));
const deviance = (a, x) => x.sub(a).sub(x.div(a).log().mul(a));
const trigammaExcess = (x) =>
  sum(x, x * 2 ** -80)
    .digamma()
    .sub(hp(x).digamma())
    .ldexp(80)
    .sub(1);
const step = (at) => (x) => Math.sign(x - at);

test.each([
  ["log, beside 1", 0.6, 0.9999997464184733, (x) => ulps(k.log(x), hp(x).log())],
  ["exp, among the subnormals", 0.52, -708.8704303310284, (x) => ulps(k.exp(x), hp(x).exp())],
  [
    "deviance, where its methods meet",
    2 ** -61,
    169.54642148587342,
    (a, x = [148.4085787763013, -1.87113808561975e-15]) =>
      relative(carriedBy(k.deviance(a, ...x)), deviance(a, sum(...x))),
  ],
  ["stirlingError, at a small x", 2 ** -55, 0.10146978713352883, (x) => absolute(k.stirlingError(x), stirling(x))],
  ["trigammaExcess, which cancels below 10", 8, 7.7657366600340305, (x) => eps(k.trigammaExcess(x), trigammaExcess(x))],
  ["findRoot, with a tolerance", 1.3e-4, 0.1525878978562495, (at) => Math.abs(k.findRoot(step(at), 0, 1, 1.3e-4) - at)],
  [
    "unstandardize, where the product overflows",
    0.501,
    1.9039598737073913,
    (z, location = -1.6994356004794007e308) =>
      ulps(k.unstandardize(k.wide(z), location, 1e308), hp(z).mul(1e308).add(location)),
  ],
])("%s, is known to miss %d", (_, stated, x, error) => {
  expect(error(x)).toBeGreaterThan(stated);
});
