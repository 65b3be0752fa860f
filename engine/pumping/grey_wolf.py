"""The published method: a grey wolf optimiser over one window after another."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .schedule import Duty, Schedule, played
from .station import MINUTE, Station

_OFF = 0.3  # of a variable's range
_PENALTY = 100.0  # times a cubic metre's usual cost


def wolf_schedule(
    station: Station,
    duty: Duty,
    start: float,
    window: int,
    wolves: int,
    iterations: int,
    seed: int,
    progress: Progress,
) -> Schedule:
    """A wolf is a setting for each minute.

    Water left in the well at a window's end counts at its usual cost. A negative price counts as none.
    """
    rng, count = np.random.default_rng(seed), len(duty.inflows)
    full = station.flow(1, station.max_speed, station.max_level)
    usual = float(station.power(1, full, station.max_speed) / full) / 3600 * (np.abs(duty.prices).mean() or 1)
    state, pumps, speeds = (start, 0, 0), np.zeros(count, int), np.zeros(count)
    for first, step in progress.each(range(0, count, window)):
        part, is_last = duty.part(first, first + window), first + window >= count
        pack = rng.random((wolves, len(part.inflows)))
        leaders, scores = pack[:0], np.empty(0)
        for iteration in range(iterations):
            step.update(iteration / iterations)
            costs, spilt, (levels, _, _), _ = _run(station, part, state, pack)
            stored = (levels - start) * station.area
            fitness = costs + usual * (
                _PENALTY * spilt + stored + is_last * _PENALTY / 2 * np.maximum(stored, 0)
            )
            best = np.argsort(np.append(scores, fitness), kind="stable")[:3]
            leaders, scores = np.vstack([leaders, pack])[best], np.append(scores, fitness)[best]
            reach, pulls = 2 * (1 - iteration / iterations), rng.random((2, len(leaders), *pack.shape))
            distances = np.abs(2 * pulls[0] * leaders[:, None] - pack)
            pack = np.clip((leaders[:, None] - reach * (2 * pulls[1] - 1) * distances).mean(axis=0), 0, 1)
        *_, (levels, running, waits), settings = _run(station, part, state, leaders[:1])
        pumps[first : first + window], speeds[first : first + window] = np.array(settings)[:, :, 0].T
        state = levels[0], running[0], waits[0]
    return played(station, duty, start, lambda minute, _: (pumps[minute], speeds[minute]), progress.quiet())


def _run(
    station: Station, duty: Duty, state: tuple[float, int, int], pack: np.ndarray
) -> tuple[np.ndarray, np.ndarray, tuple[np.ndarray, ...], list[tuple[np.ndarray, np.ndarray]]]:
    """Each wolf's cost, overflow, last state and settings. One that would break a limit is overruled."""
    levels, running, waits = (np.full(len(pack), value) for value in state)
    scale = np.maximum(pack.T - _OFF, 0) / (1 - _OFF) * station.pumps
    counts = np.ceil(scale).astype(int)
    rates = station.max_speed - (counts - scale) * (station.max_speed - station.min_speed)
    costs, spilt, settings = np.zeros(len(pack)), np.zeros(len(pack)), []
    for pumps, speeds, inflow, price in zip(counts, rates, duty.inflows, duty.prices):
        allowed, idle = np.where(waits > 0, running, station.pumps), levels + inflow * MINUTE / station.area
        pumps = np.minimum(pumps, allowed)
        flows, after = station.minute(pumps, speeds, levels, inflow)
        is_off = (after < station.min_level) | (flows <= station.min_flow)
        # Once off, the pumps stay off until the next start is allowed.
        rested = levels + (idle - levels) * np.maximum(waits, 1)
        for is_gentle in (True, False):
            if (is_full := np.where(is_off, rested, after) > station.max_level).any():
                pumps = np.where(is_full, allowed, pumps)
                holding = station.speed(pumps, 1.02 * max(inflow, station.min_flow), levels)
                forced = (
                    np.clip(holding, station.min_speed, station.max_speed) if is_gentle else station.max_speed
                )
                speeds = np.where(is_full, forced, speeds)
                flows, after = station.minute(pumps, speeds, levels, inflow)
                is_off = (after < station.min_level) | (flows <= station.min_flow)
        pumps, after = pumps * ~is_off, np.where(is_off, idle, after)
        costs += station.power(pumps, flows, speeds) * max(price, 0) / 60
        spilt += np.maximum(after - station.max_level, 0) * station.area
        waits = np.where(pumps > running, station.start_gap - 1, np.maximum(waits - 1, 0))
        levels, running = np.minimum(after, station.max_level), pumps
        settings.append((pumps, speeds * (pumps > 0)))
    return costs, spilt, (levels, running, waits), settings
