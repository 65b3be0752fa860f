"""Sparse products, and an LDLᵀ factorisation whose every step was planned once."""

from __future__ import annotations

import numpy as np

from .inner import inner, inner_inlined
from .records import LEAST_GRADIENT

_SINGULAR = 1e-12


@inner_inlined
def clear(values: np.ndarray) -> None:
    for at in range(len(values)):
        values[at] = 0.0


@inner_inlined
def add_product(terms: np.ndarray, values: np.ndarray, totals: np.ndarray) -> None:
    for at in range(len(terms)):
        totals[terms[at].row] += terms[at].weight * values[terms[at].column]


@inner_inlined
def factorise(below: np.ndarray, updates: np.ndarray, bounds: np.ndarray, matrix: np.ndarray) -> None:
    """In place: the inverse of D, which comes first, and then L."""
    size = len(bounds) - 1
    for column in range(size):
        # Beside a shut link, rounding can swallow a pivot.
        inverse = matrix[column] = 1 / max(matrix[column], LEAST_GRADIENT)
        for at in range(bounds[column], bounds[column + 1]):
            update = updates[at]
            matrix[update.target] -= matrix[update.first] * matrix[update.second] * inverse
    factor = matrix[size:]
    for at in range(len(below)):
        factor[at] *= matrix[below[at].column]


@inner
def substitute(below: np.ndarray, matrix: np.ndarray, values: np.ndarray) -> None:
    """Turn the first of `values` into the solution."""
    size = len(matrix) - len(below)
    factor = matrix[size:]
    for at in range(len(below)):
        values[below[at].row] -= factor[at] * values[below[at].column]
    for at in range(size):
        values[at] *= matrix[at]
    for back in range(len(below)):
        last = np.uint64(len(below) - 1 - back)
        values[below[last].column] -= factor[last] * values[below[last].row]


@inner
def solve_dense(matrix: np.ndarray) -> int:
    """Gauss-Jordan, with the solution in the last column. Returns a column that has no pivot, or -1."""
    size = len(matrix)
    for column in range(size):
        best = column
        for row in range(column + 1, size):
            if abs(matrix[row, column]) > abs(matrix[best, column]):
                best = row
        pivot = matrix[best, column]
        if abs(pivot) < _SINGULAR:
            return column
        for at in range(column, size + 1):
            kept = matrix[best, at] / pivot
            matrix[best, at] = matrix[column, at]
            matrix[column, at] = kept
        for row in range(size):
            factor = matrix[row, column]
            if row != column and factor != 0:
                for at in range(column, size + 1):
                    matrix[row, at] -= factor * matrix[column, at]
    return -1
