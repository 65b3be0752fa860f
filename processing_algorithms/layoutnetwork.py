"""Lay out a town's network along its streets."""

from __future__ import annotations

import math

import numpy as np

from ..engine.errors import present
from ..engine.hydraulics.headloss import HeadLossLaw
from ..engine.messages import tr
from ..engine.progress import Progress
from ..engine.streets.layout import lay_out_town
from ..engine.streets.segments import Segments
from ..engine.streets.ways import Way
from ..layers.hydraulics.catalogue import CATALOGUE_COLUMNS, read_catalogue, usual_catalogue
from ..layers.hydraulics.existing import read_existing
from ..layers.rasters import MapGrid
from ..layers.routing.route_lines import grid_under
from ..layers.streets.sources import read_sources
from ..layers.streets.ways import read_streets, street_prices
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.dem import define_dem, read_dem
from .steps.town_demand import define_demand, read_consumers
from .steps.town_supply import define_supply, sited_sources, supply_and_write

_LAW = HeadLossLaw.HAZEN_WILLIAMS
_USUAL_BORE = 0.1  # m


class LayOutNetwork(QanatAlgorithm):
    ID = "layoutnetwork"
    GROUP = "design"

    def title(self) -> str:
        return tr("Lay out a town's network")

    def help(self) -> str:
        return tr(
            "Lays pipes along a town's streets, from its sources to every building, meter or parcel. It "
            "finds the cheapest branched network, uses existing pipes first, and then closes the loops that "
            "most cut the demand which one burst would leave dry.\n"
            "The network is divided into pressure zones, sized, checked in EPANET, and written as layers, an "
            "EPANET file, a bill and a report. A source with no head gets a tank."
        )

    def example(self) -> str:
        return tr(
            "OpenStreetMap's roads and buildings, a DEM, a point with a head_m of 420, and 12 L/s in all."
        )

    def define(self, form: Form) -> None:
        form.lines(
            "STREETS",
            tr("Streets"),
            help=tr("Centre lines. A field bridge or tunnel marks those that join nothing which they cross."),
        )
        form.points(
            "SOURCES",
            tr("Sources"),
            help=tr(
                "Points with head_m, the water level above the datum, or the nodes of a planned main. "
                "Without a head, a tank is proposed."
            ),
        )
        define_dem(form, required=True)
        define_demand(form)
        form.number(
            "LOOPS",
            tr("Length to add for loops (%)"),
            10,
            0,
            help=tr("At most this share of the branched network's length. 0 gives a tree."),
            optional=True,
        )
        form.lines(
            "EXISTING",
            tr("Existing pipes"),
            help=tr("Lines with diameter_mm and roughness. They stay, and are used first."),
            optional=True,
        )
        form.number(
            "MAX_CONNECTION",
            tr("Longest connection to a consumer (m)"),
            100,
            1,
            help=tr("Consumers further from any street are listed, and not served."),
            optional=True,
        )
        form.field(
            "CLASS_FIELD",
            tr("Field of the streets' class"),
            "STREETS",
            help=tr("If empty, highway, fclass, class or type."),
            optional=True,
        )
        form.text(
            "STREET_PRICES",
            tr("What each class of street adds to a metre of pipe"),
            help=tr(
                "As in primary:40; track:0; private:forbidden; *:10. Unless they are named, motorways are "
                "forbidden and main roads are dearer."
            ),
            optional=True,
        )
        form.number(
            "MAX_GAP",
            tr("Join streets that stop short by (m)"),
            5,
            0,
            50,
            optional=True,
        )
        form.text(
            "SOURCE_NAMES",
            tr("Names of the sources to use"),
            help=tr(
                "With ; between them. If empty, all, or of a main's nodes the delivery points in the town."
            ),
            optional=True,
        )
        define_supply(form)
        form.keep_in_front(
            "STREETS", "SOURCES", "DEM", "CONSUMERS", "TOTAL_DEMAND", "LOOPS", "MIN_PRESSURE", "MAX_PRESSURE"
        )

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        streets, reach = inputs.required_source("STREETS"), inputs.number("MAX_CONNECTION")
        dem = present(read_dem(inputs, progress, fallback_crs=streets.sourceCrs()))
        area, pipe_price = grid_under(streets, dem, progress), _pipe_price(inputs, progress.quiet())
        ways = _ways(inputs, area, pipe_price, progress.part(0, 0.03))
        usable = Segments([way.points for way in ways if math.isfinite(way.surcharge)])
        consumers = read_consumers(inputs, area, usable, reach, progress.part(0.03, 0.1))
        supplies = read_sources(
            inputs.required_source("SOURCES"),
            area,
            inputs.text("SOURCE_NAMES"),
            consumers.points,
            inputs.number("MIN_PRESSURE"),
            inputs.meanings.of_table("SOURCES"),
            progress,
        )
        if 0 < (loops := inputs.number("LOOPS")) < 1:
            progress.warn(tr("LOOPS is in percent. For {meant:g}%, enter {meant:g}.", meant=100 * loops))
        places, heads = np.array([(each.x, each.y) for each in supplies]), [each.head for each in supplies]

        def ground(points: np.ndarray) -> np.ndarray:
            return dem.heights(points, area.crs)

        def siting(sites: np.ndarray) -> np.ndarray:
            demands = (
                consumers.demands * (consumers.total or consumers.demands.sum()) / consumers.demands.sum()
            )
            return sited_sources(inputs, places, heads, sites, consumers.points, demands, ground, progress)

        plan = lay_out_town(
            ways,
            supplies,
            consumers,
            ground,
            reach=reach,
            loops=loops / 100,
            gap=inputs.number("MAX_GAP"),
            pipe_price=pipe_price,
            min_pressure=inputs.number("MIN_PRESSURE"),
            siting=siting,
            progress=progress.part(0.1, 0.35),
        )
        progress.info(
            tr(
                "Laid out {length:,.1f} km in {pipes:,} pipes, for {count:,} consumers.",
                length=plan.lengths.sum() / 1000,
                pipes=len(plan.lengths),
                count=int(np.count_nonzero(plan.connections.nodes >= 0)),
            )
        )
        origin_of = dict(zip((each.name for each in supplies), np.column_stack([places, ground(places)])))
        origins = np.array([origin_of[source.name] for source in plan.sources])
        supply_and_write(inputs, outputs, plan, area.crs, progress.part(0.35, 1), origins)


def _pipe_price(inputs: Inputs, progress: Progress) -> float:
    """That of a metre of the usual size, against which the streets' prices are weighed."""
    table = inputs.table("CATALOGUE", CATALOGUE_COLUMNS)
    pipes = usual_catalogue(_LAW, progress) if table is None else read_catalogue(table, _LAW, progress)
    return min(pipes, key=lambda pipe: (abs(pipe.diameter - _USUAL_BORE), pipe.price)).price or 1.0


def _ways(inputs: Inputs, area: MapGrid, pipe_price: float, progress: Progress) -> list[Way]:
    prices, field = street_prices(inputs.text("STREET_PRICES")), inputs.text("CLASS_FIELD")
    ways = read_streets(inputs.required_source("STREETS"), area, field, prices, pipe_price, progress)
    if (layer := inputs.source("EXISTING")) is not None:
        existing = read_existing(layer, area, _LAW, inputs.meanings.of_table("EXISTING"), progress)
        ways += [
            Way(line, diameter=pipe.diameter, roughness=pipe.roughness)
            for line, pipe in zip(existing.lines, existing.pipes)
        ]
    return ways
