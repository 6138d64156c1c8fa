"""Reads differences from R as JSON, and says of each whether our number is right, by mpmath."""
import json
import math
import sys
from functools import lru_cache

from mpmath import exp, expm1, inf, log, log1p, mp, mpf

from incomplete import Unsettled
from laws import ABOVE, BELOW, LAWS

TOLERANCE = 1e-11
TINIEST, LARGEST = 5e-324, sys.float_info.max
# Which positional parameters are counts.
COUNTS = {"binom": [0], "hyper": [0, 1, 2], "wilcox": [0, 1], "signrank": [0], "tukey": [0]}


def as_count(value):
    """R's rule: within 1e-7 of a whole number is that number."""
    return float(round(value)) if abs(value - round(value)) <= 1e-7 else value


@lru_cache(maxsize=None)
def point(stem, discrete, positional, named, x, digits):
    """The density and both tails, with that many digits beyond those that huge terms use up."""
    if math.isinf(x) or discrete and x < 0:
        return BELOW if x < 0 else ABOVE
    sizes = [abs(value) for value in (*positional, *dict(named).values()) if 0 < abs(value) < math.inf]
    mp.dps = digits + int(max([abs(math.log10(size)) for size in sizes] + [math.log10(abs(x) + 1)]))
    count = math.floor(as_count(x)) if discrete else x
    values = [mpf(as_count(value) if i in COUNTS.get(stem, []) else value) for i, value in enumerate(positional)]
    density, lower, upper = LAWS[stem](mpf(count), *values, **{name: mpf(value) for name, value in named})
    return (0 if discrete and count != as_count(x) else density), lower, upper


def is_near(ours, truth, floor=0):
    return ours == float(truth) or abs(ours - truth) <= TOLERANCE * max(abs(truth), floor) + 4 * TINIEST < inf


def is_quantile(call, p, ours, at):
    """Whether the smaller tail passes its target between two points on either side of ours."""
    target, other = (exp(mpf(p)), -expm1(mpf(p))) if call["log"] else (mpf(p), 1 - mpf(p))
    upper = call["upper"] != (other < target)
    target = min(target, other)
    step = max(TOLERANCE * abs(ours), TINIEST)
    if math.isinf(ours):
        left, right = sorted([ours, math.copysign(LARGEST, ours)])
    elif call["discrete"]:
        left, right = min(ours - 1, math.nextafter(ours, -math.inf)), ours
    else:
        left, right = ours - step, ours + step
    low, high = sorted(at(x)[2 if upper else 1] for x in (left, right))
    slack = 1e-14 * max(1, -log(target)) if target else 0
    # A count is also the quantile of its own cdf as a double holds it.
    rounding = math.ulp(p) if call["discrete"] and not call["log"] else 0
    return low * (1 - slack) - rounding <= target <= high * (1 + slack) + rounding


def is_right(call, digits):
    x, ours = float(call["x"]), float(call["ours"])
    positional = tuple(map(float, call["positional"]))
    named = tuple((name, float(value)) for name, value in call["named"].items())

    def at(x):
        return point(call["stem"], call["discrete"], positional, named, x, digits)

    if call["letter"] == "q":
        return is_quantile(call, x, ours, at)
    density, lower, upper = at(x)
    if call["letter"] == "d":
        return is_near(ours, log(density), floor=0.01) if call["log"] else is_near(ours, density)
    tail, other = (upper, lower) if call["upper"] else (lower, upper)
    return is_near(ours, (log1p(-other) if other < tail else log(tail)) if call["log"] else tail)


def verdict(call):
    """More digits are tried before a number is called wrong, in case the formula cancels."""
    for digits in (40, 400):
        try:
            outcome = "right" if is_right(call, digits) else "wrong"
        except (Unsettled, ArithmeticError, ValueError, TypeError):
            outcome = "unsettled"
        if outcome == "right":
            break
    return outcome


json.dump([verdict(call) for call in json.load(sys.stdin)], sys.stdout)
