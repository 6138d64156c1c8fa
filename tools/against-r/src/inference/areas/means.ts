/** Tests of means, variances and correlation, on R's own data sets. */
import {
  type Alternative,
  anova,
  correlationTest,
  dunnettTest,
  effectSizeInterval,
  leveneTest,
  meanInterval,
  summarize,
  tTest,
  tukeyHsd,
  varianceTest,
} from "@dist/inference";
import type { Case, KnownDifference } from "../case";

const SAMPLES = { precip: "precip", Nile: "Nile", morley: "morley$Speed", "airquality's ozone": "airquality$Ozone" };

const TWO_SAMPLES = {
  sleep: { x: "sleep$extra[1:10]", y: "sleep$extra[11:20]" },
  ToothGrowth: { x: "ToothGrowth$len[1:30]", y: "ToothGrowth$len[31:60]" },
  mtcars: { x: "mtcars$mpg[mtcars$am == 0]", y: "mtcars$mpg[mtcars$am == 1]" },
  beavers: { x: "beaver1$temp", y: "beaver2$temp" },
};

const PAIRS = {
  sleep: TWO_SAMPLES.sleep,
  cars: { x: "cars$speed", y: "cars$dist" },
  women: { x: "women$height", y: "women$weight" },
  airquality: { x: "airquality$Ozone", y: "airquality$Wind" },
};

const GROUPS = {
  PlantGrowth: "split(PlantGrowth$weight, PlantGrowth$group)",
  InsectSprays: "split(InsectSprays$count, InsectSprays$spray)",
  chickwts: "split(chickwts$weight, chickwts$feed)",
  warpbreaks: "split(warpbreaks$breaks, warpbreaks$tension)",
};

/** R's formulas want one column of values and one of groups. */
const STACKED = "frame <- stack(groups)";

const SIDES: readonly (readonly [Alternative, number])[] = [
  ["two-sided", 0.95],
  ["less", 0.9],
  ["greater", 0.99],
];

/** R's p-values are off by up to 1e-11 here, which is 7% of one near 1e-10. */
const TUKEY_P_VALUE: KnownDifference = { reason: "Tukey's p-values and intervals", within: 0.1 };
const TUKEY_INTERVAL: KnownDifference = { ...TUKEY_P_VALUE, within: 1e-5 };
const SCIPY_TUKEY_DIGITS: KnownDifference = { reason: "Games–Howell p-values", within: 1e-4 };
const DUNNETT_NOISE: KnownDifference = { reason: "Dunnett's p-values and intervals", within: 2e-2 };

/** The cases of each data set on each side. `inR` holds the arguments that select the side and the level. */
function onEachSide<Data>(
  sets: Record<string, Data>,
  casesOf: (data: Data, options: { alternative: Alternative; level: number; missing: "omit" }, inR: string) => Case[],
): Case[] {
  return Object.entries(sets).flatMap(([set, data]) =>
    SIDES.flatMap(([alternative, level]) => {
      const inR = `alternative = "${alternative.replace("-", ".")}", conf.level = ${level}`;
      const cases = casesOf(data, { alternative, level, missing: "omit" }, inR);
      return cases.map((one) => ({ ...one, name: `${one.name} of ${set}, ${alternative}` }));
    }),
  );
}

const ofOneSample = onEachSide(SAMPLES, (x, options, inR) => [
  {
    name: "tTest",
    data: { x },
    ours: ({ x }) => tTest(x, { ...options, mu: 40 }),
    inR: `fields(t.test(x, mu = 40, ${inR}))`,
  },
  { name: "meanInterval", data: { x }, ours: ({ x }) => meanInterval(x, options), inR: `t.test(x, ${inR})$conf.int` },
]);

const summaries = Object.entries(SAMPLES).map(
  ([set, x]): Case => ({
    name: `summarize of ${set}`,
    data: { x },
    ours: ({ x }) => summarize(x, { missing: "omit" }),
    inR: "x <- na.omit(as.vector(x)); list(n = length(x), mean = mean(x), sd = sd(x), variance = var(x))",
  }),
);

const ofTwoSamples = onEachSide(TWO_SAMPLES, (data, options, inR) => [
  ...[false, true].map(
    (equalVariance): Case => ({
      name: equalVariance ? "Student's tTest" : "Welch's tTest",
      data,
      ours: ({ x, y }) => tTest(x, y, { ...options, equalVariance, mu: 0.25 }),
      inR: `fields(t.test(x, y, mu = 0.25, var.equal = ${Number(equalVariance)}, ${inR}), estimate = mean(x) - mean(y))`,
    }),
  ),
  {
    name: "varianceTest",
    data,
    ours: ({ x, y }) => varianceTest(x, y, { ...options, ratio: 2 }),
    inR: `fields(var.test(x, y, ratio = 2, ${inR}))`,
  },
]);

