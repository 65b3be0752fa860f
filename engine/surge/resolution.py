"""Grids that are fine enough for a zone with its protection."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np

from ..hydraulics.basis import DesignBasis
from ..progress import Progress
from .grid import Grid, Place
from .records import Device, Envelope
from .transient import Event, simulate
from .zones import Zone

_FINENESSES = (2, 4, 8, 16)
_SETTLED, _SLIGHT = 0.025, 1.0  # of the largest swing; m
_MOST_WORK = 3e8  # reach-steps of one event


def power_cuts(grid: Grid) -> list[Event]:
    """At all the zone's stations together, and at each alone."""
    together = tuple(grid.pumps)
    return [Event(each) for each in dict.fromkeys([together, *((index,) for index in together)]) if each]


def pinned_grid(zone: Zone, devices: Sequence[Device], basis: DesignBasis, fineness: float) -> Grid:
    return Grid(
        zone, basis.rate("surge suction"), fineness, [Place(each.leg, each.sample) for each in devices]
    )


def envelope_of(
    grid: Grid, devices: Sequence[Device], events: Sequence[Event], progress: Progress
) -> tuple[Envelope, int]:
    """Of all the events, with the most steps that one took."""
    runs = [simulate(grid, devices, event) for event, _ in progress.quiet().each(events)]
    return reduce(Envelope.widened, (each.envelope for each in runs)), max(each.steps for each in runs)


def swings_of(grid: Grid, envelope: Envelope) -> np.ndarray:
    """Rows of the rise and the fall from the steady head, at the samples of all runs."""
    return np.hstack(
        [np.array(grid.at_samples(index, envelope)) - run.head for index, run in enumerate(grid.zone)]
    )


def settled_grid(zone: Zone, devices: Sequence[Device], basis: DesignBasis, progress: Progress) -> Grid:
    """The step is halved until that moves the envelope of the power cuts by under 2.5% of its swing or 1 m,
    or takes too long.
    """
    before = None
    for fineness in _FINENESSES:
        grid = pinned_grid(zone, devices, basis, fineness)
        envelope, steps = envelope_of(grid, devices, power_cuts(grid), progress)
        swings = swings_of(grid, envelope)
        if before is not None and np.abs(swings - before).max() <= max(
            _SETTLED * np.abs(swings).max(), _SLIGHT
        ):
            break
        if 4 * steps * len(grid.crown) > _MOST_WORK:
            break
        before = swings
    return grid
