/** Run in a process of its own, with a rank statistic's p function and its arguments: prints what that call costs. */
import { psignrank, pwilcox } from "@dist/discrete";
import { watchMemory } from "./memory";

const [name, ...args] = process.argv.slice(2);
const [k, m, n] = args.map(Number);

let nanoseconds = NaN;
const { peak } = watchMemory(() => {
  // It can be timed only once, so this leaves out the turns of other processes. It includes the compiler's threads.
  const start = process.cpuUsage();
  if (name === "pwilcox") pwilcox(k, m, n);
  else psignrank(k, m);
  const { user, system } = process.cpuUsage(start);
  nanoseconds = (user + system) * 1e3;
});
console.log(JSON.stringify({ nanoseconds, peak }));
