"""What a station can do in a minute, tabulated for the dynamic programme, and how fine a table to make."""

from __future__ import annotations

import numpy as np

from .programme_kernel import FORBIDDEN, Moves, RigidMoves
from .station import MINUTE, Station

_SPILL_PENALTY = 1e4  # dearest prices of a kWh, for each m³
_FLOW_STEPS, _LEAST_FLOW_STEPS, _LEAST_LEVELS, _MOST_LEVELS = 56, 5, 100, 20_000
_WORK, _WORK_A_MINUTE = 2e9, 80_000  # pairs of a level and a move
_RIGID_WORK = 12


def usual_level_step(station: Station, minutes: int = 1_000_000) -> float:
    """The step (m) that a fifty-sixth of a pump's best flow makes in a minute, within bounds.

    It is coarser, up to a fifth of that flow, where so many `minutes` would take long.
    """
    depth = station.max_level - station.min_level
    best = min(each.pump.best_flow for each in station.sets) * MINUTE / station.area
    step = float(np.clip(best / _FLOW_STEPS, depth / _MOST_LEVELS, depth / _LEAST_LEVELS))
    lineups, gap = np.flatnonzero(~station.is_rigid), station.start_gap
    spans = station.flow(lineups, station.max_speed, station.max_level) - station.flow(
        lineups, station.min_speed, station.min_level
    )
    flows = station.capacity if gap == 1 else spans.sum() * (gap + 2) / 3
    others = _RIGID_WORK * station.is_rigid.sum() + (gap > 1) * gap * len(station.lineups)
    while 1.05 * step <= min(best / _LEAST_FLOW_STEPS, depth / _LEAST_LEVELS) and (
        depth / step * (flows * MINUTE / station.area / step + others) > max(_WORK / minutes, _WORK_A_MINUTE)
    ):
        step *= 1.05
    return float(f"{step:.2g}")


def driven_moves(station: Station, step: float, levels: np.ndarray, most: int) -> Moves:
    """Resting, and each whole number of steps up to `most` that a line-up can remove at any of `levels`.

    What the strongest cannot remove is spilt.
    """
    unit, none = step * station.area / MINUTE, np.zeros((1, len(levels)))
    parts = [(np.zeros(1, np.int64), np.zeros(1, np.int64), none, none)]
    for lineup in range(1, len(station.lineups)):
        is_rigid, is_strongest = station.is_rigid[lineup], lineup == station.strongest
        if is_rigid and not is_strongest:
            continue
        least, full = (station.flow(lineup, rpm, levels) for rpm in (station.min_speed, station.max_speed))
        last = most if is_strongest else int(full.max() / unit)
        removed = np.arange(max(int(least.min() / unit), 1), last + 1, dtype=np.int64)
        wanted = removed[:, None] * unit
        flows = np.minimum(wanted, full)
        speeds = station.speed(lineup, flows, levels)
        is_possible = (flows >= station.min_flow) & station.is_sound(lineup, flows, speeds)
        is_possible &= (is_rigid | (speeds >= station.min_speed)) & (is_strongest | (flows == wanted))
        is_possible &= np.abs(station.flow(lineup, speeds, levels) - flows) < 1e-6
        penalties = np.where(is_possible, _SPILL_PENALTY * (wanted - flows) * MINUTE, FORBIDDEN)
        energies, kept = station.power(lineup, flows, speeds) / 60, is_possible.any(axis=1)
        parts.append((np.full(kept.sum(), lineup, np.int64), removed[kept], energies[kept], penalties[kept]))
    lineups, removed, energies, penalties = map(np.concatenate, zip(*parts))
    return Moves(lineups, removed, *(np.stack([each[:, :-1], each[:, 1:]]) for each in (energies, penalties)))


def cheapest_moves(moves: Moves) -> Moves:
    """One move for each number of steps: at every level that of the line-up which needs least."""
    removed, levels = np.unique(moves.removed), np.arange(moves.energies.shape[2])
    costs = (moves.energies + moves.penalties).sum(axis=0)
    groups = (np.flatnonzero(moves.removed == each) for each in removed)
    best = np.array([rows[costs[rows].argmin(axis=0)] for rows in groups])
    tables = (np.ascontiguousarray(each[:, best, levels]) for each in (moves.energies, moves.penalties))
    return Moves(np.zeros_like(removed), removed, *tables)


def rigid_moves(station: Station, step: float, levels: np.ndarray) -> RigidMoves:
    lineups, speed = np.flatnonzero(station.is_rigid).astype(np.int64), station.pump.rated_speed
    flows = station.flow(lineups[:, None], speed, levels)
    is_possible = (flows >= station.min_flow) & station.is_sound(lineups[:, None], flows, speed)
    energies = station.power(lineups[:, None], flows, speed) / 60
    return RigidMoves(
        lineups, flows * MINUTE / station.area / step, energies, np.where(is_possible, 0, FORBIDDEN)
    )


def least_energy(station: Station) -> float:
    """The fewest kWh that lift a m³ from a full well."""
    lineups, speeds = (
        np.arange(len(station.lineups))[:, None],
        np.linspace(station.min_speed, station.max_speed),
    )
    flows = station.flow(lineups, speeds, station.max_level)
    return float((station.power(lineups, flows, speeds)[flows > 0] / flows[flows > 0]).min()) / 3600
