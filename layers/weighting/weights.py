"""The criteria's weights, from comparisons or from their own table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.ahp import Weighting, weigh
from ...engine.weighting.ahp_judgements import name_key
from ...engine.weighting.criteria import stated_weights
from ..tables import Table
from .comparisons import read_judgements
from .criteria_table import CRITERION_NAME, WEIGHT, LayerCriterion

WEIGHT_COLUMNS = (CRITERION_NAME, WEIGHT)


def criterion_weights(
    criteria: Sequence[LayerCriterion], comparisons: Table | None, progress: Progress
) -> tuple[dict[str, float], Weighting | None]:
    """Weights that sum to 1 for all but barriers and crossings, and the AHP behind them, if any."""
    weighted = [entry.criterion for entry in criteria if entry.criterion.is_weighted]
    if comparisons is None:
        return stated_weights(weighted, progress), None
    if any(criterion.weight is not None for criterion in weighted):
        progress.info(tr("The weights come from the comparisons, and not from the column 'weight'."))
    groups = {criterion.name: criterion.group for criterion in weighted}
    weighting = weigh(read_judgements(comparisons, progress), groups, progress)
    return dict(weighting.weights), weighting


def with_table_weights(criteria: Sequence[LayerCriterion], table: Table) -> list[LayerCriterion]:
    """The criteria with the weights of a table of `name, weight`, such as `ahpweights` writes."""
    table.require("name", "weight")
    known = {name_key(entry.criterion.name) for entry in criteria if entry.criterion.is_weighted}
    weights: dict[str, float] = {}
    for row in table.rows:
        key, weight = name_key(row.text("name")), row.number("weight")
        if key not in known or key in weights or weight < 0:
            raise InputError(
                tr(
                    "{where}: give each weighted criterion once, with 0 or more. '{name}' does not fit.",
                    where=row.where,
                    name=row.text("name"),
                )
            )
        weights[key] = weight
    return [
        replace(entry, criterion=replace(entry.criterion, weight=weights.get(name_key(entry.criterion.name))))
        for entry in criteria
    ]
