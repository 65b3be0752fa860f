"""The shortest time in which each valve may close."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..progress import Progress
from ..threads import side_by_side
from .grid import Grid
from .records import Closing, Device, Envelope, ValveKind
from .transient import Event, simulate

TIMES = (5, 7, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 300, 450, 600, 900, 1200, 1800)  # s
_GROUP = 24  # valves that are searched one after the other
_SHARE = 0.9  # of the room between the steady head and a limit, so that the time holds on a finer grid


def valves_of(grid: Grid) -> Iterator[tuple[Closing, Event]]:
    for outlet in grid.outlets:
        yield Closing(outlet.kind, outlet.leg, outlet.sample, None), Event(outlet=outlet)
    for index, run in enumerate(grid.zone):
        nodes = grid.nodes_of(index)
        for at in run.line_valves:
            node = min(max(grid.node_at(index, run.first + at), nodes.start + 1), nodes.stop - 2)
            yield Closing(ValveKind.LINE_VALVE, run.leg, run.first + at, None), Event(node=node)


def closings_of(grid: Grid, devices: Sequence[Device], progress: Progress) -> list[tuple[Closing, Envelope]]:
    """Each valve alone, with the pumps running. Its time is the first of TIMES from which the next is
    safe too.
    """
    steady, shutoff = grid.pipes.steady, grid.pipes.steady.copy()
    for index, run in enumerate(grid.zone):
        shutoff[grid.nodes_of(index)] = run.shutoff
    ceiling = grid.ceiling - (1 - _SHARE) * np.clip(grid.ceiling - shutoff, 0, 30) + 1e-3
    floor = grid.floor + (1 - _SHARE) * np.minimum(steady - grid.floor, 30) - 1e-3
    valves = list(valves_of(grid))
    groups = [valves[first : first + _GROUP] for first in range(0, len(valves), _GROUP)]
    found = side_by_side(
        lambda group, part: list(_closed(grid, devices, group, floor, ceiling, part)), groups, progress
    )
    return [each for group in found for each in group]


def _closed(
    grid: Grid,
    devices: Sequence[Device],
    valves: Sequence[tuple[Closing, Event]],
    floor: np.ndarray,
    ceiling: np.ndarray,
    progress: Progress,
) -> Iterator[tuple[Closing, Envelope]]:
    at = 0
    for closing, event in valves:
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
