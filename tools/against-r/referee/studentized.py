"""Laws of a variable over an estimated spread. Their integrals run in logarithms of doubles: mpmath would take minutes."""
import numpy as np
from mpmath import exp, inf, log, mpf
from scipy.special import log_ndtr, logsumexp

NODES, WEIGHTS = np.polynomial.legendre.leggauss(8)


def log_normal(z):
    return -z * z / 2 - np.log(2 * np.pi) / 2


def log_range_tail(log_w, groups, upper):
    """The tails of the range at each w, by an integral over the least of the values."""
    log_w = np.minimum(log_w, 354)[:, None]
    w = np.exp(log_w)
    step = min(0.125, 0.5 / np.sqrt(groups))
    z = step * np.arange(-9 // step, 9 // step) - np.minimum(w / 2, 1e3 if upper else 3)
    above = log_ndtr(-z)
    beyond = np.minimum(log_ndtr(-z - w) - above, 0)
    if upper:
        others = np.log(-np.expm1((groups - 1) * np.log1p(-np.exp(beyond))))
        rest = (groups - 1) * above + np.where(beyond < -40, np.log(groups - 1) + beyond, others)
    else:
        mean_density = sum(weight / 2 * np.exp(log_normal(z + w * (1 + node) / 2)) for node, weight in zip(NODES, WEIGHTS))
        rest = (groups - 1) * np.where(w < 0.2, log_w + np.log(mean_density), above + np.log(-np.expm1(beyond)))
    tail = logsumexp(log_normal(z) + rest, axis=1) + np.log(groups * step)
    if not upper:
        return tail
    # Far out, only one pair of values can be so far apart.
    return np.where(w[:, 0] > 50, np.log(groups * (groups - 1)) + log_ndtr(-w[:, 0] / np.sqrt(2)), tail)


def log_integral(log_f, fineness=1):
    """Of a function with one peak: narrows the range to where it matters, and then sums."""
    low, high = -900, 10
    for _ in range(200):
        s = np.linspace(low, high, 24)
        values = log_f(s)
        kept = np.flatnonzero(values >= values.max() - 40 - 1e-13 * abs(values.max()))
        low, high = s[max(kept[0] - 1, 0)], s[min(kept[-1] + 1, 23)]
        if len(kept) > 12:
            break
    s = np.linspace(low, high, fineness * (240 + int(min(12 * (high - low), 1000))))
    return logsumexp(log_f(s)) + np.log((high - low) / (len(s) - 1))


def mean_over_spread(log_f, df, fineness=1):
    """The mean of a function of log s, where s is the root of a chi-square over its df."""

    def log_weight(u):
        series = u * u * (1 + u * (2 / 3 + u * (1 / 3 + u * 2 / 15)))
        return -float(df) * np.where(abs(u) < 1e-4, series, np.expm1(2 * u) / 2 - u)

    with np.errstate(all="ignore"):
        if df == inf:
            return exp(mpf(log_f(np.zeros(1))[0]))
        return exp(mpf(log_integral(lambda u: log_weight(u) + log_f(u), fineness)) - log_integral(log_weight))


def both_tails(tail):
    upper = tail(True)
    lower = 1 - upper if upper < 0.9 else tail(False)
    return lower, (upper if upper < 0.9 else 1 - lower)


def tukey(q, groups, df):
    if q <= 0:
        return 0, 0, 1
    log_q = float(log(q))
    return None, *both_tails(lambda upper: mean_over_spread(lambda u: log_range_tail(log_q + u, float(groups), upper), df))


def integrated_t(t, df, ncp):
    """The non-central t, for t > 0."""

    def z(u):
        return np.exp(float(log(t)) + u) - float(ncp)

    density = mean_over_spread(lambda u: u + log_normal(z(u)), df, 20)
    return density, *both_tails(lambda upper: mean_over_spread(lambda u: log_ndtr(-z(u) if upper else z(u)), df, 20))
