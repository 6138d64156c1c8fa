import { sharpeInterval, sharpeTest } from "@dist/upsilon";

// The DAX's daily returns of 1991–1998: the whole series, and then its halves.
const [low, high] = sharpeInterval({ sharpe: 0.0633, n: 1859 }); // => [0.0177…, 0.1087…]
const first = { sharpe: 0.025647, n: 929 };
const second = { sharpe: 0.096994, n: 930 };
const pValue = sharpeTest([first, second]).pValue; // => 0.1245…

console.log("The DAX's daily Sharpe ratio in 1991–1998 was 0.0633. How sure is that, and did it change halfway?");
console.log(
  `  The 95% interval is ${low.toFixed(11)} to ${high.toFixed(11)}. For a change, p = ${pValue.toFixed(11)}.`,
);
