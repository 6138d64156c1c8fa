import { test } from "vitest";
import { checkContinuousNest, checkCountNest } from "./random-nests";

const seeds = (count) => Array.from({ length: count }, (_, i) => 1000 + i);

test.each(seeds(300))("the continuous nest of seed %d agrees with its reference", checkContinuousNest);
test.each(seeds(300))("the nest of counts of seed %d agrees with its reference", checkCountNest);
