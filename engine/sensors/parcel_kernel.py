"""Queues of parcels of water, one for each link and tank.

A row of `queues` holds its front and its last parcel, and `behind` the parcel that follows each.
"""

from __future__ import annotations

import numpy as np

from ..compiled import inlined

UNTOUCHED, EMPTY = -2, -1
VOLUME, STRENGTH = 0, 1


@inlined
def append(
    queues: np.ndarray,
    parcels: np.ndarray,
    behind: np.ndarray,
    pool: np.ndarray,
    link: int,
    volume: float,
    strength: float,
) -> None:
    """`pool` holds the first free parcel, and the number ever used."""
    parcel = pool[0]
    if parcel == EMPTY:
        parcel, pool[1] = pool[1], pool[1] + 1
    else:
        pool[0] = behind[parcel]
    parcels[parcel, VOLUME], parcels[parcel, STRENGTH], behind[parcel] = volume, strength, EMPTY
    if queues[link, 0] < 0:
        queues[link, 0] = parcel
    else:
        behind[queues[link, 1]] = parcel
    queues[link, 1] = parcel


@inlined
def drained(
    queues: np.ndarray, parcels: np.ndarray, behind: np.ndarray, pool: np.ndarray, link: int, wanted: float
) -> tuple[float, float]:
    """The volume and the mass that leave the front of a link."""
    volume, mass = 0.0, 0.0
    while wanted > 0 and queues[link, 0] >= 0:
        parcel = queues[link, 0]
        taken = min(parcels[parcel, VOLUME], wanted)
        volume, mass, wanted = volume + taken, mass + taken * parcels[parcel, STRENGTH], wanted - taken
        parcels[parcel, VOLUME] -= taken
        if parcels[parcel, VOLUME] <= 0:
            queues[link, 0], behind[parcel], pool[0] = behind[parcel], pool[0], parcel
    return volume, mass


@inlined
def reverse(queues: np.ndarray, behind: np.ndarray, link: int) -> None:
    parcel, before = queues[link, 0], EMPTY
    queues[link, 1] = parcel
    while parcel != EMPTY:
        after, behind[parcel] = behind[parcel], before
        before, parcel = parcel, after
    queues[link, 0] = before


@inlined
def pour(
    queues: np.ndarray, parcels: np.ndarray, behind: np.ndarray, pool: np.ndarray, link: int,
    volume: float, strength: float, tolerance: float,
) -> None:  # fmt: skip
    """Water joins the last parcel if that is within `tolerance` of it, and otherwise follows it."""
    last = queues[link, 1]
    if queues[link, 0] >= 0 and abs(parcels[last, STRENGTH] - strength) <= tolerance:
        parcels[last, VOLUME] += volume
        parcels[last, STRENGTH] += (strength - parcels[last, STRENGTH]) * volume / parcels[last, VOLUME]
    else:
        append(queues, parcels, behind, pool, link, volume, strength)


@inlined
def fade(queues: np.ndarray, parcels: np.ndarray, behind: np.ndarray, link: int, left: float) -> None:
    parcel = queues[link, 0]
    while parcel >= 0:
        parcels[parcel, STRENGTH] *= left
        parcel = behind[parcel]
