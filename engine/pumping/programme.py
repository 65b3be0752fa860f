"""The schedule of least cost by dynamic programming over the whole horizon."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from ..requirements import require_compiler
from .programme_kernel import FORBIDDEN, fill_values, follow_values
from .schedule import Duty, Schedule, played
from .station import MINUTE, Station

_BLOCK_VALUES, _MOST_VALUES = 4_000_000, 60_000_000
# In dearest prices of a kWh for each m³: spilling is the last resort, and ending fuller the one before.
_SPILL_PENALTY, _FULLER_PENALTY = 1e4, 1e2
_FLOW_STEPS, _LEAST_LEVELS, _MOST_LEVELS = 56, 100, 20_000


def usual_level_step(station: Station) -> float:
    """The step (m) that a fifty-sixth of a pump's best flow makes in a minute, within bounds."""
    depth = station.max_level - station.min_level
    step = station.pump.best_flow * MINUTE / station.area / _FLOW_STEPS
    return float(f"{np.clip(step, depth / _MOST_LEVELS, depth / _LEAST_LEVELS):.2g}")


def best_schedule(
    station: Station, duty: Duty, start: float, level_step: float, progress: Progress
) -> Schedule:
    """The least cost when each minute's outflow is a whole number of level steps. It ends no fuller than it
    starts.

    Values are kept only at the ends of blocks, and worked again on the way forward, which bounds the memory.
    """
    require_compiler()
    unit, depth = level_step * station.area, (station.max_level - station.min_level) / level_step
    filled = (start - station.min_level) / level_step + np.concatenate(
        [[0], np.cumsum(duty.inflows)]
    ) * MINUTE / unit
    wholes = np.floor(filled + 1e-9).astype(np.int64)
    offsets, rises = np.maximum(filled - wholes, 0), np.diff(wholes)
    counts, shape = (
        np.floor(depth - offsets + 1e-9).astype(np.int64) + 1,
        (station.pumps + 1, station.start_gap, int(depth) + 2),
    )
    most = max(
        float(station.flow(station.pumps, station.max_speed, station.max_level)) * MINUTE / unit, rises.max()
    )
    if shape[0] * shape[2] * max(most, 40 * shape[1]) > _MOST_VALUES or depth < 4:
        raise InputError(
            tr(
                "A level step of {step:g} m does not suit this well and inflow. Try {usual:g} m, and check "
                "the units.",
                step=level_step,
                usual=usual_level_step(station),
            )
        )
    energies, penalties = _move_costs(station, level_step, int(most) + 2, shape[2] + 1)
    # Where energy is free the least of it is still wanted.
    prices = duty.prices / (np.abs(duty.prices).max() or 1) + 1e-7
    last = np.empty(shape)
    last[:] = _FULLER_PENALTY * unit * np.maximum(np.arange(shape[2]) + offsets[-1] - filled[0], 0)
    length = max(min(_BLOCK_VALUES // last.size, 1440), 30)
    blocks, ends = [slice(first, first + length) for first in range(0, len(rises), length)], [last]
    values, moves = np.empty((min(length, len(rises)) + 1, *shape)), np.zeros((len(rises), 2), np.int64)

    def worked(block: slice, end: np.ndarray) -> tuple[np.ndarray, ...]:
        own = values[: len(rises[block]) + 1]
        own[-1] = end
        arguments = (
            energies,
            penalties,
            prices[block],
            offsets[block.start :],
            rises[block],
            counts[block.start :],
            own,
        )
        fill_values(*arguments)
        return arguments

    for block, _ in progress.part(0, 0.5).each(blocks[:0:-1]):
        ends.append(worked(block, ends[-1])[-1][0].copy())
    state = np.array([0, 0, wholes[0]])
    for block, _ in progress.part(0.5, 1).each(blocks):
        arguments = worked(block, ends.pop())
        if not values[(0, *state)] < FORBIDDEN / 1e10:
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
        follow_values(*arguments, state=state, moves=moves[block])  # type: ignore[misc]
    pumps, flows = moves[:, 0], moves[:, 1] * unit / MINUTE
    levels = station.min_level + level_step * (filled - np.concatenate([[0], np.cumsum(moves[:, 1])]))
    speeds = np.where(pumps > 0, station.speed(pumps, flows, (levels[:-1] + levels[1:]) / 2), 0)
    if speeds.max() > station.max_speed * (1 + 1e-9):
        return played(
            station,
            duty,
            start,
            lambda minute, _: (pumps[minute], min(speeds[minute], station.max_speed)),
            progress.quiet(),
        )
    owed = max(levels[-1] - start, 0) * station.area
    return Schedule(
        duty, pumps, speeds, flows, np.zeros(len(flows)), station.power(pumps, flows, speeds), levels, owed
    )


def _move_costs(station: Station, step: float, moves: int, levels: int) -> tuple[np.ndarray, np.ndarray]:
    """A minute's kWh and penalty, by pumps, steps removed and mean level.

    What all pumps cannot remove is spilt.
    """
    pumps, removed, level = np.ogrid[: station.pumps + 1, :moves, :levels]
    wanted, level = removed * step * station.area / MINUTE, station.min_level + level * step
    flows = np.minimum(wanted, station.flow(pumps, station.max_speed, level))
    speeds = station.speed(pumps, flows, level)
    is_steady = np.abs(station.flow(pumps, speeds, level) - flows) < 1e-6
    is_possible = (flows > 0) & (flows >= station.min_flow) & (speeds >= station.min_speed) & is_steady
    is_possible &= (flows == wanted) | (pumps == station.pumps)
    is_possible[0, 0] = True
    return station.power(pumps, flows, speeds) / 60, np.where(
        is_possible, _SPILL_PENALTY * (wanted - flows) * MINUTE, FORBIDDEN
    )
