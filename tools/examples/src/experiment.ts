import { anova, dunnettTest, formatTest, leveneTest } from "@dist/inference";

// The dried weights of plants under a control and two treatments (Dobson, 1983), which R has as PlantGrowth.
const control = [4.17, 5.58, 5.18, 6.11, 4.5, 4.61, 5.17, 4.53, 5.33, 5.14];
const treatments = [
  [4.81, 4.17, 4.41, 3.59, 5.87, 3.83, 6.03, 4.89, 4.32, 4.69],
  [6.31, 5.12, 5.54, 5.5, 5.37, 5.29, 4.92, 6.15, 5.8, 5.26],
];
const groups = [control, ...treatments];

const steps = {
  "Thirty plants grew under a control and two treatments. Do the groups' weights differ in spread?": leveneTest(groups),
  "Do their means differ?": anova(groups),
  "Does either treatment differ from the control, which is group 0?": dunnettTest(control, treatments),
};
for (const [question, result] of Object.entries(steps)) {
  console.log(question);
  console.log(formatTest(result).replace(/^/gm, "  "));
}
