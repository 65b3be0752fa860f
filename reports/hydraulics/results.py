"""What the report on a main is made from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ...engine.epanet.check import EpanetCheck
from ...engine.grid import Grid
from ...engine.hydraulics.choice import TradeOff, trade_off
from ...engine.hydraulics.design import Design
from ...engine.hydraulics.option import Option
from ...engine.hydraulics.shortlist import best_by_route
from ...engine.hydraulics.study import MainStudy
from ...engine.messages import tr
from ...engine.palette import route_colour
from ...engine.routing.analysis.comparison import Comparison
from ...engine.routing.options import RouteOptions
from ...engine.routing.route import Route
from ...engine.terminals import Terminal
from ...engine.weighting.criteria import Criterion
from ..markup import Html, amount, swatch

if TYPE_CHECKING:
    from ...engine.routing.surface import TerrainRules


@dataclass(frozen=True, eq=False)
class Relief:
    """Ground heights (m) to draw behind the routes; NaN where unknown."""

    heights: np.ndarray
    grid: Grid


@dataclass(frozen=True, eq=False)
class Land:
    """What the routes were traced on: cost per metre, not finite where passage is forbidden."""

    costs: np.ndarray
    grid: Grid
    weights: Mapping[str, float] = field(default_factory=dict)
    consistency_ratio: float | None = None
    criteria: Sequence[Criterion] = ()
    options: RouteOptions | None = None
    terrain: TerrainRules | None = None


@dataclass(frozen=True, eq=False)
class MainResults:
    """`check` is of the design with this `number`; None is the recommended one.

    `catalogue_name` is None for the built-in catalogue.
    """

    study: MainStudy
    check: EpanetCheck
    terminals: Sequence[Terminal]
    relief: Relief | None = None
    land: Land | None = None
    catalogue_name: str | None = None
    crs_name: str = ""
    seed: int = 0
    routes: Sequence[Route] = ()
    comparison: Comparison | None = None
    number: int | None = None

    @cached_property
    def charted(self) -> Option:
        return self.study.recommended if self.number is None else self.study.options[self.number - 1]

    @cached_property
    def option(self) -> Option:
        """With the design's own figures, where the charts only estimate its protection from surge."""
        charted = self.charted
        return (
            replace(charted, figures=self.design.figures, is_estimated=False)
            if charted.is_estimated
            else charted
        )

    def money(self, value: float) -> str:
        return f"{amount(value)} {self.study.basis.currency}".rstrip()

    @property
    def design(self) -> Design:
        return self.check.network.design

    @property
    def options_by_route(self) -> dict[int, list[Option]]:
        """Only routes that have a design."""
        options: dict[int, list[Option]] = {}
        for option in self.study.options:
            options.setdefault(option.route, []).append(self.option if option is self.charted else option)
        return options

    @cached_property
    def best_by_route(self) -> dict[int, Option]:
        return best_by_route(self.study.options)

    @cached_property
    def choice(self) -> TradeOff:
        return trade_off(self.study.options, self.study.basis)


def route_name(route: int) -> str:
    return tr("Route {number}", number=route)


def route_key(route: int) -> Html:
    """A route's name beside its colour on the map."""
    return swatch(route_colour(route), route_name(route))