const ofPairs = onEachSide(PAIRS, (data, options, inR) => [
  {
    name: "paired tTest",
    data,
    ours: ({ x, y }) => tTest(x, y, { ...options, paired: true }),
    inR: `fields(t.test(x, y, paired = TRUE, ${inR}))`,
  },
  {
    name: "correlationTest",
    data,
    ours: ({ x, y }) => correlationTest(x, y, options),
    inR: `fields(cor.test(x, y, ${inR}))`,
  },
]);

/** Neither base R nor SciPy has this interval, so R solves its own non-central t for the shifts. */
const effectSizes = Object.entries(TWO_SAMPLES).map(
  ([set, data]): Case => ({
    name: `effectSizeInterval of ${set}`,
    data,
    ours: ({ x, y }) => effectSizeInterval(x, y),
    inR: `test <- t.test(x, y, var.equal = TRUE)
      shift <- function(p) uniroot(function(ncp) pt(test$statistic, test$parameter, ncp) - p, test$statistic + c(-5, 5), tol = 1e-13)$root
      sapply(c(0.975, 0.025), shift) * sqrt(1 / length(x) + 1 / length(y))`,
    tolerance: 1e-9,
  }),
);

const ofGroups = Object.entries(GROUPS).flatMap(([set, groups]): Case[] =>
  [
    ...[true, false].map(
      (equalVariance): Case => ({
        name: equalVariance ? "anova" : "Welch's anova",
        ours: ({ groups }) => anova(groups, { equalVariance }),
        inR: `${STACKED}; fields(oneway.test(values ~ ind, frame, var.equal = ${Number(equalVariance)}),
          effectSize = summary(lm(values ~ ind, frame))$r.squared)`,
      }),
    ),
    {
      name: "leveneTest",
      ours: ({ groups }) => leveneTest(groups),
      inSciPy: 'dict(zip(["statistic", "pValue"], stats.levene(*groups)))',
    } satisfies Case,
    {
      name: "tukeyHsd",
      ours: ({ groups }) => tukeyHsd(groups),
      inR: `${STACKED}; rows <- unname(TukeyHSD(aov(values ~ ind, frame))$ind)
        list(comparisons = apply(rows, 1, function(row) list(estimate = row[1], confidenceInterval = row[2:3], pValue = row[4])))`,
      differences: { pValue: TUKEY_P_VALUE, confidenceInterval: TUKEY_INTERVAL },
    } satisfies Case,
    {
      name: "Games–Howell",
      ours: ({ groups }) => tukeyHsd(groups, { equalVariance: false }),
      inSciPy: `(lambda test: dict(comparisons=[dict(estimate=test.statistic[j, i], pValue=test.pvalue[j, i])
        for i in range(len(groups)) for j in range(i + 1, len(groups))]))(stats.tukey_hsd(*groups, equal_var=False))`,
      differences: { pValue: SCIPY_TUKEY_DIGITS },
    } satisfies Case,
  ].map((one) => ({ ...one, name: `${one.name} of ${set}`, data: { groups } })),
);

/** Base R lacks Dunnett's test. SciPy's random error would swamp the small p-values of the other data sets. */
const dunnetts = onEachSide(
  {
    PlantGrowth: GROUPS.PlantGrowth,
    ChickWeight:
      "split(ChickWeight$weight[ChickWeight$Time == 21], ChickWeight$Diet[ChickWeight$Time == 21])[c(2, 1, 3, 4)]",
  },
  (groups, options) => [
    {
      name: "dunnettTest",
      data: { groups },
      ours: ({ groups }) => dunnettTest(groups[0], groups.slice(1), options),
      inSciPy: `(lambda test: dict(comparisons=[dict(statistic=t, pValue=p, confidenceInterval=[low, high])
      for t, p, low, high in zip(test.statistic, test.pvalue, *test.confidence_interval(${options.level}))]))(
      stats.dunnett(*groups[1:], control=groups[0], alternative="${options.alternative}", random_state=1))`,
      differences: { pValue: DUNNETT_NOISE, confidenceInterval: DUNNETT_NOISE },
    },
  ],
);

export const CASES: readonly Case[] = [
  ...ofOneSample,
  ...summaries,
  ...ofTwoSamples,
  ...ofPairs,
  ...effectSizes,
  ...ofGroups,
  ...dunnetts,
];
