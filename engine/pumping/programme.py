"""The schedule of least cost by dynamic programming over the whole horizon."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from ..requirements import require_compiler
from .moves import cheapest_moves, driven_moves, least_energy, rigid_moves, usual_level_step
from .programme_kernel import FORBIDDEN, Minutes, fill_values, follow_values
from .schedule import Duty, Schedule, played
from .station import MINUTE, Station

_BLOCK_VALUES, _MOST_VALUES = 4_000_000, 60_000_000
_FULLER_PENALTY = 1e2  # dearest prices of a kWh, for each m³: the last resort but spilling


def best_schedule(
    station: Station, duty: Duty, start: float, level_step: float, progress: Progress
) -> Schedule:
    """The least cost when each minute's outflow is a whole number of level steps. It ends no fuller than it
    starts.

    A negative price is earned only on the least energy that the water needs, so that waste never pays.
    Values are kept only at the ends of blocks, and worked again on the way forward, which bounds the memory.
    """
    require_compiler()
    # Pumps without a drive leave the level up to half a step off the grid.
    margin = level_step / 2 * bool(station.is_rigid.any())
    bottom, top, gap = station.min_level + margin, station.max_level - margin, station.start_gap
    unit, depth, first = level_step * station.area, (top - bottom) / level_step, min(max(start, bottom), top)
    filled = (first - bottom) / level_step + np.append(0, np.cumsum(duty.inflows)) * MINUTE / unit
    wholes = np.floor(filled + 1e-9).astype(np.int64)
    offsets, rises = np.maximum(filled - wholes, 0), np.diff(wholes)
    counts, size = np.floor(depth - offsets + 1e-9).astype(np.int64) + 1, int(depth) + 2
    most = max(station.capacity * MINUTE / unit, rises.max())
    if len(station.lineups) * size * max(most, 40 * gap) > _MOST_VALUES * len(station.sets) or depth < 4:
        raise InputError(
            tr(
                "A level step of {step:g} m does not suit this well and inflow. Try {usual:g} m, and check "
                "the units.",
                step=level_step,
                usual=usual_level_step(station),
            )
        )
    grid = bottom + level_step * np.arange(size + 1)
    moves, rigid = (
        driven_moves(station, level_step, grid, int(most) + 1),
        rigid_moves(station, level_step, grid),
    )
    compared, fewer = (
        (cheapest_moves(moves), np.zeros((1, 1), np.int64)) if gap == 1 else (moves, _fewer(station))
    )
    scaled = duty.prices / (np.abs(duty.prices).max() or 1)
    # Where energy is free the least of it is still wanted.
    prices, rewards = np.maximum(scaled, 0) + 1e-7, np.maximum(-scaled, 0) * least_energy(station) * unit
    last = np.empty((len(fewer), gap, size))
    last[:] = _FULLER_PENALTY * unit * np.maximum(np.arange(size) + offsets[-1] - filled[0], 0)
    length = max(min(_BLOCK_VALUES // last.size, 1440), 30)
    blocks, ends = [slice(at, at + length) for at in range(0, len(rises), length)], [last]
    values = np.empty((min(length, len(rises)) + 1, *last.shape))
    lineups, removed = np.zeros(len(rises), np.int64), np.zeros(len(rises))

    def worked(block: slice, end: np.ndarray) -> tuple[Minutes, np.ndarray]:
        own = values[: len(rises[block]) + 1]
        own[-1] = end
        minutes = Minutes(
            prices[block], rewards[block], rises[block], offsets[block.start :], counts[block.start :]
        )
        fill_values(compared, rigid, minutes, fewer, own)
        return minutes, own

    for block, _ in progress.part(0, 0.45).each(blocks[:0:-1]):
        ends.append(worked(block, ends[-1])[1][0].copy())
    state = (0, 0, int(wholes[0]), float(start - first) / level_step)
    for block, _ in progress.part(0.45, 0.9).each(blocks):
        minutes, own = worked(block, ends.pop())
        if block.start == 0 and not own[0, 0, 0, state[2]] < FORBIDDEN / 1e10:
            raise InputError(
                tr(
                    "No schedule keeps the well between its levels with starts {gap} minutes apart. Raise "
                    "MAX_STARTS, or lower the least speed or velocity.",
                    gap=station.start_gap,
                )
                if station.start_gap > 1
                else tr(
                    "No schedule keeps the well between its levels: a minute of pumping is too much for it. "
                    "Check the area, and lower the least speed or velocity."
                )
            )
        state = follow_values(
            moves, rigid, minutes, station.is_start, own, state, lineups[block], removed[block]
        )
    flows = removed * unit / MINUTE
    levels = start + level_step * (filled - filled[0] - np.append(0, np.cumsum(removed)))
    means, is_driven = (levels[:-1] + levels[1:]) / 2, (lineups > 0) & ~station.is_rigid[lineups]
    speeds = np.where(lineups > 0, station.speed(lineups, flows, means), 0)
    if (
        flows > station.flow(lineups, station.max_speed, means) * np.where(is_driven, 1 + 1e-9, 1 + 1e-4)
    ).any():
        speeds = np.where(is_driven, np.minimum(speeds, station.max_speed), speeds)
        return played(station, duty, start, lambda at, _: (lineups[at], speeds[at]), progress.part(0.9, 1))
    owed, running = max(levels[-1] - start, 0) * station.area, station.lineups[lineups]
    powers, spills = station.power(lineups, flows, speeds), np.zeros(len(flows))
    return Schedule(
        duty, running.sum(axis=1), speeds, flows, spills, powers, levels, owed, None, lineups, running
    )


def _fewer(station: Station) -> np.ndarray:
    """By line-up and set, the line-up with one pump fewer of that set, or itself if none of them runs."""
    sizes = station.lineups[-1] + 1
    strides = np.append(np.cumprod(sizes[:0:-1])[::-1], 1)
    return (np.arange(len(station.lineups))[:, None] - strides * (station.lineups > 0)).astype(np.int64)
