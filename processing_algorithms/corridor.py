"""Map the ground through which a route costs little more than the best."""

from __future__ import annotations

from functools import partial

from ..engine.messages import tr
from ..engine.progress import Progress
from ..layers.rasters import write_raster
from ..layers.routing.corridor_style import style_corridors, style_excess
from ..layers.routing.corridors import corridor_records
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.dem import read_dem
from .steps.routing import define_costs, define_search, read_costs_input, read_search, read_surface
from .steps.terminals import read_terminals_input

_BYTES_PER_CELL = 30  # costs, heights, two cost distances and the result


class CorridorMap(QanatAlgorithm):
    ID = "corridor"
    GROUP = "routing"

    def title(self) -> str:
        return tr("Map corridors")

    def help(self) -> str:
        return tr(
            "Gives each cell its excess: how much more than the best route the cheapest route through that "
            "cell costs, in the units of land cost.\n"
            "The polygons hold the cells whose excess is within each percentage of the best route's cost. "
            "Where the 2% corridor is wide, the line can be moved at little cost; where it is narrow, the "
            "ground should be secured first."
        )

    def example(self) -> str:
        return tr(
            "The polygon for 5% holds every place through which a route can pass for at most 5% more than "
            "the best."
        )

    def define(self, form: Form) -> None:
        define_costs(form)
        form.text("PERCENTAGES", tr("Percentages above the best cost"), "1;2;5;10", help=tr("Split by ';'."))
        define_search(form)
        form.raster_output("OUTPUT", tr("Excess cost"))
        form.vector_output("POLYGONS", tr("Corridors"), "polygon")
        form.number_output("BEST_COST", tr("Land cost of the best route"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ..engine.routing.analysis.corridor import excess_costs

        percentages = sorted(set(inputs.numbers("PERCENTAGES", least=0)))
        costs, area = read_costs_input(inputs, _BYTES_PER_CELL, progress)
        terminals = read_terminals_input(inputs, area.crs, area.grid.bounds, progress)
        surface = read_surface(
            inputs, costs, area, read_dem(inputs, progress, area.crs), progress.part(0, 0.1)
        )
        excess, best = excess_costs(surface, terminals, read_search(inputs), progress.part(0.1, 0.8))
        outputs.value("BEST_COST", best)
        if outputs.wanted("OUTPUT"):
            write_raster(path := inputs.scratch / "excess.tif", area, excess, progress.part(0.8, 0.9))
            outputs.raster("OUTPUT", path, partial(style_excess, best=best, percentages=percentages))
        if outputs.wanted("POLYGONS"):
            polygons = corridor_records(excess, best, percentages, area, progress.part(0.9, 1))
            outputs.vector("POLYGONS", polygons, style_corridors)
