import { fitGamma } from "@dist/continuous";

// Hours between failures of the air conditioning of one Boeing 720 (Proschan, 1963).
const hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];

const { distribution, standardErrors } = fitGamma(hours);

console.log("Which gamma distribution best fits Proschan's air-conditioning failure times?");
for (const name of ["shape", "scale"] as const) {
  console.log(
    `  ${name} ${distribution[name].toPrecision(12)} (standard error ${standardErrors[name].toPrecision(3)})`,
  );
}
