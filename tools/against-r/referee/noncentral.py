"""The non-central laws, as mixtures of incomplete gamma and beta functions."""
from mpmath import exp, gamma, hyp0f1, log, mp, mpf, sqrt

from incomplete import MAX_STEPS, Unsettled, beta_tails, beta_term, gamma_tails, gamma_term, normal_tails


def mixture(a, mean, offset, tails, term, ratio):
    """Sums, over j, the density in log x and the tails of the shape a + j, weighted by Poisson's mass at j + offset."""
    weight = exp(-mean) * mean**offset / gamma(1 + offset)
    upper_j = tails(a)[1]
    density = lower = upper = weights = mpf(0)
    small = mpf(10) ** (10 - mp.dps)
    for j in range(MAX_STEPS):
        weights += weight
        density += weight * term * (a + j)
        lower += weights * term
        upper += weight * upper_j
        if weight < small * weights and weight * upper_j <= small * upper and weight * term * (a + j) <= small * density:
            return density, lower + weights * tails(a + j + 1)[0], upper
        upper_j += term
        term *= ratio(a + j)
        weight *= mean / (j + 1 + offset)
    raise Unsettled


def mixed_gamma(a, x, ncp):
    if ncp * x > 1e6 and x > 1e4 * (a + ncp):
        # Too many terms. Only the tail's logarithm fits a double here, and one integration by parts gives that.
        z = ncp * x / 2
        density = gamma_term(a, x) * exp(-ncp / 2) * (a * hyp0f1(a, z) if a else z * hyp0f1(2, z))
        return density, 1, density / (x - sqrt(z) - a / 2)
    return mixture(a, ncp / 2, 0, lambda s: gamma_tails(s, x), gamma_term(a, x), lambda s: x / (s + 1))


def mixed_beta(a, b, x, y, ncp, offset=0):
    pull = ncp / 2 * x
    peak = (pull - a + sqrt((pull - a) ** 2 + 4 * pull * (a + b))) / 2
    if peak > MAX_STEPS:
        # Too many terms. If the largest is this small, its logarithm is that of the sum to every digit that counts.
        largest = gamma_term(peak, ncp / 2) * beta_term(a + peak, b, x, y)
        if log(largest) > -1e14:
            raise Unsettled
        return largest, 1, largest
    term = beta_term(a, b, x, y)
    return mixture(a, ncp / 2, offset, lambda s: beta_tails(s, b, x, y), term, lambda s: x * (s + b) / (s + 1))


def shifted_t(t, df, ncp):
    """For t > 0, by the series of Guenther (1978). Its two halves cancel if ncp < 0."""
    x, y = t**2 / (t**2 + df), df / (t**2 + df)
    even = mixed_beta(mpf(0.5), df / 2, x, y, ncp**2)
    odd = mixed_beta(mpf(1), df / 2, x, y, ncp**2, mpf(0.5))
    density, lower, upper = (e + (o if ncp > 0 else -o) for e, o in zip(even, odd))
    if density <= 1e20 * mp.eps * even[0] or upper <= 1e20 * mp.eps * even[2]:
        raise Unsettled
    return density / t, normal_tails(-ncp)[0] + lower / 2, upper / 2
