"""Build a cost surface."""

from __future__ import annotations

from ..engine.messages import tr
from ..engine.progress import Progress
from ..layers.weighting.build import with_followed_lines
from ..layers.weighting.style import style_cost
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.cost import build_cost, define_cost


class CostSurface(QanatAlgorithm):
    ID = "costsurface"
    GROUP = "routing"

    def title(self) -> str:
        return tr("Build cost surface")

    def help(self) -> str:
        return tr(
            "Scores map layers from 1 (cheapest) to 9 (dearest) as a table of criteria says, and adds the "
            "weighted scores into a raster of cost per metre. NoData marks forbidden ground.\n"
            "A row of the table names a layer and a rule: distance, classes, value, slope, elevation, "
            "ruggedness, barrier, crossing or follow. Its scores are pairs, such as '0:1; 500:3; 3000:9' for "
            "distances in metres or 'forest:7; *:3; outside:1' for classes. A crossing's score is a charge "
            "for each crossing, in metres of score-1 ground.\n"
            "Weights come from the pairwise comparisons, or else from the table. Layers may be in any CRS."
        )

    def example(self) -> str:
        return tr(
            "A row with the layer roads.gpkg, the rule distance and the scores '100:1; 4000:9' makes ground "
            "within 100 m of a road cheapest, and ground beyond 4 km dearest."
        )

    def define(self, form: Form) -> None:
        define_cost(form)
        form.raster_output("OUTPUT", tr("Cost surface"))
        form.folder_output(
            "SCORES", tr("Score rasters"), help=tr("A GeoTIFF for each criterion."), by_default=False
        )

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        raster = build_cost(inputs, outputs, progress).raster
        outputs.raster("OUTPUT", with_followed_lines(raster, progress.quiet()), style_cost)
        # The number keeps the table's order, and keeps apart names that a file system would confuse.
        names = (
            f"{number:02d} {part.criterion.name[:60]}.tif" for number, part in enumerate(raster.parts, 1)
        )
        outputs.folder("SCORES", {name: part.path for name, part in zip(names, raster.parts)})
