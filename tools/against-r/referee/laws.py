"""R's families by their plain formulas. Each takes R's arguments and gives the density and the two tails at x."""
from functools import lru_cache

from mpmath import atan2, exp, expm1, inf, log, log1p, loggamma, mpf, npdf, pi, sqrt

from incomplete import Unsettled, beta_tails, beta_term, gamma_tails, gamma_term, normal_tails
from noncentral import mixed_beta, mixed_gamma, shifted_t
from studentized import integrated_t, tukey

BELOW, ABOVE = (0, 0, 1), (0, 1, 0)


def stretched(point, slope):
    return (point[0] * slope, *point[1:])


def at_zero(shape, density_if_one):
    return (inf if shape < 1 else density_if_one if shape == 1 else 0), 0, 1


def norm(x, mean=0, sd=1):
    return (npdf((x - mean) / sd) / sd, *normal_tails((x - mean) / sd))


def lnorm(x, meanlog=0, sdlog=1):
    return stretched(norm(log(x), meanlog, sdlog), 1 / x) if x > 0 else BELOW


def cauchy(x, location=0, scale=1):
    gap = x - location
    return scale / pi / (gap**2 + scale**2), atan2(scale, -gap) / pi, atan2(scale, gap) / pi


def logis(x, location=0, scale=1):
    odds = exp((x - location) / scale)
    return odds / (1 + odds) ** 2 / scale, odds / (1 + odds), 1 / (1 + odds)


def unif(x, min=0, max=1):
    width = max - min
    return BELOW if x < min else ABOVE if x > max else (1 / width, (x - min) / width, (max - x) / width)


def weibull(x, shape, scale=1):
    if x <= 0:
        return at_zero(shape, 1 / scale) if x == 0 else BELOW
    power = shape * log(x / scale)
    if power > 2000:  # Even the logarithms overflow a double.
        return ABOVE
    chf = exp(power)
    return shape / x * chf * exp(-chf), -expm1(-chf), exp(-chf)


def gamma(x, shape, scale=1, rate=1, ncp=0):
    z = x * rate / scale
    if x == 0 and shape == 0:
        return inf, exp(-ncp / 2), -expm1(-ncp / 2)
    if x <= 0:
        return at_zero(shape, exp(-ncp / 2) * rate / scale) if x == 0 else BELOW
    point = mixed_gamma(shape, z, ncp) if ncp else (gamma_term(shape, z) * shape, *gamma_tails(shape, z))
    return stretched(point, 1 / x)


def by_odds(a, b, odds, ncp):
    """The beta law, with its density in the logarithm of the odds."""
    x, y = odds / (1 + odds), 1 / (1 + odds)
    return mixed_beta(a, b, x, y, ncp) if ncp else (beta_term(a, b, x, y) * a, *beta_tails(a, b, x, y))


def beta(x, a, b, ncp=0):
    if 0 < x < 1:
        return stretched(by_odds(a, b, x / (1 - x), ncp), 1 / (x * (1 - x)))
    if x == 1:
        return at_zero(b, a + ncp / 2)[0], 1, 0
    return at_zero(a, b * exp(-ncp / 2)) if x == 0 else BELOW if x < 0 else ABOVE


def f(x, df1, df2, ncp=0):
    if x <= 0:
        return at_zero(df1 / 2, exp(-ncp / 2)) if x == 0 else BELOW
    if df2 == inf:
        return gamma(x, df1 / 2, rate=df1 / 2, ncp=ncp)
    if df1 == inf:
        density, lower, upper = gamma(1 / x, df2 / 2, rate=df2 / 2)
        return density / x**2, upper, lower
    return stretched(by_odds(df1 / 2, df2 / 2, x * df1 / df2, ncp), 1 / x)


def t(x, df, ncp=0):
    if df == inf:
        return norm(x, ncp)
    if x < 0:
        density, lower, upper = t(-x, df, -ncp)
        return density, upper, lower
    if x == 0:
        return (exp(loggamma((df + 1) / 2) - loggamma(df / 2) - ncp**2 / 2) / sqrt(pi * df), *normal_tails(-ncp))
    if ncp:
        return (integrated_t if abs(ncp) > 10 or df > 1e9 else shifted_t)(x, df, ncp)
    density, inside, outside = by_odds(mpf(0.5), df / 2, x**2 / df, 0)
    return density / x, (1 + inside) / 2, outside / 2


def pois(k, mean):
    return (gamma_term(k, mean), *gamma_tails(k + 1, mean)[::-1])


def binom(k, n, p):
    if k >= n:
        return (p**n if k == n else 0), 1, 0
    return (beta_term(k, n - k + 1, p, 1 - p) / (1 - p), *beta_tails(n - k, k + 1, 1 - p, p))


def nbinom(k, size, prob=None, mu=None):
    if size == inf:
        return pois(k, mu)
    p, q = (prob, 1 - prob) if mu is None else (size / (size + mu), mu / (size + mu))
    return (beta_term(k, size, q, p), *beta_tails(size, k + 1, p, q))


def counted(k, ways):
    """A law from the number of ways to reach each of 0, 1, ..."""
    k, total = int(min(k, len(ways))), mpf(sum(ways))
    return sum(ways[k : k + 1]) / total, sum(ways[: k + 1]) / total, sum(ways[k + 1 :]) / total


def hyper(k, white, black, drawn):
    low, high = max(0, drawn - black), min(drawn, white)
    if high - low > 1000:
        raise Unsettled
    ways = [mpf(1)]
    for j in (low + i for i in range(int(high - low))):
        ways.append(ways[-1] * (white - j) * (drawn - j) / ((j + 1) * (black - drawn + j + 1)))
    return counted(k - low, ways) if k >= low else BELOW


@lru_cache
def product_of_quotients(pairs, degree):
    """The coefficients of the product of (1 - q^top) / (1 - q^bottom)."""
    ways = [1] + [0] * degree
    for top, bottom in pairs:
        ways = [value - (ways[i - top] if i >= top else 0) for i, value in enumerate(ways)]
        for i in range(bottom, degree + 1):
            ways[i] += ways[i - bottom]
    return ways


def wilcox(k, m, n):
    return counted(k, product_of_quotients(tuple((int(n) + i, i) for i in range(1, int(m) + 1)), int(m * n)))


def signrank(k, n):
    return counted(k, product_of_quotients(tuple((2 * i, i) for i in range(1, int(n) + 1)), int(n * (n + 1) / 2)))


LAWS = {
    **{law.__name__: law for law in (norm, lnorm, cauchy, logis, unif, weibull, gamma, beta, f, t, tukey)},
    **{law.__name__: law for law in (pois, binom, nbinom, hyper, wilcox, signrank)},
    "exp": lambda x, rate=1: gamma(x, mpf(1), rate=rate),
    "chisq": lambda x, df, ncp=0: gamma(x, df / 2, scale=2, ncp=ncp),
    "geom": lambda k, p: (p * (1 - p) ** k, -expm1((k + 1) * log1p(-p)), (1 - p) ** (k + 1)),
}
