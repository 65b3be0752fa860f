"""The bill of quantities of a town's network."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..hydraulics.basis import Detail
from ..hydraulics.catalogue import PipeType
from ..hydraulics.details.quantities import Item, summed
from ..hydraulics.trench.earthworks import trench_price
from ..messages import tr
from .pipework import Pipework
from .plan import TownPlan
from .service import Service
from .tanks import Tank, tank_prices


def pipe_items(plan: TownPlan, pipework: Pipework, pipes: Sequence[PipeType], service: Service) -> list[Item]:
    """The new pipes, their trenches, and what their streets add."""
    basis = replace(service.basis, detail=Detail.FULL)
    new = np.flatnonzero(~plan.is_existing[pipework.pipe] & ~pipework.is_valve).tolist()
    trenches = {pipe: trench_price(pipe, basis) for pipe in {pipes[link] for link in new}}
    items = []
    for link in sorted(new, key=lambda link: (pipes[link].diameter, pipes[link].rating)):
        pipe, length, own = pipes[link], float(pipework.lengths[link]), pipework.pipe[link]
        items.append(Item("pipe", pipe.name, "m", length, pipe.price))
        items.append(Item("trench", tr("Trench for {pipe}", pipe=pipe.name), "m", length, trenches[pipe]))
        if surcharge := float(plan.surcharges[own]):
            street = tr("Surcharge in streets of class '{name}'", name=plan.classes[own])
            items.append(Item("street", street, "m", length, surcharge))
    return summed(items)


def works_items(
    plan: TownPlan,
    valves: Sequence[float],
    gates: Sequence[float],
    tanks: Sequence[Tank],
    statuses: np.ndarray,
    service: Service,
) -> list[Item]:
    """`valves` and `gates` are the bores (m) of reducing valves and of closed pipes."""
    rate, each, joined = service.basis.rate, tr("each"), plan.connections.nodes >= 0

    def items() -> Iterator[Item]:
        for bore in sorted(valves):
            name = tr("Pressure-reducing valve DN{size:.0f}", size=1000 * bore)
            yield Item("reducing valve", name, each, 1, rate("reducing valve", bore))
        for bore in sorted(gates):
            name = tr("Closed valve between zones, {size:.0f} mm", size=1000 * bore)
            yield Item("line valve", name, each, 1, rate("line valve", bore))
        yield Item("connection", tr("Connections"), each, int(joined.sum()), rate("connection"))
        length = float(plan.connections.lengths[joined].sum())
        yield Item("connection", tr("Service pipe"), "m", length, rate("service pipe"))
        for status, item, name in (
            ("over pressure", "house reducer", tr("Reducing valve at a consumer")),
            ("too high", "house booster", tr("Booster for a consumer who is too high")),
        ):
            yield Item("connection", name, each, int((statuses == status).sum()), rate(item))
        for tank in tanks:
            price, a_metre = tank_prices(tank.volume, service)
            yield Item("tank", tr("Tank of {volume:,.0f} m³", volume=tank.volume), each, 1, price)
            yield Item("tank", tr("Tower under a tank"), "m", tank.tower, a_metre)

    return [item for item in summed(items()) if item.quantity]
