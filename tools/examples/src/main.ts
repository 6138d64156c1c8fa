/**
 * Runs each example in turn. Every one is a program by itself, which prints a question and its answer.
 * docs/recipes.md shows those in recipes/, each without its last paragraph, which does the printing.
 */
const EXAMPLES = {
  "An experiment, from its raw data": ["experiment"],
  "Tests and intervals": [
    "recipes/t-test",
    "recipes/ratings",
    "recipes/conversion",
    "recipes/power",
    "recipes/tukey",
    "recipes/many-tests",
    "recipes/exact-intervals",
    "recipes/bootstrap",
    "recipes/tiny-p-value",
    "recipes/quadratic-form",
    "tea-tasting",
    "recipes/sharpe",
  ],
  "Fits and decisions": [
    "failure-times",
    "recipes/censored-lifetimes",
    "recipes/choose-family",
    "recipes/mixture",
    "recipes/two-measurements",
    "recipes/likelihood",
    "recipes/ab-test",
    "recipes/value-at-risk",
    "recipes/range-estimate",
    "acceptance-sampling",
  ],
  "Simulation and speed": ["recipes/simulation", "recipes/project-cost", "worker-threads", "million-quantiles"],
};

for (const [heading, names] of Object.entries(EXAMPLES)) {
  console.log(`── ${heading} ──`);
  for (const name of names) await import(`./${name}.ts`);
  console.log();
}
console.log("docs/recipes.md shows the code, and tools/examples/src holds it.");

export {};
