"""How much each criterion counted in the cost of the land."""

from __future__ import annotations

from ...engine.messages import tr
from ..frame import Section
from ..markup import Column, bar, number, paragraph, table
from .results import MainResults

_CONSISTENT = 0.1  # Saaty's limit


def weights_section(results: MainResults) -> Section | None:
    land = results.land
    if land is None or not any(land.weights.values()):
        return None
    if land.consistency_ratio is None:
        origin = tr("The weights are those of the criteria table, scaled to sum to 100%.")
    elif land.consistency_ratio <= _CONSISTENT:
        origin = tr(
            "The weights come from pairwise comparisons (AHP). Their consistency ratio is {ratio:.3f}, "
            "within the usual limit of {limit:g}.",
            ratio=land.consistency_ratio,
            limit=_CONSISTENT,
        )
    else:
        origin = tr(
            "The weights come from pairwise comparisons (AHP). Their consistency ratio is {ratio:.3f}, "
            "above the usual limit of {limit:g}: the judgements conflict and should be reviewed.",
            ratio=land.consistency_ratio,
            limit=_CONSISTENT,
        )
    ranked = sorted(land.weights.items(), key=lambda item: -item[1])
    columns = [Column(tr("Criterion"), is_text=True), Column(tr("Weight"), "%"), Column("", is_text=True)]
    rows = [(name, number(100 * weight, 1), bar(weight / ranked[0][1])) for name, weight in ranked]
    meaning = tr("The land cost of a metre is the weighted sum of these criteria's scores.")
    return Section(tr("Criteria and weights"), [paragraph(meaning, origin), table(columns, rows)])
