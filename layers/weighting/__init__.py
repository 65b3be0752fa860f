"""From a table of criteria and their layers to a raster of cost per metre."""

from .build import BYTES_PER_CELL, build_cost_raster
from .criteria_table import CRITERIA_COLUMNS, LayerCriterion, read_criteria, require_dem
from .result import CostPart, CostRaster
from .suitability import suitability_criterion
from .weights import criterion_weights

__all__ = [
    "BYTES_PER_CELL",
    "CRITERIA_COLUMNS",
    "CostPart",
    "CostRaster",
    "LayerCriterion",
    "build_cost_raster",
    "criterion_weights",
    "read_criteria",
    "require_dem",
    "suitability_criterion",
]
