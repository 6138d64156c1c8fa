/** Tests of counts and tables, many p-values, power and resampling, on R's own data sets. */
import { Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import * as inference from "@dist/inference";
import type { Case } from "../case";

const mean = (x: number[]): number => x.reduce((a, b) => a + b) / x.length;
const ADMISSIONS = { t: "UCBAdmissions[, , 1]" };
const P_VALUES = { p: "sapply(mtcars[-7], function(x) cor.test(x, mtcars$qsec)$p.value)" };
const SIMULATED = { reason: "Simulated results", within: 0.1 };

const COUNTS: readonly Case[] = [
  ...(["two.sided", "less", "greater"] as const).flatMap((alternative): Case[] => [
    {
      name: `binomialTest, ${alternative}`,
      data: { k: "sum(mtcars$am)" },
      ours: ({ k }) => inference.binomialTest(k[0], 32, { p: 0.6, alternative }),
      inR: `fields(binom.test(k, 32, 0.6, "${alternative}"), df = NULL)`,
    },
    {
      name: `poissonTest, ${alternative}`,
      data: { k: "sum(discoveries)" },
      ours: ({ k }) => inference.poissonTest(k[0], 100, { rate: 2.7, alternative }),
      inR: `fields(poisson.test(k, 100, 2.7, "${alternative}"), df = NULL)`,
    },
  ]),
  {
    name: "Wilson's interval",
    ours: () => inference.proportionInterval(13, 32),
    inR: "prop.test(13, 32, correct = FALSE)$conf.int",
  },
  {
    name: "Jeffreys's interval",
    ours: () => inference.proportionInterval(13, 32, { kind: "jeffreys" }),
    inR: "qbeta(c(0.025, 0.975), 13.5, 19.5)",
  },
  {
    name: "proportionTest",
    data: { k: "UCBAdmissions[1, , 1]", n: "colSums(UCBAdmissions[, , 1])" },
    ours: ({ k, n }) => inference.proportionTest([k[0], n[0]], [k[1], n[1]]),
    inR: "fields(prop.test(k, n, correct = FALSE), df = NULL, statistic = NULL)",
    differences: { confidenceInterval: { reason: "Two proportions", within: 0.1 } },
  },
];

const TABLES: readonly Case[] = [
  ...["UCBAdmissions[, , 1]", "margin.table(HairEyeColor, 1:2)"].map(
    (t): Case => ({
      name: `chiSquaredTest of ${t}`,
      data: { t },
      ours: (data) => inference.chiSquaredTest(data.t),
      inR: "fields(chisq.test(t), expected = unname(chisq.test(t)$expected))",
    }),
  ),
  {
    name: "chiSquaredFitTest",
    data: { x: "as.vector(margin.table(HairEyeColor, 2))" },
    ours: ({ x }) => inference.chiSquaredFitTest(x, { p: [0.4, 0.3, 0.2, 0.1] }),
    inR: "fields(chisq.test(x, p = c(0.4, 0.3, 0.2, 0.1)))",
  },
  ...["table(mtcars$am, mtcars$vs)", "occupationalStatus[3:6, 3:6]"].map(
    (t): Case => ({
      name: `mcNemarTest of ${t}`,
      data: { t },
      ours: (data) => inference.mcNemarTest(data.t, { method: "asymptotic" }),
      inR: "fields(mcnemar.test(t))",
    }),
  ),
  {
    name: "mcNemarTest, exact",
    data: ADMISSIONS,
    ours: ({ t }) => inference.mcNemarTest(t).pValue,
    inR: "binom.test(t[1, 2], t[1, 2] + t[2, 1])$p.value",
  },
  ...["UCBAdmissions[, , 1]", "table(mtcars$cyl, mtcars$carb)", "table(infert$education, infert$induced)"].map(
    (t): Case => ({
      name: `fisherTest of ${t}`,
      data: { t },
      ours: (data) => inference.fisherTest(data.t).pValue,
      inR: "fisher.test(t, workspace = 2e6)$p.value",
    }),
  ),
];

const MANY_P_VALUES: readonly Case[] = [
  ...(["holm", "bonferroni", "hochberg", "hommel", "bh", "by"] as const).map(
    (kind): Case => ({
      name: `adjustPValues, ${kind}`,
      data: P_VALUES,
      ours: ({ p }) => inference.adjustPValues(p, { kind }),
      inR: `p.adjust(p, "${kind.length === 2 ? kind.toUpperCase() : kind}")`,
    }),
  ),
  ...(["fisher", "stouffer"] as const).map(
    (kind): Case => ({
      name: `combinePValues, ${kind}`,
      data: P_VALUES,
      ours: ({ p }) => inference.combinePValues(p, { kind }),
      inSciPy: `dict(zip(["statistic", "pValue"], stats.combine_pvalues(p, "${kind}")))`,
    }),
  ),
];

const POWER: readonly Case[] = [
  {
    name: "tTestPower",
    ours: () => inference.tTestPower({ effect: 0.5, power: 0.8 }).n,
    inR: "power.t.test(delta = 0.5, power = 0.8, strict = TRUE, tol = 1e-12)$n",
  },
  {
    name: "proportionPower",
    ours: () => inference.proportionPower({ p1: 0.1, p2: 0.12, power: 0.8 }).n,
    inR: "power.prop.test(p1 = 0.1, p2 = 0.12, power = 0.8, strict = TRUE, tol = 1e-12)$n",
  },
  {
    name: "anovaPower",
    ours: () => inference.anovaPower({ groups: 4, n: 20, effect: 0.25 }),
    inR: "list(power = power.anova.test(4, 20, between.var = 1 / 12, within.var = 1)$power)",
    differences: { power: { reason: "Power", within: 1e-8 } },
  },
  {
    name: "chiSquaredPower",
    ours: () => inference.chiSquaredPower({ df: 3, n: 100, effect: 0.25 }).power,
    inR: "pchisq(qchisq(0.95, 3), 3, ncp = 6.25, lower.tail = FALSE)",
  },
];

const RESAMPLING: readonly Case[] = [
  {
    name: "bootstrap",
    data: { x: "precip" },
    ours: ({ x }) => inference.bootstrap<number>(x, mean, { rng: createRng(1) }),
    inR: 'list(confidenceInterval = boot::boot.ci(boot::boot(x, function(x, i) mean(x[i]), 9999), type = "bca")$bca[4:5])',
    differences: { confidenceInterval: { ...SIMULATED, within: 0.01 } },
  },
  {
    name: "permutationTest",
    data: { x: "PlantGrowth$weight[1:7]", y: "PlantGrowth$weight[21:28]" },
    ours: ({ x, y }) => inference.permutationTest(x, y, (a, b) => mean(a) - mean(b)).pValue,
    inSciPy: "stats.permutation_test((x, y), lambda a, b: numpy.mean(a) - numpy.mean(b), n_resamples=numpy.inf).pvalue",
  },
  ...(["anderson-darling", "ks"] as const).map(
    (statistic): Case => ({
      name: `goodnessOfFit, ${statistic}`,
      data: { x: "unique(trees$Girth)" },
      ours: ({ x }) => inference.goodnessOfFit(Normal, x, { statistic, rng: createRng(1), resamples: 9999 }),
      inSciPy: `dict(pValue=stats.goodness_of_fit(stats.norm, x, statistic="${statistic === "ks" ? "ks" : "ad"}", random_state=1).pvalue)`,
      differences: { pValue: { ...SIMULATED, within: 0.25 } },
    }),
  ),
];

export const CASES: readonly Case[] = [...COUNTS, ...TABLES, ...MANY_P_VALUES, ...POWER, ...RESAMPLING];
