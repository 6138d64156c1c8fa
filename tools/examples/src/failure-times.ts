import { fitGamma } from "@dist/continuous";

// Hours between failures of the air conditioning of one Boeing 720 (Proschan, 1963).
const hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];

const { distribution, standardErrors } = fitGamma(hours);

const [shape, scale] = (["shape", "scale"] as const).map(
  (name) => `${name} ${distribution[name].toPrecision(12)} ± ${standardErrors[name].toPrecision(3)}`,
);
console.log("Which gamma distribution best fits Proschan's air-conditioning failure times?");
console.log(`  ${shape} and ${scale}`);
