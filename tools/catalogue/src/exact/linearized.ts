import type { BigFloat } from "@dist/testing";
import { evaluate, type Law, type Point } from "./law";
import { logComplement } from "./precision";

/** The point at x, if it is so near a known one that the smaller log tail moves by under 1e-14 of itself. */
function alongTangent(point: Point, x: BigFloat): Point | undefined {
  const gap = x.sub(point.x);
  if (gap.isZero()) return point;
  const isLower = point.logcdf.lt(point.logsf);
  const tail = isLower ? point.logcdf : point.logsf;
  const change = point.logpdf.sub(tail).exp().mul(gap);
  if (!change.div(tail).abs().lt(1e-14)) return undefined;
  const moved = isLower ? tail.add(change) : tail.sub(change);
  const [logcdf, logsf] = isLower ? [moved, logComplement(moved)] : [logComplement(moved), moved];
  return { x, logpdf: point.logpdf.add(moved.sub(tail)), logcdf, logsf };
}

/** The same law, but nearly free for Newton's method on a rounded probability. `middle` is roughly the median. */
export function linearized(law: Law, middle: number): Law {
  const known: Point[] = [];
  const at = (x: BigFloat): Point => {
    for (const point of known) {
      const near = alongTangent(point, x);
      if (near) return near;
    }
    known.unshift(evaluate(law, x, x.gt(middle) ? "logsf" : "logcdf"));
    return known[0];
  };
  return { support: law.support, logpdf: (x) => at(x).logpdf, logcdf: (x) => at(x).logcdf, logsf: (x) => at(x).logsf };
}
