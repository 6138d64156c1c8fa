import { Weibull } from "@dist/continuous";
import { fit, profileInterval } from "@dist/models";

// Seven of ten pumps failed, after these hours. Three were still running when the test ended.
const failures = [310, 480, 590, 660, 745, 860, 930];
const result = fit(Weibull, failures, { rightCensored: [1000, 1000, 1000] });
const { distribution, standardErrors } = result;
const shape = distribution.shape; // => 2.779…
const shapeError = standardErrors.shape; // => 0.922…
const firstTenth = distribution.quantile(0.1); // => 411.4…
const [low, high] = profileInterval(result, (life) => life.quantile(0.1)); // => [164.6…, 618.6…]

const scale = `scale ${distribution.scale.toFixed(3)} ± ${standardErrors.scale.toFixed(0)}`;
console.log("Seven pumps failed, and three are censored at 1000 hours. Which Weibull fits their failure times?");
console.log(
  `  shape ${shape.toFixed(6)} ± ${shapeError.toFixed(2)} and ${scale}, so a tenth fail within ${firstTenth.toFixed(0)} hours`,
);
console.log(`  the 95% interval of that B10 life is ${low.toFixed(0)} to ${high.toFixed(0)} hours`);
