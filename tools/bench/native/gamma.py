"""Times SciPy's gamma functions. Arguments: seconds a job, values to print, then (function, shape, scale, file) for each job."""

import sys
from time import perf_counter

import numpy
import scipy
from scipy import special, stats

if len(sys.argv) == 1:
    print(scipy.__version__)
    sys.exit()

# scipy.special is faster than scipy.stats, but has no gamma density.
FUNCTIONS = {
    "pdf": lambda x, shape, scale: stats.gamma.pdf(x, shape, scale=scale),
    "cdf": lambda x, shape, scale: special.gammainc(shape, x / scale),
    "quantile": lambda p, shape, scale: special.gammaincinv(shape, p) * scale,
}

seconds, shown, *jobs = sys.argv[1:]
for i in range(0, len(jobs), 4):
    name, shape, scale, file = jobs[i : i + 4]
    x = numpy.fromfile(file)
    times = []
    while len(times) < 3 or sum(times) < float(seconds):
        start = perf_counter()
        values = FUNCTIONS[name](x, float(shape), float(scale))
        times.append(perf_counter() - start)
    print(min(times) / len(x) * 1e9, *values[: int(shown)].tolist())
