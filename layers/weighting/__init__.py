"""From a table of criteria and their layers to a raster of cost per metre."""

from .build import BYTES_PER_CELL, build_cost_raster, score_criteria
from .combining import combine
from .criteria_table import CRITERIA_COLUMNS, LayerCriterion, read_criteria, require_dem
from .result import CostPart, CostRaster, ScoredCriteria
from .suitability import suitability_criterion
from .weights import criterion_weights

__all__ = [
    "BYTES_PER_CELL",
    "CRITERIA_COLUMNS",
    "CostPart",
    "CostRaster",
    "LayerCriterion",
    "ScoredCriteria",
    "build_cost_raster",
    "combine",
    "criterion_weights",
    "read_criteria",
    "require_dem",
    "score_criteria",
    "suitability_criterion",
]
