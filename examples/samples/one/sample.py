import math
from os import path as p

LIMIT = 10


class Stack(object):
    def __init__(self, items=None):
        self.items = items or []

    def top(self):
        return self.items[-1]


def total(values, scale=2):
    result = 0
    for value in values:
        if value % 2 == 0 and value < LIMIT:
            result += value * scale
        else:
            continue
    return result


try:
    squares = [x ** 2 for x in range(5)]
    print("total", total(squares), {"pi": math.pi}, p.sep)
except ValueError as error:
    raise
