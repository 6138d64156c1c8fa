"""Reads a list of [data, expression] as JSON, and prints the values of the expressions. Numbers travel as text."""

import json
import sys

import numpy
from scipy import stats


def numbers(value):
    return [numbers(item) for item in value] if isinstance(value, list) else float(value.replace("NA", "nan"))


def texts(value):
    if isinstance(value, dict):
        return {name: texts(item) for name, item in value.items()}
    if isinstance(value, (list, tuple)) or numpy.ndim(value) > 0:
        return [texts(item) for item in value]
    return repr(float(value))


def answer(data, expression):
    scope = {"numpy": numpy, "stats": stats, **{name: numbers(value) for name, value in data.items()}}
    return texts(eval(expression, scope))


print(json.dumps([answer(*case) for case in json.load(sys.stdin)]))
