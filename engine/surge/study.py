"""The envelopes, closing times and histories of a design with its protection."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from ..hydraulics.basis import DesignBasis
from ..hydraulics.design import Design
from ..progress import Progress
from .closing import closings_of, valves_of
from .grid import Grid, Place
from .records import Closing, Device, Envelope, History, Shortfall, Surge
from .resolution import envelope_of, pinned_grid, power_cuts, settled_grid
from .transient import Event, simulate
from .zones import Zone, zones_of

CLOSING_FINENESS = 4
_ROUNDING = 0.01  # m


def surge_study(design: Design, basis: DesignBasis, devices: Sequence[Device], progress: Progress) -> Surge:
    protected, bare, peaks = (
        [Envelope(lay.head.copy(), lay.head.copy()) for lay in design.lays] for _ in range(3)
    )
    closings: list[Closing] = []
    shortfalls: list[Shortfall] = []
    histories: list[History] = []
    for zone, part in progress.each(zones_of(design, basis)):
        grid = pinned_grid(zone, devices, basis, CLOSING_FINENESS)
        own = [each for each in devices if grid.run_at(Place(each.leg, each.sample)) is not None]
        closed = closings_of(grid, own, part)
        closings += [closing for closing, _ in closed]
        guarded = reduce(Envelope.widened, (envelope for _, envelope in closed))
        _write(peaks, grid, guarded, range(len(zone)))
        shortfalls += _shortfalls(grid, guarded)
        if falling := _by_gravity(zone):
            _write(protected, grid, guarded, falling)
            events = [event for closing, event in valves_of(grid) if _run_of(grid, closing, event) in falling]
            _write(bare, grid, envelope_of(grid, (), events, part)[0] if events else guarded, falling)
        if not grid.pumps:
            continue
        grid = settled_grid(zone, own, basis, part)
        events, runs = power_cuts(grid), range(len(zone))
        guarded = envelope_of(grid, own, events, part)[0]
        histories += _histories(grid, own, events[0], guarded)
        _write(protected, grid, guarded, runs)
        _write(bare, grid, envelope_of(grid, (), events, part)[0], runs)
        shortfalls += _shortfalls(grid, guarded)
    return Surge(
        tuple(sorted(devices, key=lambda each: (each.leg, each.sample))),
        tuple(protected),
        tuple(bare),
        tuple(np.maximum(one.high, other.high) for one, other in zip(peaks, protected)),
        tuple(sorted(closings, key=lambda each: (each.leg, each.sample))),
        tuple(shortfalls),
        tuple(histories),
    )


def _by_gravity(zone: Zone) -> list[int]:
    """The runs that an open level or a reducing valve feeds, and no pump."""
    falling: list[int] = []
    for index, run in enumerate(zone):
        if run.pumps is None and (run.reduces or run.parent < 0 or run.parent in falling):
            falling.append(index)
    return falling


def _run_of(grid: Grid, closing: Closing, event: Event) -> int | None:
    if event.outlet is None:
        return grid.run_at(Place(closing.leg, closing.sample))
    return next(index for index, run in enumerate(grid.zone) if event.outlet in run.outlets)


def _write(legs: list[Envelope], grid: Grid, envelope: Envelope, runs: Sequence[int]) -> None:
    """Widen the envelopes of those runs."""
    for index in runs:
        run, found = grid.zone[index], grid.at_samples(index, envelope)
        count = len(run.head) - run.ends_at_works
        high, low = (each[run.first : run.first + count] for each in legs[run.leg])
        high[:], low[:] = np.maximum(high, found.high[:count]), np.minimum(low, found.low[:count])


def _shortfalls(grid: Grid, envelope: Envelope) -> Iterator[Shortfall]:
    for index, run in enumerate(grid.zone):
        high, low = grid.at_samples(index, envelope)
        for is_high, excess in (
            (True, high - run.ceiling),
            (False, np.minimum(run.crown - grid.suction, run.head) - low),
        ):
            if excess.max() > _ROUNDING:
                length = float(np.gradient(run.chainage)[excess > _ROUNDING].sum())
                yield Shortfall(
                    run.leg, run.first + int(excess.argmax()), is_high, float(excess.max()), length
                )


def _histories(grid: Grid, devices: Sequence[Device], event: Event, envelope: Envelope) -> list[History]:
    """At each station, and at the node that comes nearest to a limit or passes it furthest."""
    stations = [grid.starts[index] for index in grid.pumps]
    worst = int(np.maximum(envelope.high - grid.ceiling, grid.floor - envelope.low).argmax())
    nodes = list(dict.fromkeys([*stations, worst]))
    guarded = simulate(grid, devices, event, watched=nodes)
    bare = simulate(grid, (), event, watched=nodes, duration=guarded.steps * grid.step)
    return [
        History(
            *grid.place_of(node),
            node in stations,
            grid.step,
            guarded.heads[:, at] - grid.crown[node],
            bare.heads[:, at] - grid.crown[node],
        )
        for at, node in enumerate(nodes)
    ]
