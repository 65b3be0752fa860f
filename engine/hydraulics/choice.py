"""Choosing among the designs of a study: life-cycle cost against land cost."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..messages import tr
from .basis import DesignBasis
from .option import Option

if TYPE_CHECKING:
    from .study import MainStudy


@dataclass(frozen=True)
class TradeOff:
    """The recommended design beside the two ends of the trade-off, any of which may be one design.

    It is recommended for every weight of land cost from `holds[0]` to `holds[1]`. `weight` is the one in
    force: 0 if land has a price, or if a route has no land cost.
    """

    recommended: Option
    cheapest: Option
    least_land: Option
    weight: float
    holds: tuple[float, float]
    has_land_costs: bool


def trade_off(options: Sequence[Option], basis: DesignBasis) -> TradeOff:
    """The least (1 − w) × life-cycle cost + w × land cost, each over the least of any design not barred.

    A route on which no design could be protected from surge counts only if all are so.
    """
    unsafe, allowed = (
        {each.route for each in options if each.is_unsafe},
        [each for each in options if not each.is_barred],
    )
    allowed = [each for each in allowed if each.route not in unsafe] or allowed
    allowed.sort(key=lambda each: each.figures.lifecycle_cost)
    money, land = np.array([(each.figures.lifecycle_cost, each.land_cost) for each in allowed]).T
    if not (land.min() > 0 and money.min() > 0):
        return TradeOff(allowed[0], allowed[0], allowed[0], 0.0, (0.0, 1.0), False)
    weight = 0.0 if basis.land_price else basis.land_weight
    money, land = money / money.min(), land / land.min()
    best = int(np.argmin((1 - weight) * money + weight * land))
    dearer, more_land = money - money[best], land - land[best]
    turns = dearer / np.where(dearer == more_land, np.nan, dearer - more_land)
    holds = float(turns[dearer < 0].max(initial=0)), float(turns[more_land < 0].min(initial=1))
    return TradeOff(allowed[best], allowed[0], allowed[int(land.argmin())], weight, holds, True)


def with_recommendation(options: Sequence[Option], basis: DesignBasis) -> tuple[Option, ...]:
    best = trade_off(options, basis).recommended
    return tuple(
        replace(each, recommended=each is best) if each.recommended or each is best else each
        for each in options
    )


def lifecycle_costs(study: MainStudy) -> dict[int, float]:
    """The least life-cycle cost on each route that has a design."""
    costs: dict[int, float] = {}
    for option in study.options:
        costs[option.route] = min(costs.get(option.route, math.inf), option.figures.lifecycle_cost)
    return costs


def never_recommending(study: MainStudy, barred: Collection[int]) -> MainStudy:
    """The study, recommending the best design that is on none of the `barred` routes."""
    options = [replace(each, is_barred=True) if each.route in barred else each for each in study.options]
    if all(each.is_barred for each in options):
        raise InputError(
            tr(
                "Only routes that cross forbidden ground or break a slope limit have a feasible design, so "
                "none can be recommended. Redraw them, or ease the limits."
            )
        )
    return replace(study, options=with_recommendation(options, study.basis))
