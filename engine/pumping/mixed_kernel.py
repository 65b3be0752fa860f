"""Where unlike pumps in parallel meet their system, by bisection: all give the same head."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compiled import inlined, kernel

_HALVINGS, _MOST_RATIO = 34, 4.0


class Curves(NamedTuple):
    """By set, H = `square`·Q² + `linear`·Q·n + `shutoff`·n². `lineups` is by line-up and set."""

    square: np.ndarray
    linear: np.ndarray
    shutoff: np.ndarray
    has_drive: np.ndarray
    lineups: np.ndarray


@inlined
def _one(curves: Curves, kind: int, ratio: float, head: float) -> float:
    """The flow of one pump, whose check valve stays shut above its shut-off head."""
    n = ratio if curves.has_drive[kind] else 1.0
    spare, slope = curves.shutoff[kind] * n * n - head, curves.linear[kind] * n
    if spare <= 0:
        return 0.0
    return 2 * spare / max(math.sqrt(slope * slope - 4 * curves.square[kind] * spare) - slope, 1e-12)


@inlined
def _all(curves: Curves, lineup: int, ratio: float, head: float) -> float:
    flow = 0.0
    for kind in range(len(curves.square)):
        if curves.lineups[lineup, kind]:
            flow += curves.lineups[lineup, kind] * _one(curves, kind, ratio, head)
    return flow


@kernel
def duty_flows(
    curves: Curves, lineups: np.ndarray, ratios: np.ndarray, lifts: np.ndarray, loss: float, fall: float
) -> np.ndarray:
    """The flow against a head of lift + `fall`·Q + `loss`·Q²."""
    found = np.empty(len(lineups))
    for at in range(len(lineups)):
        low, high = 0.0, _all(curves, lineups[at], ratios[at], lifts[at])
        for _ in range(_HALVINGS):
            flow = (low + high) / 2
            if _all(curves, lineups[at], ratios[at], lifts[at] + (fall + loss * flow) * flow) > flow:
                low = flow
            else:
                high = flow
        found[at] = low
    return found


@kernel
def duty_ratios(curves: Curves, lineups: np.ndarray, flows: np.ndarray, heads: np.ndarray) -> np.ndarray:
    """The speed of the drives, as a fraction of the curves', that gives each flow at its head."""
    found = np.empty(len(lineups))
    for at in range(len(lineups)):
        low, high = 0.0, _MOST_RATIO
        for _ in range(_HALVINGS):
            ratio = (low + high) / 2
            if _all(curves, lineups[at], ratio, heads[at]) < flows[at]:
                low = ratio
            else:
                high = ratio
        found[at] = low
    return found


@kernel
def shared_flows(curves: Curves, lineups: np.ndarray, flows: np.ndarray, ratios: np.ndarray) -> np.ndarray:
    """By set, what one pump gives of each flow."""
    found, highest = np.empty((len(curves.square), len(lineups))), curves.shutoff.max()
    for at in range(len(lineups)):
        low, high = 0.0, highest * max(ratios[at], 1.0) ** 2
        for _ in range(_HALVINGS):
            head = (low + high) / 2
            if _all(curves, lineups[at], ratios[at], head) > flows[at]:
                low = head
            else:
                high = head
        for kind in range(len(found)):
            found[kind, at] = _one(curves, kind, ratios[at], high) if curves.lineups[lineups[at], kind] else 0
    return found
