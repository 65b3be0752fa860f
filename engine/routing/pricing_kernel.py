"""The price of a straight segment: the one definition that search, smoothing and reports share.

Cells are walked as by Amanatides and Woo. Positions are (row, column), with cell centres at whole numbers. A
segment pays for each cell by the length that lies in it. It is forbidden if it meets a forbidden cell, even
at a corner, so nothing slips through a diagonal barrier. The price is the same in both directions, and never
less with terrain than without.
"""

from __future__ import annotations

import math

import numpy as np

from ..compiled import inlined, kernel, lean_kernel

CELL_SIZE, MAX_SLOPE, MAX_SIDE_SLOPE, SLOPE_COST, SIDE_SLOPE_COST, FLOOR, CEILING = range(7)
RULE_COUNT = 7
_TOUCH = 1e-6  # cells: passing this close to a corner is passing through it
_LONGEST_STEP = 3  # cells: a step of the search is priced as one part


@lean_kernel
def flat_price(cost: np.ndarray, r0: float, c0: float, r1: float, c1: float) -> float:
    """The integral of cost along the segment's plan, with lengths in cells."""
    rows, columns = cost.shape
    if min(r0, r1, c0, c1) < -0.5 or max(r0, r1) >= rows - 0.5 or max(c0, c1) >= columns - 0.5:
        return math.inf
    dr, dc = r1 - r0, c1 - c0
    length = math.sqrt(dr * dr + dc * dc)
    row, column = math.floor(r0 + 0.5), math.floor(c0 + 0.5)
    row_step, column_step = (1 if dr > 0 else -1), (1 if dc > 0 else -1)
    row_gap = length / abs(dr) if dr != 0 else math.inf
    column_gap = length / abs(dc) if dc != 0 else math.inf
    next_row = abs(row + 0.5 * row_step - r0) * row_gap if dr != 0 else math.inf
    next_column = abs(column + 0.5 * column_step - c0) * column_gap if dc != 0 else math.inf
    done = total = 0.0
    while True:
        leaves = min(next_row, next_column)
        last = leaves >= length - _TOUCH
        total += cost[row, column] * ((length if last else leaves) - done)
        if not total < math.inf:
            return math.inf
        if last:
            return total
        done = leaves
        turns_row, turns_column = next_row <= leaves + _TOUCH, next_column <= leaves + _TOUCH
        if turns_row:
            row += row_step
            next_row += row_gap
        if turns_column:
            column += column_step
            next_column += column_gap
        if not (0 <= row < rows and 0 <= column < columns):
            return math.inf
        at_corner = turns_row and turns_column
        if (
            at_corner
            and not np.float64(cost[row - row_step, column]) + cost[row, column - column_step] < math.inf
        ):
            return math.inf


@inlined
def height(elevation: np.ndarray, r: float, c: float) -> float:
    """Bilinear elevation, from those of the four cells around the position that have one."""
    rows, columns = elevation.shape
    r, c = min(max(r, 0.0), rows - 1.0), min(max(c, 0.0), columns - 1.0)
    top, left = int(r), int(c)
    down, right = r - top, c - left
    total = weights = 0.0
    for row, row_weight in ((top, 1 - down), (min(top + 1, rows - 1), down)):
        for column, column_weight in ((left, 1 - right), (min(left + 1, columns - 1), right)):
            value = elevation[row, column]
            if value == value:
                total += value * row_weight * column_weight
                weights += row_weight * column_weight
    return total / weights if weights > 0 else math.nan


