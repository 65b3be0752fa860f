"""The bill of quantities of a design."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np

from ...messages import tr
from ..basis import DesignBasis
from ..catalogue import PipeType
from ..design import Design, Stretch
from ..economics import tank_price
from ..laying import charge_amounts, charge_shares
from .fittings import FittingKind, fittings_of


@dataclass(frozen=True)
class Item:
    """`kind` is stored in tables. `rate` is None for what is counted and not priced."""

    kind: str
    description: str
    unit: str
    quantity: float
    rate: float | None

    @property
    def amount(self) -> float | None:
        return None if self.rate is None else self.quantity * self.rate


def bill_of(design: Design, basis: DesignBasis) -> list[Item]:
    """The amounts add up to the capital cost."""
    laid: dict[PipeType, list[Stretch]] = defaultdict(list)
    for stretch in design.stretches:
        laid[stretch.pipe].append(stretch)
    pipes = sorted(laid, key=lambda pipe: (pipe.diameter, pipe.rating, pipe.name))
    counts = Counter(fitting.kind for fitting in fittings_of(design, basis.fitting_relief))
    figures, each = design.figures, tr("each")
    land = design.alignment.land_cost if figures.land_outlay else 0
    items = [
        *(
            Item("pipe", pipe.name, "m", sum(each.length for each in laid[pipe]), pipe.price)
            for pipe in pipes
        ),
        *_map_items(design, basis),
        Item("station", tr("Pump station"), each, figures.stations, basis.station_price),
        Item("pumps", tr("Pumps, by the power drawn"), "kW", figures.power_kw, basis.power_price),
        Item("tank", tr("Break-pressure tank"), each, figures.tanks, tank_price(basis)),
        Item("land", tr("Land"), tr("score × m"), land, basis.land_price),
        Item("air valve", tr("Air valve"), each, counts[FittingKind.AIR_VALVE], None),
        Item("washout", tr("Washout"), each, counts[FittingKind.WASHOUT], None),
    ]
    return [item for item in items if item.quantity]


def _map_items(design: Design, basis: DesignBasis) -> list[Item]:
    """By criterion and class. A rate that varies, with the slope or the diameter, is given as its mean."""
    totals: dict[tuple[bool, str, str], np.ndarray] = defaultdict(lambda: np.zeros(2))
    for index, leg in enumerate(design.alignment.legs):
        starts, diameters = np.array(
            [(each.start, each.pipe.diameter) for each in design.stretches if each.leg == index]
        ).T
        amounts = charge_shares(leg.charges, starts).T * charge_amounts(leg.charges, diameters, basis)
        for charge, amount in zip(leg.charges, amounts.sum(axis=1)):
            totals[charge.is_crossing, charge.criterion, charge.label] += charge.quantity, amount
    return [
        Item(
            "crossing" if is_crossing else "ground",
            f"{criterion}: {label}",
            tr("each") if is_crossing else "m",
            quantity,
            amount / quantity,
        )
        for (is_crossing, criterion, label), (quantity, amount) in sorted(
            (key, each.tolist()) for key, each in totals.items()
        )
    ]
