"""Weights for criteria from pairwise comparisons."""

from __future__ import annotations

from ..engine.messages import tr
from ..engine.progress import Progress
from ..engine.weighting.ahp import Weighting, weigh
from ..layers.vectors.records import Records
from ..layers.weighting.comparisons import COMPARISON_COLUMNS, read_groups, read_judgements
from ..layers.weighting.criteria_table import CRITERION_NAME, GROUP, RULE
from .framework import Form, Inputs, Outputs, QanatAlgorithm


class AhpWeights(QanatAlgorithm):
    ID = "ahpweights"
    GROUP = "routing"

    def title(self) -> str:
        return tr("Weigh criteria (AHP)")

    def help(self) -> str:
        return tr(
            "Turns pairwise judgements into weights by the analytic hierarchy process. Criteria may stand in "
            "groups, several experts are merged by the geometric mean, and judgements may be missing as long "
            "as the others link every name.\n"
            "Where the consistency ratio is above 0.1, a warning names the judgement that most needs another "
            "look, and the value that would fit the others."
        )

    def example(self) -> str:
        return tr("The rows 'slope, road, 3' and 'road, river, 2' give slope 0.67, road 0.22 and river 0.11.")

    def define(self, form: Form) -> None:
        form.table(
            "COMPARISONS",
            tr("Pairwise comparisons"),
            help=tr(
                "A square matrix with names in its first row and column, or rows of a, b and value: a is "
                "value times as important as b, from 1/9 to 9. The columns expert and group are optional."
            ),
        )
        form.table(
            "CRITERIA",
            tr("Criteria, for their groups"),
            help=tr("The criteria table of a cost surface, or any table with the columns name and group."),
            optional=True,
        )
        form.vector_output("OUTPUT", tr("Weights"), "table")
        form.number_output("CONSISTENCY_RATIO", tr("Consistency ratio of the least consistent group"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        judgements = read_judgements(inputs.required_table("COMPARISONS", COMPARISON_COLUMNS), progress)
        criteria = inputs.table("CRITERIA", (CRITERION_NAME, GROUP, RULE))
        weighting = weigh(judgements, None if criteria is None else read_groups(criteria), progress)
        for name, weight in weighting.weights.items():
            progress.info(f"{name}: {weight:.3f}")
        outputs.vector("OUTPUT", _records(weighting))
        outputs.value("CONSISTENCY_RATIO", weighting.consistency_ratio)


def _records(weighting: Weighting) -> Records:
    fields = {"name": str, "weight": float, "group": str, "local_weight": float, "consistency_ratio": float}
    rows = [
        (
            None,
            (name, weight, weighting.parents[name], weighting.local_weights[name], weighting.ratio_of(name)),
        )
        for name, weight in weighting.weights.items()
    ]
    return Records(tr("Weights"), "none", None, fields, rows)
