import type { Family, Interval } from "@dist/core";
import { PointMass } from "../point-mass";

/** For R's functions: the same family, with a statistic of 0 where a sample is empty. */
export function withEmptySamples<F extends Family>(family: F): F {
  const params = Object.entries(family.params).map(([name, size]) => [
    name,
    { ...size, domain: { ...(size.domain as Interval), low: 0 } },
  ]);
  return {
    ...family,
    params: Object.fromEntries(params),
    law: (...sizes: number[]) => (sizes.includes(0) ? new PointMass(0) : family.law(...sizes)),
  };
}
