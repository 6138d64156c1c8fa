/** One parameter of a family, as the form shows it. */
export interface Parameter {
  readonly name: string;
  readonly initial: string;
  /** The slider's span. A parameter without one is a list of numbers. */
  readonly slider?: readonly [min: number, max: number, step: number];
}

/** A distribution class, and where the explorer starts with it. */
export interface Family {
  readonly name: string;
  readonly package: "continuous" | "discrete" | "upsilon";
  readonly about: string;
  readonly parameters: readonly Parameter[];
  /** The calculator's first x. */
  readonly x: string;
}

const slide = (name: string, initial: number, min: number, max: number, step: number): Parameter => ({
  name,
  initial: String(initial),
  slider: [min, max, step],
});
const positive = (name: string, initial: number): Parameter => slide(name, initial, 0.1, 10, 0.1);
const signed = (name: string, initial: number): Parameter => slide(name, initial, -5, 5, 0.1);
const count = (name: string, initial: number, max = 50): Parameter => slide(name, initial, 1, max, 1);
const chance = (initial: number): Parameter => slide("p", initial, 0.01, 0.99, 0.01);

const from =
  (home: Family["package"]) =>
  (name: string, about: string, x: number, ...parameters: Parameter[]): Family => ({
    name,
    package: home,
    about,
    parameters,
    x: String(x),
  });
const [continuous, discrete, upsilon] = [from("continuous"), from("discrete"), from("upsilon")];

/** Every distribution class of the packages. The first is the one that the page opens with. */
export const families: readonly Family[] = [
  continuous(
    "Gamma",
    "The waiting time for a number of Poisson events.",
    6,
    positive("shape", 3),
    positive("scale", 1),
  ),
  continuous("InverseGamma", "The reciprocal of a gamma variable.", 2, positive("shape", 5), positive("scale", 4)),
  continuous("ChiSquared", "A sum of squared standard normal variables.", 9, count("df", 4)),
  continuous("InverseChiSquared", "A normal variance, given data.", 2, count("df", 10), positive("scale", 1)),
  continuous("Normal", "The limit of sums of many small effects.", 2, signed("mean", 0), positive("sd", 1)),
  continuous("LogNormal", "The exponential of a normal variable.", 2, signed("meanlog", 0), positive("sdlog", 0.5)),
  continuous("Beta", "An unknown proportion.", 0.5, positive("alpha", 2), positive("beta", 5)),
  continuous("StudentT", "A normal variable over its estimated standard deviation.", 2, count("df", 5)),
  continuous("FisherF", "A ratio of two estimated variances.", 2.5, count("df1", 5), count("df2", 20)),
  continuous("Exponential", "The waiting time for one Poisson event.", 3, positive("rate", 1)),
  continuous("Weibull", "A lifetime whose hazard is a power of age.", 2, positive("shape", 1.5), positive("scale", 1)),
  continuous("Uniform", "Every point of an interval alike.", 0.9, signed("min", 0), signed("max", 1)),
  discrete(
    "Hypergeometric",
    "The defective items in a sample drawn without replacement.",
    10,
    count("defective", 50, 200),
    count("sampleCount", 30, 200),
    count("total", 200, 500),
  ),
  discrete("Binomial", "The successes in independent trials.", 9, count("trials", 20, 100), chance(0.3)),
  discrete("Poisson", "The events that arrive at a steady rate.", 7, slide("mean", 4, 0.5, 50, 0.5)),
  discrete("NegativeBinomial", "The failures before a number of successes.", 14, count("successes", 5), chance(0.4)),
  discrete("Geometric", "The failures before the first success.", 8, chance(0.25)),
  upsilon(
    "Upsilon",
    "Z + Σ tᵢ √(χ²ᵢ / dfᵢ), for inference on Sharpe ratios.",
    8,
    { name: "df", initial: "1, 4" },
    { name: "t", initial: "5, -1" },
  ),
  upsilon(
    "LambdaPrime",
    "Z + t √(χ² / df), the upsilon distribution of one term.",
    8,
    count("df", 2),
    slide("t", 5, -10, 10, 0.1),
  ),
];

/** How many cumulants the expansions that overlay the upsilon family use. */
const expansionOrder: Parameter = slide("orderMax", 6, 2, 20, 1);

/** The parameters that the form shows for a family. */
export const fieldsOf = (family: Family): readonly Parameter[] =>
  family.package === "upsilon" ? [...family.parameters, expansionOrder] : family.parameters;
