import { sharpeTest } from "@dist/upsilon";

const firstHalf = { sharpe: 0.025647, n: 929 };
const secondHalf = { sharpe: 0.096994, n: 930 };
const { estimate, pValue } = sharpeTest([firstHalf, secondHalf], { contrast: [1, -1] });

console.log("Did the DAX's Sharpe ratio change between the two halves of 1991–1998?");
console.log(`  The first less the second is ${estimate.toFixed(6)}, with a two-sided p of ${pValue.toFixed(11)}.`);
