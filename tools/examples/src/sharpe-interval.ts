import { sharpeInterval } from "@dist/upsilon";

const [low, high] = sharpeInterval({ sharpe: 0.0633, n: 1859 });

console.log("The DAX's 1,859 daily returns of 1991–1998 have a Sharpe ratio of 0.0633. How sure is that?");
console.log(`  The 95% interval is ${low.toFixed(11)} to ${high.toFixed(11)}.`);
