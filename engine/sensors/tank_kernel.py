"""EPANET's models of a tank that does not mix completely."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel
from .parcel_kernel import EMPTY, STRENGTH, UNTOUCHED, append, drained, pour, reverse

MIXED, TWO_COMPARTMENTS, FIFO, LIFO = range(4)


class Passage(NamedTuple):
    """A tank in one period. Volumes are in m³: `held` at the start, `room` in all, and `zone` at the inlet.

    The `inflow` brings `mass`, and `strength` is the concentration that left last.
    """

    mixing: int
    held: float
    room: float
    zone: float
    inflow: float
    outflow: float
    mass: float
    strength: float


@lean_kernel
def through_tank(
    queues: np.ndarray, parcels: np.ndarray, behind: np.ndarray, pool: np.ndarray, row: int,
    tank: Passage, tolerance: float,
) -> float:  # fmt: skip
    """The concentration that leaves. The tank's layers, or its main compartment, are the queue in `row`."""
    if queues[row, 0] == UNTOUCHED:
        queues[row, 0] = EMPTY
        append(queues, parcels, behind, pool, row, tank.held, 0.0)
    gain = min(tank.inflow - tank.outflow, tank.room - tank.held)  # the rest overflows
    if tank.mixing == TWO_COMPARTMENTS:
        strength, parcels[queues[row, 0], STRENGTH] = _exchanged(
            tank, gain, parcels[queues[row, 0], STRENGTH]
        )
        return strength
    if tank.mixing == FIFO:
        if tank.inflow > 0:
            pour(queues, parcels, behind, pool, row, tank.inflow, tank.mass / tank.inflow, tolerance)
        volume, mass = drained(queues, parcels, behind, pool, row, tank.inflow - gain)
        return mass / volume if volume > 0 else tank.strength
    volume, mass = 0.0, 0.0
    if gain > 0:
        pour(queues, parcels, behind, pool, row, gain, tank.mass / tank.inflow, tolerance)
    elif gain < 0 and queues[row, 0] >= 0:
        reverse(queues, behind, row)
        volume, mass = drained(queues, parcels, behind, pool, row, -gain)
        reverse(queues, behind, row)
    return (mass + tank.mass) / (volume + tank.inflow) if volume + tank.inflow > 0 else tank.strength


@lean_kernel
def _exchanged(tank: Passage, gain: float, main: float) -> tuple[float, float]:
    """The concentrations in the inlet's zone and the main compartment, which holds what the zone cannot."""
    near = min(tank.held, tank.zone)
    far, strength = tank.held - near, tank.strength
    back, over = min(max(-gain, 0.0), far), near + gain - tank.zone
    if near + tank.inflow + back > 0:
        strength = (strength * near + tank.mass + main * back) / (near + tank.inflow + back)
    if over > 0:
        main = (main * far + strength * over) / (far + over)
    return strength, main