@lean_kernel
def over_terrain(
    elevation: np.ndarray, rules: np.ndarray, flat: float, r0: float, c0: float, r1: float, c1: float
) -> float:
    """The price of a short segment whose plan costs `flat`, from the ground sampled once a cell."""
    dr, dc = r1 - r0, c1 - c0
    cells = math.sqrt(dr * dr + dc * dc)
    if cells < _TOUCH:
        return flat
    pieces = max(1, math.ceil(max(abs(dr), abs(dc)) - _TOUCH))
    run = cells * rules[CELL_SIZE] / pieces
    floor, ceiling = rules[FLOOR], rules[CEILING]
    has_sides = rules[MAX_SIDE_SLOPE] < math.inf or rules[SIDE_SLOPE_COST] > 0
    has_band = floor > -math.inf or ceiling < math.inf
    before = height(elevation, r0, c0)
    if not floor <= before <= ceiling:
        return math.inf
    stretch = charges = 0.0
    for piece in range(pieces):
        after = height(elevation, r0 + dr * (piece + 1) / pieces, c0 + dc * (piece + 1) / pieces)
        slope = abs(after - before) / run
        if not (slope <= rules[MAX_SLOPE] and floor <= after <= ceiling):
            return math.inf
        stretch += math.sqrt(1 + slope * slope)
        charges += rules[SLOPE_COST] * slope
        r, c = r0 + dr * (piece + 0.5) / pieces, c0 + dc * (piece + 0.5) / pieces
        if has_band and not floor <= height(elevation, r, c) <= ceiling:
            return math.inf
        if has_sides:
            # At the raster's edge, one of the two samples would otherwise fall outside.
            r, c = min(max(r, 0.5), elevation.shape[0] - 1.5), min(max(c, 0.5), elevation.shape[1] - 1.5)
            across_r, across_c = 0.5 * dc / cells, -0.5 * dr / cells
            fall = height(elevation, r + across_r, c + across_c) - height(
                elevation, r - across_r, c - across_c
            )
            side = abs(fall) / rules[CELL_SIZE]
            if not side <= rules[MAX_SIDE_SLOPE]:
                return math.inf
            charges += rules[SIDE_SLOPE_COST] * side
        before = after
    return flat * max(stretch / pieces, 1.0) + charges * run


@lean_kernel
def segment_price(
    cost: np.ndarray, elevation: np.ndarray, rules: np.ndarray, r0: float, c0: float, r1: float, c1: float
) -> float:
    flat = flat_price(cost, r0, c0, r1, c1) * rules[CELL_SIZE]
    if elevation.size == 0 or flat == math.inf:
        return flat
    parts = math.ceil((max(abs(r1 - r0), abs(c1 - c0)) - _TOUCH) / _LONGEST_STEP)
    if parts <= 1:
        return over_terrain(elevation, rules, flat, r0, c0, r1, c1)
    total, dr, dc = 0.0, (r1 - r0) / parts, (c1 - c0) / parts
    for part in range(parts):
        r, c = r0 + part * dr, c0 + part * dc
        flat = flat_price(cost, r, c, r + dr, c + dc) * rules[CELL_SIZE]
        total += over_terrain(elevation, rules, flat, r, c, r + dr, c + dc)
        if total == math.inf:
            break
    return total


@kernel
def segment_prices(
    cost: np.ndarray, elevation: np.ndarray, rules: np.ndarray, ends: np.ndarray
) -> np.ndarray:
    prices = np.empty(len(ends))
    for i in range(len(ends)):
        prices[i] = segment_price(cost, elevation, rules, ends[i, 0], ends[i, 1], ends[i, 2], ends[i, 3])
    return prices


@kernel
def heights(elevation: np.ndarray, positions: np.ndarray) -> np.ndarray:
    found = np.empty(len(positions))
    for i in range(len(positions)):
        found[i] = height(elevation, positions[i, 0], positions[i, 1])
    return found


@kernel
def prices_over_terrain(
    elevation: np.ndarray, rules: np.ndarray, flats: np.ndarray, ends: np.ndarray
) -> np.ndarray:
    prices = np.empty(len(ends))
    for i in range(len(ends)):
        prices[i] = over_terrain(elevation, rules, flats[i], ends[i, 0], ends[i, 1], ends[i, 2], ends[i, 3])
    return prices
