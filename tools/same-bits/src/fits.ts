/** Fits of models beyond the plain families, and their intervals. */
import { Gamma, Normal, Weibull } from "@dist/continuous";
import type { Distribution } from "@dist/core";

/** The results by label, for some lifetimes between 1 and 9. `use` gives an exported function, and notes its use. */
export function fitResults(
  use: (name: string) => (...args: unknown[]) => unknown,
  lifetimes: readonly number[],
): Record<string, unknown> {
  const few = lifetimes.slice(0, 40);
  const truncated = use("fit")(Weibull, few, { leftTruncated: few.map((x) => x / 3) });
  const shifted = ({ shape, shift }: Record<string, number>) => use("affine")(new Gamma({ shape }), { shift });
  return {
    "fit, left-truncated": truncated,
    "fit of a function": use("fit")(shifted, few, { start: { shape: 4, shift: 0 }, domains: { shape: "positive" } }),
    locationScale: use("fit")(use("locationScale")(Weibull), few, { fixed: { shape: 2 } }),
    fitMixture: use("fitMixture")(Normal, 2, lifetimes),
    compareFits: use("compareFits")([Normal, Gamma, Weibull], few),
    profileInterval: use("profileInterval")(truncated, (life: Distribution) => life.quantile(0.5)),
  };
}
