"""Prints the least nanoseconds for each value of some expressions in the columns a and b, which are drawn from ranges."""

import json
import sys
from time import perf_counter

import numpy
from scipy import special, stats

budget, length = float(sys.argv[1]), int(sys.argv[2])
rng = numpy.random.default_rng(1)
for expression, ranges in json.loads(sys.argv[3]):
    columns = {name: rng.uniform(low, high, length) for name, (low, high) in zip("ab", ranges)}
    scope = {"special": special, "stats": stats, **columns}
    work = compile(expression, "work", "eval")
    times = []
    while sum(times) < budget or len(times) < 3:
        start = perf_counter()
        eval(work, scope)
        times.append(perf_counter() - start)
    print(min(times) * 1e9 / length)
