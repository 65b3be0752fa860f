"""Who in a town draws how much."""

from __future__ import annotations

import numpy as np

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.streets.layout import Consumers
from ...engine.streets.segments import Segments, as_points
from ...layers.rasters import MapGrid
from ...layers.routing.terminals import SECONDS_A_DAY
from ...layers.streets.consumers import Premises, read_premises
from ...layers.streets.population import Population
from ..framework import Form, Inputs

_PER_HEAD = 150.0  # L a day
_OCCUPANCY = 3.0


def define_demand(form: Form) -> None:
    form.places(
        "CONSUMERS",
        tr("Consumers"),
        help=tr("Buildings, meters or parcels. A field demand_ls or population gives each its own demand."),
        optional=True,
    )
    form.raster(
        "POPULATION",
        tr("Population raster"),
        help=tr("People in each cell. With consumers, those in a cell share its people."),
        optional=True,
        advanced=True,
    )
    form.number(
        "TOTAL_DEMAND",
        tr("Total demand (L/s)"),
        minimum=0,
        help=tr("The day's mean, which the consumers share. If empty, their own demands add up to it."),
        optional=True,
    )
    form.field(
        "DEMAND_FIELD",
        tr("Field of each consumer's demand"),
        "CONSUMERS",
        help=tr("A flow, or people if a demand per head is given, or any weight if a total is."),
        optional=True,
        advanced=True,
    )
    form.choice(
        "DEMAND_BY",
        tr("With no such field, share the demand by"),
        [tr("Count"), tr("Area")],
        optional=True,
        advanced=True,
    )
    form.number(
        "DEMAND_PER_HEAD",
        tr("Demand per head (L a day)"),
        minimum=0,
        help=tr("If empty, 150."),
        optional=True,
        advanced=True,
    )
    form.number(
        "OCCUPANCY",
        tr("People to a consumer"),
        _OCCUPANCY,
        0.01,
        help=tr("On average, where nothing else gives the demand."),
        optional=True,
        advanced=True,
    )


def read_consumers(
    inputs: Inputs, area: MapGrid, streets: Segments, reach: float, progress: Progress
) -> Consumers:
    """Those that have a demand. `streets` are the ones that may have a pipe."""
    layer, raster = inputs.source("CONSUMERS"), inputs.raster("POPULATION")
    total, per_head = inputs.optional_number("TOTAL_DEMAND"), inputs.optional_number("DEMAND_PER_HEAD")
    a_head = (_PER_HEAD if per_head is None else per_head) / 1000 / SECONDS_A_DAY
    if layer is not None:
        premises = read_premises(
            layer,
            area,
            inputs.transform_context,
            streets,
            reach,
            inputs.text("DEMAND_FIELD"),
            per_head is not None or total is not None,
            inputs.meanings.of_table("CONSUMERS"),
            progress,
        )
        points, names = premises.points, premises.names
        demands = np.where(np.isnan(premises.flows), premises.people * a_head, premises.flows)
        if inputs.text("DEMAND_FIELD") or not np.isnan(demands).all():
            if raster is not None:
                progress.warn(tr("The consumers have demands of their own, so POPULATION is not used."))
        elif raster is not None:
            population = Population(raster, area, points, progress)
            demands = a_head * population.in_homes(points, _sizes(inputs, premises))
        else:
            demands = a_head * inputs.number("OCCUPANCY") * _sizes(inputs, premises)
            if total is None and not inputs.given("OCCUPANCY"):
                progress.warn(
                    tr(
                        "Nothing gives the demand, so each consumer is taken for {people:g} people. Give "
                        "TOTAL_DEMAND, DEMAND_FIELD or OCCUPANCY.",
                        people=_OCCUPANCY,
                    )
                )
    elif raster is not None:
        ends = (
            as_points(np.append(streets.starts, streets.ends))
            if len(streets)
            else np.reshape(area.grid.bounds, (2, 2))
        )
        around = np.array([ends.min(axis=0) - reach, ends.max(axis=0) + reach])
        points, people = Population(raster, area, around, progress).along(streets, reach)
        demands, names = a_head * people, [str(number + 1) for number in range(len(people))]
    else:
        raise InputError(tr("The town has no demand. Give CONSUMERS or POPULATION."))
    kept = np.flatnonzero(demands > 0)
    if not len(kept) or total == 0:
        raise InputError(tr("The town's demand is 0. Check TOTAL_DEMAND, DEMAND_PER_HEAD and DEMAND_FIELD."))
    if idle := len(demands) - len(kept):
        progress.warn(tr("Consumers that have no demand, and get no pipe: {count:,}.", count=idle))
    return Consumers(points[kept], demands[kept], [names[i] for i in kept], total and total / 1000)


def _sizes(inputs: Inputs, premises: Premises) -> np.ndarray:
    """Their mean is 1."""
    if not inputs.choice("DEMAND_BY"):
        return np.ones(len(premises.areas))
    if not premises.areas.any():
        raise InputError(tr("Points have no area. Give the consumers as polygons, or change DEMAND_BY."))
    return premises.areas / premises.areas.mean()
