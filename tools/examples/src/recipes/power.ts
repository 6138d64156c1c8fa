import { tTestPower } from "@dist/inference";

// A two-sided test at 5%, with n in each of two groups. The effect is in standard deviations.
const chance = tTestPower({ n: 20, effect: 1 }).power; // => 0.8689530277239…
const sizes = [1, 0.5].map((effect) => Math.ceil(tTestPower({ effect, power: 0.8 }).n)); // => [17, 64]

console.log("What is the power of a two-sided, two-sample t test at 5%, with 20 a group and an effect of 1 sd?");
console.log(`  ${chance.toFixed(14)}`);
console.log("What sample size gives that test 80% power?");
console.log(`  ${sizes[0]} a group, or ${sizes[1]} for an effect of half an sd`);
