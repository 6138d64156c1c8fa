"""Times SciPy's functions. Arguments: the seconds for each job, then the jobs, each as "name,result file,input file,...".

It prints the least nanoseconds a value for each job. Without arguments, it prints SciPy's version.
"""

import sys
from time import perf_counter

import numpy
import scipy
from scipy import special, stats

if len(sys.argv) == 1:
    print(scipy.__version__)
    sys.exit()

rng = numpy.random.default_rng(1)

# scipy.special and NumPy's generator are faster than scipy.stats, but have no densities.
FUNCTIONS = {
    "dgamma": lambda x, shape, scale: stats.gamma.pdf(x, shape, scale=scale),
    "pgamma": lambda x, shape, scale: special.gammainc(shape, x / scale),
    "qgamma": lambda p, shape, scale: special.gammaincinv(shape, p) * scale,
    "log dnorm": stats.norm.logpdf,
    "log dgamma": lambda x, shape, scale: stats.gamma.logpdf(x, shape, scale=scale),
    "log dbeta": stats.beta.logpdf,
    "log dpois": stats.poisson.logpmf,
    "log dbinom": stats.binom.logpmf,
    "log dnbinom": stats.nbinom.logpmf,
    "pnorm": lambda x, mean, sd: special.ndtr((x - mean) / sd),
    "pt": lambda x, df: special.stdtr(df, x),
    "pchisq": lambda x, df: special.chdtr(df, x),
    "pbeta": lambda x, a, b: special.betainc(a, b, x),
    "pbinom": lambda k, n, p: special.bdtr(k, n.astype(int), p),
    "qbeta": lambda p, a, b: special.betaincinv(a, b, p),
    "qt": lambda p, df: special.stdtrit(df, p),
    "rnorm": rng.normal,
    "rgamma": rng.gamma,
    "rpois": rng.poisson,
    "rbinom": lambda n, p: rng.binomial(n.astype(int), p),
}

seconds, *jobs = sys.argv[1:]
for job in jobs:
    name, result, *files = job.split(",")
    columns = [column if len(column) > 1 else column[0] for column in map(numpy.fromfile, files)]
    times = []
    while len(times) < 3 or sum(times) < float(seconds):
        start = perf_counter()
        values = FUNCTIONS[name](*columns)
        times.append(perf_counter() - start)
    values.astype(float).tofile(result)
    print(min(times) / len(values) * 1e9)
