import { test } from "vitest";
import { checkContinuousNest, checkCountNest } from "./random-nests";

const seeds = (count) => Array.from({ length: count }, (_, i) => i);

test.each(seeds(30))("the continuous nest of seed %d agrees with its reference", checkContinuousNest);
test.each(seeds(30))("the nest of counts of seed %d agrees with its reference", checkCountNest);
