"""The bill of quantities of a design."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ...messages import tr
from ...surge.wording import described
from ..basis import DesignBasis
from ..catalogue import PipeType
from ..design import Design, FittingKind, Stretch, WorksKind, grade_line
from ..economics import tank_price
from ..laying import charge_amounts, charge_shares
from ..trench.earthworks import earthworks
from .fittings import fitting_label, fittings_of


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
        if not stretch.is_existing:
            laid[stretch.pipe].append(stretch)
    pipes = sorted(laid, key=lambda pipe: (pipe.diameter, pipe.rating, pipe.name))
    figures = design.figures
    land = design.alignment.land_cost if figures.land_outlay else 0
    items = [
        *(
            Item("pipe", pipe.name, "m", sum(each.length for each in laid[pipe]), pipe.price)
            for pipe in pipes
        ),
        *summed(_dug_items(design, basis)),
        *_map_items(design, basis),
        *summed(_works_items(design, basis)),
        Item("land", tr("Land"), tr("score × m"), land, basis.land_price),
        *summed(_protection_items(design)),
        *summed(_fitting_items(design, basis)),
    ]
    return [item for item in items if item.quantity]


def summed(items: Iterable[Item]) -> list[Item]:
    """One line for each description and rate, with the kinds in the order in which they first come."""
    quantities: dict[str, dict[tuple[str, str, float | None], float]] = defaultdict(
        lambda: defaultdict(float)
    )
    for item in items:
        quantities[item.kind][item.description, item.unit, item.rate] += item.quantity
    return [
        Item(kind, description, unit, quantity, rate)
        for kind, lines in quantities.items()
        for (description, unit, rate), quantity in lines.items()
    ]


def _dug_items(design: Design, basis: DesignBasis) -> Iterator[Item]:
    for stretch in (each for each in design.stretches if design.is_full and not each.is_existing):
        leg, bore = design.alignment.legs[stretch.leg], stretch.pipe.diameter
        samples, _ = grade_line(stretch, leg)
        dug = earthworks(leg.chainage[samples], design.lays[stretch.leg].sunk[samples], [stretch.pipe], basis)
        yield Item(
            "trench",
            tr("Trench: dig, bed and refill"),
            "m³",
            float(dug.trench.sum()),
            basis.rate("trench", bore),
        )
        yield Item("tunnel", tr("Tunnel"), "m", float(dug.tunnel.sum()), basis.rate("tunnel", bore))


def _works_items(design: Design, basis: DesignBasis) -> Iterator[Item]:
    each, tank = tr("each"), tank_price(basis)
    for works in sorted(design.works, key=lambda works: not works.is_station):
        if works.is_station:
            name = tr("In-line booster station") if works.kind is WorksKind.BOOSTER else tr("Pump station")
            yield Item("station", name, each, 1, basis.station_price)
            yield Item("pumps", tr("Pumps, by the power drawn"), "kW", works.power_kw, basis.power_price)
            standby = works.power_kw * works.standby / works.duty
            yield Item("pumps", tr("Standby pumps"), "kW", standby, basis.power_price)
            yield Item(
                "site", tr("Power line and road to a station"), each, works.site_price > 0, works.site_price
            )
        elif works.kind is WorksKind.TANK:
            yield Item("tank", tr("Break-pressure tank"), each, 1, tank)
            yield Item("tank", tr("Tower under a tank"), "m", works.raised, tank * basis.rate("tower") / 100)
        else:
            yield Item("reducing valve", tr("Pressure-reducing valve"), each, 1, works.price)
    for storage in design.storages:
        yield Item("storage", tr("Storage at the deliveries"), "m³", storage.volume, basis.rate("storage"))


def _protection_items(design: Design) -> Iterator[Item]:
    for device in design.surge.devices if design.surge else ():
        yield Item("protection", described(device), tr("each"), 1, device.cost)


def _fitting_items(design: Design, basis: DesignBasis) -> Iterator[Item]:
    kinds = list(FittingKind)
    for each in sorted(
        fittings_of(design, basis.fitting_relief),
        key=lambda each: (kinds.index(each.kind), each.size or 0, each.cost or 0),
    ):
        name = fitting_label(each.kind)
        if each.size is None:
            yield Item(each.kind.value, name, tr("each"), 1, None)
            continue
        main = design.stretches[design.lays[each.leg].stretch[each.sample]].pipe
        if each.volume:
            yield Item(each.kind.value, name, "m³", each.volume, basis.rate("thrust block", main.diameter))
        else:
            sized = tr("{fitting} DN{size:g}, on {pipe}", fitting=name, size=each.size, pipe=main.name)
            yield Item(each.kind.value, sized, tr("each"), 1, each.cost)


def _map_items(design: Design, basis: DesignBasis) -> list[Item]:
    """By criterion and class. A rate that varies, with the slope or the diameter, is given as its mean."""
    totals: dict[tuple[bool, str, str], np.ndarray] = defaultdict(lambda: np.zeros(2))
    for index, leg in enumerate(design.alignment.legs):
        starts, diameters, is_new = np.array(
            [
                (each.start, each.pipe.diameter, not each.is_existing)
                for each in design.stretches
                if each.leg == index
            ]
        ).T
        shares = charge_shares(leg.charges, starts).T * is_new
        amounts = shares * charge_amounts(leg.charges, diameters, basis)
        for charge, share, amount in zip(leg.charges, shares.sum(axis=1), amounts.sum(axis=1)):
            if share:
                totals[charge.is_crossing, charge.criterion, charge.label] += (
                    round(share, 9) * charge.quantity,
                    amount,
                )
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
