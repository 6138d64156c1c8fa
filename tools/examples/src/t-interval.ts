import { StudentT } from "@dist/continuous";
import { mean, speeds, variance } from "./michelson";

const t = new StudentT({ df: speeds.length - 1 }).isf(0.025);
const margin = t * Math.sqrt(variance / speeds.length);
const [low, high] = [mean - margin, mean + margin].map((speed) => (299_000 + speed).toFixed(4));

console.log("What speed of light did those 20 measurements give?");
console.log(`  The 95% t interval for their mean is ${low} to ${high} km/s (t = ${t.toFixed(10)}).`);
