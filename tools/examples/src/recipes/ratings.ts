import { mannWhitneyTest } from "@dist/inference";

const redesign = [4, 5, 3, 5, 4, 4, 5, 2, 5, 4];
const original = [3, 2, 4, 3, 1, 3, 4, 2, 3, 5];
const pValue = mannWhitneyTest(redesign, original).pValue; // => 0.03930589534…

console.log("Ten people gave a redesign one to five stars, and ten others rated the original. Do the ratings differ?");
console.log(`  Yes, at the 5% level: p = ${pValue.toFixed(4)}`);
