"""A station whose pumps differ in size, or in having a drive."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from .station import PumpSet, Station

if TYPE_CHECKING:
    from .mixed_kernel import Curves

_MOST_LINEUPS = 100
_LEAST_SHARE = 0.25  # of a pump's best flow at its speed


@dataclass(frozen=True)
class MixedStation(Station):
    """Speeds are those of `pump`. Every drive runs at the same fraction of its own curve's speed."""

    mix: tuple[PumpSet, ...] = ()

    @property
    def sets(self) -> tuple[PumpSet, ...]:
        return self.mix

    @cached_property
    def strongest(self) -> int:
        lineups = np.arange(len(self.lineups))
        flows = self.flow(lineups, self.max_speed, self.max_level)
        return int(np.argmax(flows * self.is_sound(lineups, flows, self.max_speed)))

    @cached_property
    def _curves(self) -> Curves:
        from .mixed_kernel import Curves

        square, linear, shutoff = np.array([each.pump.head for each in self.mix], float).T.copy()
        return Curves(square, linear, shutoff, np.array([each.has_drive for each in self.mix]), self.lineups)

    def flow(self, pumps: ArrayLike, speed: ArrayLike, level: ArrayLike, fall: float = 0.0) -> np.ndarray:
        from .mixed_kernel import duty_flows

        shape, lineups, speeds, levels = _flat(pumps, speed, level)
        ratios, lifts = speeds / self.pump.rated_speed, self.static_head - levels
        return duty_flows(self._curves, lineups, ratios, lifts, float(self.loss), float(fall)).reshape(shape)

    def speed(self, pumps: ArrayLike, flow: ArrayLike, level: ArrayLike) -> np.ndarray:
        """That of the curve where no drive runs."""
        from .mixed_kernel import duty_ratios

        shape, lineups, flows, heads = _flat(pumps, flow, self.head(flow, level))
        ratios = np.where(self.is_rigid[lineups], 1, duty_ratios(self._curves, lineups, flows, heads))
        return ratios.reshape(shape) * self.pump.rated_speed

    def shares(self, pumps: ArrayLike, flow: ArrayLike, speed: ArrayLike) -> list[tuple[np.ndarray, ...]]:
        from .mixed_kernel import shared_flows

        shape, lineups, flows, ratios = _flat(pumps, flow, np.divide(speed, self.pump.rated_speed))
        return [
            (own.reshape(shape), np.where(each.has_drive, ratios, 1).reshape(shape) * each.pump.rated_speed)
            for each, own in zip(self.mix, shared_flows(self._curves, lineups, flows, ratios))
        ]

    def power(self, pumps: ArrayLike, flow: ArrayLike, speed: ArrayLike) -> np.ndarray:
        total = np.zeros(())
        for kind, (each, share) in enumerate(zip(self.mix, self.shares(pumps, flow, speed))):
            drawn = each.pump.power_at(*share) / (self.drive_efficiency if each.has_drive else 1)
            total = total + self.lineups[np.asarray(pumps), kind] * drawn
        return total

    def is_sound(self, pumps: ArrayLike, flow: ArrayLike, speed: ArrayLike) -> np.ndarray:
        """A pump that stronger ones hold near its shut-off head would overheat."""
        counts, shares = self.lineups[np.asarray(pumps)], self.shares(pumps, flow, speed)
        is_sound = np.asarray(flow) > 0
        for kind, (each, (own, rpm)) in enumerate(zip(self.mix, shares)):
            least = _LEAST_SHARE * each.pump.best_flow * rpm / each.pump.rated_speed
            is_alone = counts[..., kind] == counts.sum(axis=-1)
            is_sound = is_sound & ((counts[..., kind] == 0) | is_alone | (own >= least))
        return is_sound


def with_pumps(station: Station, sets: Sequence[PumpSet]) -> Station:
    """The station's well and main with other pumps. Its speeds are those of the first set with a drive.

    Args:
        station: gives all but the pumps.
        sets: the pumps of each size, with or without a drive.
    """
    if not sets or min(each.count for each in sets) < 1:
        raise ValueError("sets must hold at least one set, and each at least one pump")
    if (count := math.prod(each.count + 1 for each in sets)) > _MOST_LINEUPS:
        raise InputError(
            tr(
                "These pumps can run in {count:,} combinations, and at most {most} can be compared. Leave "
                "out the standby pumps, and give like pumps one row.",
                count=count,
                most=_MOST_LINEUPS,
            )
        )
    lead = next((each for each in sets if each.has_drive), sets[0])
    station = replace(station, pump=lead.pump, pumps=sum(each.count for each in sets))
    well = {each.name: getattr(station, each.name) for each in fields(Station)}
    return Station(**well) if len(sets) == 1 and lead.has_drive else MixedStation(**well, mix=tuple(sets))


def _flat(
    lineups: ArrayLike, first: ArrayLike, second: ArrayLike
) -> tuple[tuple[int, ...], np.ndarray, np.ndarray, np.ndarray]:
    shape = np.broadcast(lineups, first, second).shape
    rows, values = np.empty(shape, np.int64), np.empty((2, *shape))
    rows[...], values[0], values[1] = lineups, first, second
    return shape, rows.ravel(), values[0].ravel(), values[1].ravel()
