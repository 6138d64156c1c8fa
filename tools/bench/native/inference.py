"""Times one expression. It takes the arguments of inference.R, and prints what that prints."""

import sys
from time import perf_counter

import numpy
from scipy import stats

budget, fewest, long = map(float, sys.argv[1:4])
setup, expression, *names = sys.argv[4:]
scope = {"numpy": numpy, "stats": stats, **{name: numpy.fromfile(name) for name in names}}
exec(setup, scope)
work = compile(expression, "work", "eval")

times = []
while sum(times) < budget or (len(times) < fewest and sum(times) < long):
    start = perf_counter()
    answer = eval(work, scope)
    times.append(perf_counter() - start)
print(min(times) * 1e9, float(answer))
