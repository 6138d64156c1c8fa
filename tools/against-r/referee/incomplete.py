"""The incomplete gamma and beta functions. mpmath's own give up, or never end, at the grid's extreme arguments."""
from mpmath import mp, mpf, exp, log, loggamma, ncdf, npdf, sqrt

MAX_STEPS = 6000
# From here up, a saddlepoint formula has 13 digits near the mean, where a continued fraction is slow.
LARGE_SHAPE = 1e9


class Unsettled(Exception):
    """The referee has no method for this point."""


def fraction(first, term):
    """first + a1 / (b1 + a2 / (b2 + ...)), where term(n) is (an, bn), by Lentz's method."""
    value, c, d = first, first, mpf(0)
    settled = 0
    for n in range(1, MAX_STEPS):
        a, b = term(n)
        c, d = b + a / c, 1 / (b + a * d)
        value *= c * d
        settled = settled + 1 if abs(c * d - 1) < mpf(10) ** (15 - mp.dps) else 0
        if settled == 2:
            return value
    raise Unsettled


def normal_tails(z):
    """The normal's lower and upper tails."""
    small = npdf(z) / abs(z) * (1 - z**-2) if abs(z) > 1e8 else ncdf(-abs(z))
    return (small, 1 - small) if z < 0 else (1 - small, small)


def saddlepoint_tails(deviance, u, skewness):
    """Both tails by the formula of Lugannani and Rice (1980)."""
    if abs(u) < 1e-15:
        w, shift = u, npdf(0) * skewness / 6
    else:
        w = sqrt(2 * deviance) * (1 if u > 0 else -1)
        shift = npdf(w) * (1 / w - 1 / u)
    lower, upper = normal_tails(w)
    return lower + shift, upper - shift


def gamma_term(a, x):
    """P(a, x) - P(a + 1, x)."""
    return exp(a * log(x) - x - loggamma(a + 1))


def gamma_tails(a, x):
    """P(a, x) and Q(a, x), by DLMF 8.9.1 and Legendre's fraction."""
    if a == 0:
        return mpf(1), mpf(0)
    if a > LARGE_SHAPE and abs(x - a) < 50 * sqrt(a):
        return saddlepoint_tails(x - a - a * log(x / a), (x - a) / sqrt(a), 2 / sqrt(a))
    front = a * gamma_term(a, x)
    if x < a + 20:
        lower = front / fraction(a, lambda n: (-(a + n // 2) * x if n % 2 else n // 2 * x, a + n))
        return lower, 1 - lower
    upper = front / fraction(x + 1 - a, lambda n: (n * (a - n), x + 2 * n + 1 - a))
    return 1 - upper, upper


def beta_term(a, b, x, y):
    """I_x(a, b) - I_x(a + 1, b), where y is 1 - x."""
    return exp(a * log(x) + b * log(y) + loggamma(a + b) - loggamma(a + 1) - loggamma(b))


def beta_tails(a, b, x, y):
    """I_x(a, b) and its complement, by DLMF 8.17.22."""
    n = a + b
    u = (x * b - y * a) * sqrt(n / (a * b))
    if min(a, b) > LARGE_SHAPE and abs(u) < 50:
        return saddlepoint_tails(-a * log(x * n / a) - b * log(y * n / b), u, 2 * (b - a) / sqrt(a * b * n))
    if x * (b + 1) > y * (a + 1):
        return beta_tails(b, a, y, x)[::-1]

    def term(step):
        m = step // 2
        top = -(a + m) * (n + m) if step % 2 else m * (b - m)
        return top * x / ((a + step - 1) * (a + step)), 1

    lower = beta_term(a, b, x, y) / fraction(mpf(1), term)
    return lower, 1 - lower
