"""The runs of a sensitivity study, and each criterion's influence, as layers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages import tr
from ...engine.routing.lines import corners
from ..vectors.records import Records

if TYPE_CHECKING:
    from ...engine.routing.analysis.sensitivity import Sensitivity

_TRIAL_FIELDS = {
    "run": int,
    "leg": int,
    "length_m": float,
    "land_cost": float,
    "shift_m": float,
    "regret_pct": float,
}
_INFLUENCE_FIELDS = {
    "rank": int,
    "name": str,
    "weight": float,
    "shift_m": float,
    "moved_pct": float,
    "regret_pct": float,
}


def trial_records(study: Sensitivity, crs: QgsCoordinateReferenceSystem) -> Records:
    rows = [
        (corners(leg.points), (run, number, leg.length, leg.land_cost, trial.shift, 100 * trial.regret))
        for run, trial in enumerate(study.trials, start=1)
        for number, leg in enumerate(trial.route.legs, start=1)
    ]
    return Records(tr("Routes of the runs"), "line", crs, _TRIAL_FIELDS, rows)


def influence_records(study: Sensitivity) -> Records:
    rows = []
    for rank, each in enumerate(study.influences, start=1):
        moved = max(each.lowered.moved, each.raised.moved)
        rows.append((None, (rank, each.criterion, each.weight, each.shift, 100 * moved, 100 * each.regret)))
    return Records(tr("Influence of the criteria"), "none", None, _INFLUENCE_FIELDS, rows)
