/** Tests on ranks and on whole distributions, on R's own data sets. The R package coin is exact given ties. */
import { Normal, Uniform } from "@dist/continuous";
import {
  correlationTest,
  friedmanTest,
  kruskalWallisTest,
  ksTest,
  mannWhitneyTest,
  shapiroWilkTest,
  signedRankTest,
} from "@dist/inference";
import type { Case } from "../case";

const method = "asymptotic";
const ALTERNATIVES = ["two.sided", "less", "greater"] as const;

const TEETH = { x: 'ToothGrowth$len[ToothGrowth$supp == "OJ"]', y: 'ToothGrowth$len[ToothGrowth$supp == "VC"]' };
const CHICKS = { x: 'chickwts$weight[chickwts$feed == "horsebean"]', y: 'chickwts$weight[chickwts$feed == "linseed"]' };
const SLEEP = { x: "sleep$extra[1:10]", y: "sleep$extra[11:20]" };
const CARS = { x: "mtcars$qsec", y: "mtcars$wt" };
const SAVINGS = (n: number) => ({ x: `LifeCycleSavings$dpi[1:${n}]`, y: `LifeCycleSavings$pop15[1:${n}]` });
const PLANTS = { groups: "split(PlantGrowth$weight, PlantGrowth$group)" };

const byDefault = (within: number) => ({ pValue: { reason: "The default p-value of a rank test", within } });

const sided = ALTERNATIVES.flatMap((alternative): Case[] => {
  const side = `alternative = "${alternative}"`;
  return [
    {
      name: `mannWhitneyTest of chickwts, ${alternative}, with its interval`,
      data: CHICKS,
      ours: ({ x, y }) => mannWhitneyTest(x, y, { alternative, mu: -20.5, interval: true }),
      inR: `fields(wilcox.test(x, y, ${side}, mu = -20.5, conf.int = TRUE))`,
    },
    {
      name: `mannWhitneyTest of ToothGrowth, ${alternative}, asymptotic`,
      data: TEETH,
      ours: ({ x, y }) => mannWhitneyTest(x, y, { alternative, method }),
      inR: `fields(wilcox.test(x, y, ${side}))`,
    },
    {
      name: `signedRankTest of the weights of women, ${alternative}, with its interval`,
      data: { x: "women$weight" },
      ours: ({ x }) => signedRankTest(x, { alternative, mu: 130.2, interval: true }),
      inR: `fields(wilcox.test(x, ${side}, mu = 130.2, conf.int = TRUE))`,
    },
    {
      name: `signedRankTest of sleep, ${alternative}, asymptotic`,
      data: SLEEP,
      ours: ({ x, y }) => signedRankTest(x, y, { alternative, method }),
      inR: `fields(wilcox.test(x, y, ${side}, paired = TRUE))`,
    },
    {
      name: `Spearman's test of LifeCycleSavings, ${alternative}`,
      data: SAVINGS(9),
      ours: ({ x, y }) => correlationTest(x, y, { kind: "spearman", alternative }),
      inR: `fields(cor.test(x, y, ${side}, method = "spearman"))`,
    },
    {
      name: `Kendall's test of LifeCycleSavings, ${alternative}`,
      data: SAVINGS(12),
      ours: ({ x, y }) => correlationTest(x, y, { kind: "kendall", alternative }),
      inR: `{ test <- cor.test(x, y, ${side}, method = "kendall"); fields(test, statistic = 2 * test$statistic - 66) }`,
    },
    {
      name: `ksTest of ToothGrowth, ${alternative}`,
      data: TEETH,
      ours: ({ x, y }) => ksTest(x, y, { alternative }),
      inR: `fields(ks.test(x, y, ${side}))`,
    },
    {
      name: `ksTest of the weights of women against a normal, ${alternative}`,
      data: { x: "women$weight" },
      ours: ({ x }) => ksTest(x, new Normal({ mean: 130, sd: 15 }), { alternative }),
      inR: `fields(ks.test(x, "pnorm", 130, 15, ${side}))`,
    },
  ];
});

export const CASES: readonly Case[] = [
  ...sided,
  {
    name: "mannWhitneyTest of ToothGrowth, against coin",
    data: TEETH,
    ours: ({ x, y }) => mannWhitneyTest(x, y, { alternative: "greater" }),
    inR: 'list(pValue = coin::pvalue(coin::wilcox_test(c(x, y) ~ gl(2, 30), alternative = "greater", distribution = "exact")))',
  },
  {
    name: "mannWhitneyTest of ToothGrowth",
    data: TEETH,
    ours: ({ x, y }) => mannWhitneyTest(x, y, { interval: true }),
    inR: "fields(wilcox.test(x, y, conf.int = TRUE))",
    differences: {
      ...byDefault(0.02),
      estimate: { reason: "The Hodges–Lehmann interval", within: 1e-4 },
      confidenceInterval: { reason: "The Hodges–Lehmann interval", within: 1e-3 },
    },
  },
  {
    name: "signedRankTest of precip, against coin",
    data: { x: "precip" },
    ours: ({ x }) => signedRankTest(x, { mu: 33 }),
    inR: 'list(pValue = coin::pvalue(coin::wilcoxsign_test(x ~ rep(33, 70), zero.method = "Wilcoxon", distribution = "exact")))',
  },
  {
    name: "kruskalWallisTest of PlantGrowth, asymptotic",
    data: PLANTS,
    ours: ({ groups }) => kruskalWallisTest(groups, { method }),
    inR: "fields(kruskal.test(groups))",
  },
  {
    name: "kruskalWallisTest of PlantGrowth",
    data: PLANTS,
    ours: ({ groups }) => kruskalWallisTest(groups),
    inR: "fields(kruskal.test(groups))",
    differences: byDefault(0.3),
  },
  {
    name: "friedmanTest of USJudgeRatings, asymptotic",
    data: { rows: "as.matrix(USJudgeRatings[, 5:8])" },
    ours: ({ rows }) => friedmanTest(rows, { method }),
    inR: "fields(friedman.test(rows))",
  },
  {
    name: "Spearman's test of mtcars, asymptotic",
    data: CARS,
    ours: ({ x, y }) => correlationTest(x, y, { kind: "spearman", method }),
    inR: 'fields(cor.test(x, y, method = "spearman"))',
  },
  {
    name: "Kendall's test of mtcars, asymptotic",
    data: { x: "mtcars$gear", y: "mtcars$carb" },
    ours: ({ x, y }) => correlationTest(x, y, { kind: "kendall", method }),
    inR: 'fields(cor.test(x, y, method = "kendall"), statistic = NULL)',
  },
  {
    name: "ksTest of randu, asymptotic",
    data: { x: "randu$x" },
    ours: ({ x }) => ksTest(x, new Uniform({ min: 0, max: 1 }), { method }),
    inR: 'fields(ks.test(x, "punif"))',
  },
  ...[
    "precip",
    "mtcars$mpg",
    "women$weight[1:3]",
    "precip[1:4]",
    "precip[1:5]",
    "precip[1:11]",
    "precip[1:12]",
    "quakes$mag",
  ].map(
    (x): Case => ({
      name: `shapiroWilkTest of ${x}`,
      data: { x },
      ours: (data) => shapiroWilkTest(data.x),
      inR: "fields(shapiro.test(x))",
    }),
  ),
];
