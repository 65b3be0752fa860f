"""The shortest time in which each valve may close."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..progress import Progress
from .grid import Grid
from .records import Closing, Device, Envelope, ValveKind
from .transient import Event, simulate

TIMES = (5, 7, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 300, 450, 600, 900, 1200, 1800)  # s
_SHARE = 0.9  # of the room between the steady head and a limit, so that the time holds on a finer grid


def valves_of(grid: Grid) -> Iterator[tuple[Closing, Event]]:
    for outlet in grid.outlets:
        yield Closing(outlet.kind, outlet.leg, outlet.sample, None), Event(outlet=outlet)
    for index, run in enumerate(grid.zone):
        nodes = grid.nodes_of(index)
        for at in run.line_valves:
            node = min(max(grid.node_at(index, run.first + at), nodes.start + 1), nodes.stop - 2)
            yield Closing(ValveKind.LINE_VALVE, run.leg, run.first + at, None), Event(node=node)


def closings_of(
    grid: Grid, devices: Sequence[Device], progress: Progress
) -> Iterator[tuple[Closing, Envelope]]:
    """Each valve alone, with the pumps running. Its time is the first of TIMES from which the next is
    safe too.
    """
    steady, shutoff = grid.pipes.steady, grid.pipes.steady.copy()
    for index, run in enumerate(grid.zone):
        shutoff[grid.nodes_of(index)] = run.shutoff
    ceiling = grid.ceiling - (1 - _SHARE) * np.clip(grid.ceiling - shutoff, 0, 30) + 1e-3
    floor = grid.floor + (1 - _SHARE) * np.minimum(steady - grid.floor, 30) - 1e-3
    at = 0
    for closing, event in valves_of(grid):
        tried: dict[int, Envelope] = {}

        def is_safe(index: int, event: Event = event, tried: dict[int, Envelope] = tried) -> bool:
            if index not in tried:
                progress.check()
                tried[index] = simulate(grid, devices, event._replace(seconds=TIMES[index])).envelope
            return bool(np.all(tried[index].high <= ceiling) and np.all(tried[index].low >= floor))

        # Neighbours close in like times, so each search starts where the last ended.
        while at < len(TIMES) - 1 and not (is_safe(at) and is_safe(at + 1)):
            at += 1
        while at > 0 and is_safe(at) and is_safe(at - 1):
            at -= 1
        yield closing._replace(seconds=TIMES[at] if is_safe(at) else None), tried[at]
