"""The study's points as a list, source first, and the place of a new one among them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...layers.routing.terminals import SECONDS_A_DAY


@dataclass(eq=False)
class Point:
    """In its layer's CRS. `demand` is in L/s."""

    name: str
    x: float
    y: float
    demand: float | None = None
    population: float | None = None

    @property
    def draws_water(self) -> bool:
        return bool(self.population if self.demand is None else self.demand)

    def flow(self, per_head: float | None) -> float:
        """In L/s, at `per_head` litres a day."""
        return (
            (self.population or 0) * (per_head or 0) / SECONDS_A_DAY if self.demand is None else self.demand
        )


@dataclass
class Points:
    """Those that are `counted` are in the chain's order. `in_degrees` says that x is a longitude."""

    counted: list[Point] = field(default_factory=list)
    left_out: list[Point] = field(default_factory=list)
    in_degrees: bool = False

    @property
    def has_demand(self) -> bool:
        return any(each.draws_water for each in self.counted[1:])

    def tick(self, point: Point, counts: bool) -> None:
        if counts and point not in self.counted:
            self.count(point, is_town=True)
        elif not counts:
            self.remove(point)
            self.left_out.append(point)

    def supply(self, point: Point, figure: float | None, is_population: bool) -> None:
        """The figure that was typed last decides the flow, and its point counts."""
        if is_population:
            point.population, point.demand = figure, point.demand if figure is None else None
        else:
            point.demand = figure
        if figure:
            self.tick(point, True)

    def move(self, point: Point, x: float, y: float) -> None:
        """A town keeps its place in the chain, and a waypoint finds a new one."""
        point.x, point.y = x, y
        is_waypoint = point in self.counted[1:] and self.has_demand and not point.draws_water
        if is_waypoint or point not in self.counted:
            self.count(point)

    def remove(self, *gone: Point) -> None:
        self.counted = [each for each in self.counted if each not in gone]
        self.left_out = [each for each in self.left_out if each not in gone]

    def count(self, point: Point, is_town: bool = False) -> None:
        """Where it adds the least straight distance. A waypoint never ends the chain: no water would pass."""
        self.remove(point)
        chain = self.counted
        wet = [index for index, each in enumerate(chain) if index and each.draws_water]
        last = wet[-1] if wet and not (is_town or point.draws_water) else len(chain)
        chain.insert(min(range(1, last + 1), key=lambda at: self._detour(point, at), default=0), point)

    def make_source(self, point: Point) -> None:
        """The others fall into place anew. A dry old source is left out, once others draw water."""
        if self.counted[:1] == [point]:
            return
        if self.has_demand and not self.counted[0].draws_water:
            self.tick(self.counted[0], False)
        self.remove(point)
        others, self.counted = self.counted, [point]
        for each in sorted(others, key=lambda each: (not each.draws_water, self._distance(point, each))):
            self.count(each)

    def shift(self, point: Point, by: int) -> None:
        """Along the chain. The source stays the first."""
        if point in self.counted[1:]:
            at = self.counted.index(point)
            self.counted.insert(max(at + by, 1), self.counted.pop(at))

    def free_name(self, stem: str) -> str:
        taken = {each.name for each in (*self.counted, *self.left_out)}
        return next(name for count in range(1, len(taken) + 2) if (name := f"{stem} {count}") not in taken)

    def _detour(self, point: Point, at: int) -> float:
        ends: Sequence[Point] = self.counted[at - 1 : at + 1]
        return sum(self._distance(point, each) for each in ends) - self._distance(ends[0], ends[-1])

    def _distance(self, a: Point, b: Point) -> float:
        scale = math.cos(math.radians(a.y)) if self.in_degrees else 1.0
        return math.hypot(scale * (a.x - b.x), a.y - b.y)
