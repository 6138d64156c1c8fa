import { Weibull } from "@dist/continuous";
import { fit } from "@dist/models";

// Seven of ten pumps failed, after these hours. Three were still running when the test ended.
const failures = [310, 480, 590, 660, 745, 860, 930];
const { distribution, standardErrors } = fit(Weibull, failures, { rightCensored: [1000, 1000, 1000] });
const shape = distribution.shape; // => 2.779…
const shapeError = standardErrors.shape; // => 0.922…
const firstTenth = distribution.quantile(0.1); // => 411.4…

const scale = `scale ${distribution.scale.toFixed(3)} ± ${standardErrors.scale.toFixed(0)}`;
console.log("Seven pumps failed, and three are censored at 1000 hours. Which Weibull fits their failure times?");
console.log(
  `  shape ${shape.toFixed(6)} ± ${shapeError.toFixed(2)} and ${scale}, so a tenth fail within ${firstTenth.toFixed(0)} hours`,
);
