"""From the grid's staircase to straight runs and bends."""

from __future__ import annotations

import math

import numpy as np

from ...progress import Progress
from ...streets.boxes import ranks
from ..lines import bend_angles, chainage, corners, plan_length, points_at
from ..options import Smoothing
from ..surface import CostSurface
from . import smoothing_kernel

_BEND_CELLS = 0.3  # a bend is worth this much ground
_CHORDS_A_STRIDE = 8
_REPAIR_SPAN = 5  # stations that one chord may pass
_REPAIR_SCALES = (1.0, 0.5, 2.0, 0.25, 4.0)
_SWAYS = np.array(sorted(((x, y) for x in range(-2, 3) for y in range(-2, 3)), key=np.linalg.norm)[:21]) * 0.6


def smoothed(
    surface: CostSurface, path: np.ndarray, rules: Smoothing, progress: Progress, pin: int | None = None
) -> np.ndarray:
    """A line of few bends that follows `path`, with the same ends and through its point number `pin`.

    It touches nothing forbidden and keeps the cost tolerance. `faults` tells which other rules it breaks.
    """
    price = surface.price(path)
    budget = price * (1 + rules.tolerance + 1e-9)
    breaks = sorted({0, pin or 0, len(path) - 1})
    chords = np.vstack([first + _strides(int(last - first)) for first, last in zip(breaks, breaks[1:])])
    line = _cheapest(surface, path, chords, rules, price, budget, path)
    failures = 0
    for scale in _REPAIR_SCALES * 6:
        progress.check()
        places = faults(line, rules)
        if not len(places) or failures == len(_REPAIR_SCALES):
            break
        spacing = scale * max(0.6 * rules.min_straight, surface.grid.cell_size)
        mended = _cheapest(surface, *_detours(line, places, spacing), rules, price, budget, line)
        failures = 0 if _badness(mended, rules) < 0.98 * _badness(line, rules) else failures + 1
        line = min(line, mended, key=lambda candidate: _badness(candidate, rules))
    return line


def faults(line: np.ndarray, rules: Smoothing) -> np.ndarray:
    """The distances along the line of its bends that are too sharp and its straights that are too short."""
    along = chainage(line)
    short = (np.diff(along) < rules.min_straight - 1e-6) & (len(line) > 2)
    sharp = bend_angles(line) > rules.max_bend + 1e-6
    return np.sort(np.concatenate([along[1:-1][sharp], ((along[1:] + along[:-1]) / 2)[short]]))


def _badness(line: np.ndarray, rules: Smoothing) -> float:
    beyond = bend_angles(line) / rules.max_bend - 1
    return float(
        ((0.3 + beyond[beyond > 1e-8]) ** 2).sum() + _shortfalls(np.diff(chainage(line)), rules).sum()
    )


def _shortfalls(lengths: np.ndarray, rules: Smoothing) -> np.ndarray:
    return np.where(lengths < rules.min_straight, 1.2 - lengths / max(rules.min_straight, 1e-6), 0)


def _strides(count: int) -> np.ndarray:
    """Pairs of the points 0 to `count`: all near ones, and ever fewer of the ever longer ones."""
    strides = 2 ** np.arange(count.bit_length(), dtype=np.int64)
    level, rank = ranks(-(-count // strides))
    starts = (rank * strides[level])[:, None]
    ends = np.minimum(starts + strides[level, None] * np.arange(1, _CHORDS_A_STRIDE + 1), count)
    return np.column_stack(np.divmod(np.unique(starts * (count + 1) + ends), count + 1))


def _detours(line: np.ndarray, places: np.ndarray, spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """Points and chords that keep the line, and let it sway around `places`."""
    along = chainage(line)
    extra = np.unique(np.round(places / spacing)[:, None] + np.arange(-3, 4)) * spacing
    extra = extra[(extra > 0) & (extra < along[-1]) & (_gaps(extra, along) > spacing / 4)]
    stations = np.sort(np.concatenate([along, extra]))
    is_loose = _gaps(stations, places) <= 3.6 * spacing
    is_loose[[0, -1]] = False
    counts = np.where(is_loose, len(_SWAYS), 1)
    firsts = np.concatenate([[0], np.cumsum(counts)])
    points = np.vstack(
        [at + _SWAYS[:count] * spacing for at, count in zip(points_at(line, stations), counts)]
    )
    kept = firsts[np.searchsorted(stations, along)]
    chords = [np.column_stack([kept[:-1], kept[1:]])]
    for station in range(len(stations) - 1):
        last = station + 1
        while is_loose[last] and last - station < _REPAIR_SPAN:
            last += 1
        pairs = np.mgrid[firsts[station] : firsts[station + 1], firsts[station + 1] : firsts[last + 1]]
        chords.append(pairs.reshape(2, -1).T)
    joined = np.vstack(chords)
    return points, joined[np.argsort(joined[:, 0], kind="stable")]


def _gaps(values: np.ndarray, others: np.ndarray) -> np.ndarray:
    """The distance from each value to the nearest of the sorted `others`."""
    after = np.minimum(np.searchsorted(others, values), len(others) - 1)
    return np.minimum(np.abs(others[after] - values), np.abs(others[np.maximum(after - 1, 0)] - values))


def _cheapest(
    surface: CostSurface,
    points: np.ndarray,
    chords: np.ndarray,
    rules: Smoothing,
    price: float,
    budget: float,
    fallback: np.ndarray,
) -> np.ndarray:
    """The line over `chords` with the fewest faults and bends that `budget` buys."""
    starts, ends = np.ascontiguousarray(chords.T)
    positions = surface.grid.positions(points)
    lengths = np.hypot(*(points[ends] - points[starts]).T)
    prices = np.where(lengths > 1e-6, surface.segment_prices(positions[starts], positions[ends]), np.inf)
    cell_price = surface.grid.cell_size * price / plan_length(fallback) or 1e-12
    shortfalls = _shortfalls(lengths, rules)
    shortfalls[(starts == 0) & (ends == len(points) - 1)] = 0
    tolls = 1e-7 * cell_price * lengths / surface.grid.cell_size
    bend_price, fault_price = _BEND_CELLS * cell_price, 12 * (budget - price + cell_price)
    for _ in range(24):
        charged = prices + tolls + bend_price + fault_price * shortfalls
        max_bend = math.radians(rules.max_bend) + 1e-9
        line = smoothing_kernel.cheapest_line(points, starts, ends, charged, max_bend, fault_price)
        if len(line) and prices[line].sum() <= budget:
            return corners(points[np.concatenate([[0], ends[line]])])
        fault_price /= 2.5
        bend_price = min(bend_price, fault_price / 30)
    return corners(fallback)
