import { upsilonLaw } from "@dist/catalogue/exact/upsilon/fourier";
import { type BigFloat, highPrecision, references } from "@dist/testing";
import { plotSeries } from "@dist/testing/plot";
import { type MethodOptions, Upsilon } from "@dist/upsilon";
import { evenlySpaced, type Figure } from "../figure";

interface Subject {
  readonly df: number[];
  readonly t: number[];
  readonly from: number;
  readonly to: number;
}

/** A point with its true smaller tail and density. */
interface Truth {
  readonly x: number;
  readonly isUpper: boolean;
  readonly tail: BigFloat;
  readonly density: BigFloat;
}

const THREE_TERMS: Subject = { df: [100, 30, 50], t: [-1, 3, 5], from: -5, to: 20 };
const SKEWED: Subject = { df: [2, 3], t: [6, 4], from: -6, to: 45 };

/** The tails of both subjects are above 2^-DEPTH. */
const DEPTH = 100;

/** Errors below this, which include 0, are drawn at it. */
const FLOOR = 1e-17;

const METHODS: [name: string, options: MethodOptions][] = [
  ["exact", {}],
  ["Edgeworth, 6", { orderMax: 6 }],
  ["Edgeworth, 12", { orderMax: 12 }],
  ["Gram–Charlier, 6", { method: "gram-charlier" }],
  ["normal", { orderMax: 2 }],
];

async function truthOf({ df, t, from, to }: Subject): Promise<Truth[]> {
  const hp = await highPrecision(128);
  const special = references(hp);
  const law = upsilonLaw(
    df.map((_, i) => ({ df: df[i], t: t[i], count: 1 })),
    DEPTH,
  );
  return evenlySpaced(from, to, 151).map((x) => {
    const logcdf = law.logcdf(hp(x), special);
    const isUpper = logcdf.gt(-Math.LN2);
    const tail = (isUpper ? law.logsf(hp(x), special) : logcdf).exp();
    return { x, isUpper, tail, density: law.logpdf(hp(x)).exp() };
  });
}

function tailError(upsilon: Upsilon, { x, isUpper, tail }: Truth): number {
  return tail
    .sub(isUpper ? upsilon.sf(x) : upsilon.cdf(x))
    .div(tail)
    .toNumber();
}

function quantileError(upsilon: Upsilon, { x, isUpper, tail, density }: Truth): number {
  const p = tail.toNumber();
  // Rounding the probability moves its true quantile a little from x.
  const shift = tail.sub(p).div(density).toNumber();
  return isUpper ? upsilon.isf(p) - x - shift : upsilon.quantile(p) - x + shift;
}

function errorFigure(name: string, subject: Subject, error: typeof tailError): Figure {
  const { df, t } = subject;
  const isTail = error === tailError;
  const draw = async (): Promise<string> => {
    const truths = await truthOf(subject);
    const series = METHODS.map(([label, options]) => {
      const upsilon = new Upsilon({ df, t, ...options });
      return {
        name: isTail ? label : label.replace("Edgeworth", "Cornish–Fisher"),
        points: truths.map((truth) => [truth.x, Math.max(FLOOR, Math.abs(error(upsilon, truth)))]),
      };
    });
    const [first, last] = [truths[0], truths[truths.length - 1]].map(({ tail }) => tail.toNumber().toExponential(0));
    return plotSeries(series, {
      title: `${isTail ? "Tails" : "Quantiles"} at df = [${df.join(", ")}], t = [${t.join(", ")}]`,
      x: { label: `x, from a cdf of ${first} to an sf of ${last}`, domain: [subject.from, subject.to] },
      y: {
        label: isTail ? "Relative error of the smaller tail" : "Absolute error",
        scale: "log",
        domain: [FLOOR, 1e4],
      },
    });
  };
  return { name, draw };
}

/** The errors of upsilon's exact and approximate methods. */
export const upsilonFigures: Figure[] = [
  errorFigure("upsilon-tails", THREE_TERMS, tailError),
  errorFigure("upsilon-tails-skewed", SKEWED, tailError),
  errorFigure("upsilon-quantiles", THREE_TERMS, quantileError),
];
