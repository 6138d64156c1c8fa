/** Runs each example in turn. Every one is a program by itself, which prints a question and its answer. */
const EXAMPLES = [
  "speed-of-light",
  "t-interval",
  "far-tail",
  "quadratic-form",
  "failure-times",
  "tea-tasting",
  "acceptance-sampling",
  "binomial-interval",
  "sharpe-interval",
  "sharpe-test",
  "worker-threads",
  "million-quantiles",
];

for (const name of EXAMPLES) {
  await import(`./${name}.ts`);
  console.log();
}

export {};
