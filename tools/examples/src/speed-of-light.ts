import { InverseChiSquared } from "@dist/continuous";
import { speeds, variance } from "./michelson";

const posterior = new InverseChiSquared({ df: speeds.length - 1, scale: variance });
const [low, high] = posterior.quantile([0.025, 0.975]).map(Math.sqrt);

console.log("How precise were Michelson's first 20 measurements of the speed of light?");
console.log(`  The 95% interval for σ is ${low.toFixed(10)} to ${high.toFixed(10)} km/s.`);
