"""The heads along a main whose pipes and works are chosen: a pass up the tree, and a pass down."""

from __future__ import annotations

import numpy as np

from ...compiled import kernel
from .labels_kernel import LENGTH, LEVEL, RATIO, TOLERANCE


@kernel
def pump_heads(
    pipes: np.ndarray,
    works: np.ndarray,
    table: np.ndarray,
    needs: np.ndarray,
    slopes: np.ndarray,
    parents: np.ndarray,
    bounds: np.ndarray,
) -> np.ndarray:
    """The least pump head at each site that keeps the pressure as far as the next works; 0 at a tank."""
    lifts = np.zeros(len(table))
    at_end = np.full(len(parents), -np.inf)
    for leg in range(len(parents) - 1, -1, -1):
        head = at_end[leg]
        for index in range(bounds[leg + 1] - 1, bounds[leg] - 1, -1):
            head = max(head + slopes[leg, pipes[index]] * table[index, LENGTH], needs[index, pipes[index]])
            if works[index]:
                if head - table[index, LEVEL] > TOLERANCE:
                    lifts[index] = head - table[index, LEVEL]
                head = table[index, LEVEL]
        if parents[leg] >= 0:
            at_end[parents[leg]] = max(at_end[parents[leg]], head)
    return lifts


@kernel
def grade_line(
    losses: np.ndarray,
    works: np.ndarray,
    lifts: np.ndarray,
    table: np.ndarray,
    parents: np.ndarray,
    bounds: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each segment: the head that reaches its site, the head that leaves it, and the shut-off head."""
    reaching, leaving, shutoff = np.empty(len(table)), np.empty(len(table)), np.empty(len(table))
    for leg in range(len(parents)):
        before = bounds[parents[leg] + 1] - 1
        for index in range(bounds[leg], bounds[leg + 1]):
            level = table[index, LEVEL]
            reaching[index] = leaving[before] - losses[before] if before >= 0 else level
            if works[index]:
                leaving[index] = level + lifts[index]
                shutoff[index] = level + table[index, RATIO] * lifts[index]
            else:
                leaving[index], shutoff[index] = reaching[index], shutoff[before]
            before = index
    return reaching, leaving, shutoff


@kernel
def totals(
    pipes: np.ndarray,
    works: np.ndarray,
    table: np.ndarray,
    needs: np.ndarray,
    slopes: np.ndarray,
    parents: np.ndarray,
    bounds: np.ndarray,
    costs: np.ndarray,
    power: np.ndarray,
) -> tuple[float, float, float, int, int]:
    """Pipe cost, head loss, power, stations and tanks. `power` is for a metre of lift in each leg."""
    lifts = pump_heads(pipes, works, table, needs, slopes, parents, bounds)
    cost, loss, drawn, stations, tanks = 0.0, 0.0, 0.0, 0, 0
    for leg in range(len(parents)):
        for index in range(bounds[leg], bounds[leg + 1]):
            cost += costs[index, pipes[index]]
            loss += slopes[leg, pipes[index]] * table[index, LENGTH]
            if lifts[index] > 0:
                drawn += power[leg] * lifts[index]
                stations += 1
            elif works[index] and (parents[leg] >= 0 or index > bounds[leg]):
                tanks += 1
    return cost, loss, drawn, stations, tanks
