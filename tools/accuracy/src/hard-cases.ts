/** Single probabilities that some library gets wrong, each asked of every library that has it. */
import { createRequire } from "node:module";
import { OURS } from "@dist/bench/contestants";
import { formatTable } from "@dist/bench/format";
import { build, loadFamily } from "@dist/catalogue";
import { hp, special } from "@dist/catalogue/exact";
import { R, SCIPY } from "./natives";

interface HardCase {
  /** The family, its parameters, and the call. */
  readonly ours: readonly [name: string, params: object, method: "cdf" | "sf" | "logsf", x: number];
  readonly r?: string;
  readonly scipy?: string;
  readonly jStat?: () => number;
}

const jStat = createRequire(import.meta.url)("jstat");

const CASES: readonly HardCase[] = [
  {
    ours: ["Normal", {}, "cdf", -10],
    r: "pnorm(-10)",
    scipy: "norm.cdf(-10)",
    jStat: () => jStat.normal.cdf(-10, 0, 1),
  },
  {
    ours: ["ChiSquared", { df: 4 }, "logsf", 5000],
    r: "pchisq(5000, 4, lower.tail = FALSE, log.p = TRUE)",
    scipy: "chi2.logsf(5000, 4)",
  },
  {
    ours: ["NoncentralT", { df: 10, ncp: 8 }, "cdf", -5],
    r: "pt(-5, 10, 8)",
    scipy: "nct.cdf(-5, 10, 8)",
    jStat: () => jStat.noncentralt.cdf(-5, 10, 8),
  },
  {
    ours: ["NoncentralT", { df: 10, ncp: 40 }, "cdf", 30],
    r: "pt(30, 10, 40)",
    scipy: "nct.cdf(30, 10, 40)",
    jStat: () => jStat.noncentralt.cdf(30, 10, 40),
  },
  {
    ours: ["NoncentralChiSquared", { df: 4, ncp: 100 }, "sf", 400],
    r: "pchisq(400, 4, 100, lower.tail = FALSE)",
    scipy: "ncx2.sf(400, 4, 100)",
  },
  {
    ours: ["StudentizedRange", { groups: 3, df: 27 }, "sf", 20],
    r: "ptukey(20, 3, 27, lower.tail = FALSE)",
    scipy: "studentized_range.sf(20, 3, 27)",
  },
  {
    ours: ["Poisson", { mean: 200 }, "cdf", 180],
    r: "ppois(180, 200)",
    scipy: "poisson.cdf(180, 200)",
    jStat: () => jStat.poisson.cdf(180, 200),
  },
];

const DIGITS = 6;

function shown(value: number): string {
  const rounded = Number(value.toPrecision(DIGITS));
  return (rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded)).replace(/-/g, "−");
}

/** What a library gave: in bold if it is wrong within the digits shown, and a dash if it has no such call. */
function cell(value: number | undefined, truth: number): string {
  if (value === undefined) return "–";
  return shown(value) === shown(truth) ? shown(value) : `**${shown(value)}**`;
}

/** A Markdown table of the cases, with true values from the catalogue's formulas at high precision. */
export async function hardCaseTable(): Promise<string> {
  const inR = R.evaluate(CASES.map(({ r = "0" }) => r));
  const inScipy = SCIPY.evaluate(CASES.map(({ scipy }) => (scipy ? `stats.${scipy}` : "0")));
  const rows = CASES.map(async ({ ours: [name, params, method, x], r, scipy, jStat }, i) => {
    const family = await loadFamily(name);
    const log = family.law(params)[method === "cdf" ? "logcdf" : "logsf"](hp(x), special);
    const truth = (method === "logsf" ? log : log.exp()).toNumber();
    const values = [
      build(family, params)[method](x),
      r ? inR[i] : undefined,
      scipy ? inScipy[i] : undefined,
      jStat?.(),
    ];
    const written = Object.entries(params).map(([key, value]) => `${key}: ${value}`);
    const call = `\`${name}(${written.length > 0 ? `{ ${written.join(", ")} }` : ""}).${method}(${x})\``;
    return [call, shown(truth), ...values.map((value) => cell(value, truth))];
  });
  return formatTable([["Call", "True value", OURS, R.name, SCIPY.name, "jStat"], ...(await Promise.all(rows))]);
}
