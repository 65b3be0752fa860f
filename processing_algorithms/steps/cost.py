"""From the criteria table to a cost raster."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.ahp import Weighting
from ...engine.weighting.criteria import with_share
from ...engine.weighting.scoring import GAP_SCORE
from ...layers.rasters import Dem, MapGrid, working_grid
from ...layers.rasters.grid_choice import crs_from_neighbours
from ...layers.tables import column_keys
from ...layers.weighting import (
    BYTES_PER_CELL,
    CRITERIA_COLUMNS,
    CostRaster,
    LayerCriterion,
    criterion_weights,
    read_criteria,
    require_dem,
    suitability_criterion,
)
from ...layers.weighting.build import score_criteria
from ...layers.weighting.combining import combine
from ...layers.weighting.comparisons import COMPARISON_COLUMNS
from ...layers.weighting.result import ScoredCriteria
from ...layers.weighting.weights import WEIGHT_COLUMNS, with_table_weights
from ..framework import Form, Inputs, Outputs
from .dem import define_dem, read_dem


@dataclass(frozen=True)
class CostStudy:
    """`criteria` and `weights` include the suitability raster; `weighting`, the AHP, does not."""

    map_grid: MapGrid
    raster: CostRaster
    criteria: Sequence[LayerCriterion]
    weights: dict[str, float]
    weighting: Weighting | None
    dem: Dem | None
    scored: ScoredCriteria


def define_cost(form: Form, dem_required: bool = False) -> None:
    form.table(
        "CRITERIA",
        tr("Criteria"),
        help=tr(
            "A row for each, with the columns {columns}.", columns=", ".join(column_keys(CRITERIA_COLUMNS))
        ),
    )
    define_dem(form, dem_required)
    form.table(
        "COMPARISONS",
        tr("Pairwise comparisons"),
        help=tr("Judgements between criteria and between groups. They replace the column 'weight'."),
        optional=True,
    )
    form.table(
        "WEIGHTS",
        tr("Or: a table of weights"),
        help=tr("The columns name and weight, as Weigh criteria writes them."),
        optional=True,
        advanced=True,
    )
    form.layers(
        "LAYERS",
        tr("Layers that the criteria call #1, #2, ..."),
        help=tr("For the outputs of earlier steps in a model."),
        optional=True,
    )
    form.number(
        "CELL_SIZE",
        tr("Cell size (m)"),
        minimum=0,
        help=tr("If empty, that of the DEM or else of the first raster."),
        optional=True,
    )
    form.extent(
        "EXTENT",
        tr("Extent"),
        help=tr("If empty, that of the DEM, or else of the first raster, or else of all the layers."),
        optional=True,
    )
    form.raster(
        "SUITABILITY",
        tr("Suitability raster (high is good)"),
        help=tr("One more criterion: its highest value scores 1 and its lowest 9."),
        optional=True,
        advanced=True,
    )
    form.number(
        "SUITABILITY_WEIGHT",
        tr("Weight of the suitability raster (0 to 1)"),
        0.5,
        0,
        1,
        help=tr("The other criteria share the rest."),
        advanced=True,
    )
    form.number(
        "GAP_SCORE",
        tr("Score where a layer has no data"),
        GAP_SCORE,
        0,
        help=tr("For criteria whose scores give none for 'outside'."),
        advanced=True,
    )


def build_cost(
    inputs: Inputs, outputs: Outputs, progress: Progress, *, bytes_per_cell: float = BYTES_PER_CELL
) -> CostStudy:
    """Writes only to the scratch folder. `bytes_per_cell` is the memory that later steps will need."""
    table = inputs.required_table("CRITERIA", CRITERIA_COLUMNS)
    criteria = read_criteria(table, inputs.layers("LAYERS"), inputs.context, progress)
    outputs.protect(entry.layer for entry in criteria)
    if (stated := inputs.table("WEIGHTS", WEIGHT_COLUMNS)) is not None:
        if inputs.given("COMPARISONS"):
            raise InputError(tr("Give COMPARISONS or WEIGHTS, and not both."))
        criteria = with_table_weights(criteria, stated)
    weights, weighting = criterion_weights(
        criteria, inputs.table("COMPARISONS", COMPARISON_COLUMNS), progress
    )
    if (layer := inputs.raster("SUITABILITY")) is not None:
        criteria.append(suitability_criterion(layer, criteria, progress.part(0, 0.02)))
        weights = with_share(weights, criteria[-1].criterion.name, inputs.number("SUITABILITY_WEIGHT"))
    if weights:
        shares = ", ".join(f"{name} {weight:.3f}" for name, weight in weights.items())
        progress.info(tr("Weights: {shares}.", shares=shares))

    require_dem(criteria, inputs.raster("DEM") is not None)
    layers = [
        layer for layer in (inputs.raster("DEM"), *(entry.layer for entry in criteria)) if layer is not None
    ]
    fallback_crs = crs_from_neighbours(layers)
    dem = read_dem(inputs, progress, fallback_crs)
    extent, extent_crs = inputs.extent("EXTENT") or (None, None)
    map_grid = working_grid(
        layers,
        cell_size=inputs.optional_number("CELL_SIZE"),
        extent=extent,
        extent_crs=extent_crs,
        fallback_crs=fallback_crs,
        transform_context=inputs.transform_context,
        bytes_per_cell=bytes_per_cell,
        progress=progress,
    )
    scored = score_criteria(
        criteria,
        map_grid,
        dem,
        inputs.scratch,
        inputs.transform_context,
        progress.part(0.02, 0.85),
        gap_score=inputs.number("GAP_SCORE"),
        keep_border=inputs.boolean("KEEP_DEM_BORDER"),
    )
    raster = combine(scored, weights, progress.part(0.85, 1))
    return CostStudy(map_grid, raster, criteria, weights, weighting, dem, scored)
