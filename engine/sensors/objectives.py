"""What a layout of sensors is judged by."""

from __future__ import annotations

from ..messages import tr
from .impacts import MEAN, TAIL, WORST, Measure

OBJECTIVES = {
    "AN": (Measure.JUNCTIONS, MEAN),
    "MN": (Measure.JUNCTIONS, WORST),
    "AV": (Measure.VOLUME, MEAN),
    "MV": (Measure.VOLUME, WORST),
    "AT": (Measure.TIME, MEAN),
    "DS": (Measure.MISSED, MEAN),
    "CV": (Measure.VOLUME, TAIL),
    "AD": (Measure.DEMAND, MEAN),
    "MD": (Measure.DEMAND, WORST),
    "AP": (Measure.PEOPLE, MEAN),
    "MP": (Measure.PEOPLE, WORST),
}
WEIGHTED, WEIGHTED_AMONG_TIES = "FO", "FO_TIED"
USUAL = ("AN", "MN", "AV", "MV", "AT", "DS", "CV", WEIGHTED)


def described(objective: str) -> str:
    return {
        "AN": tr("Junctions reached, mean"),
        "MN": tr("Junctions reached, worst"),
        "AV": tr("Volume consumed, mean (m³)"),
        "MV": tr("Volume consumed, worst (m³)"),
        "AT": tr("Time to detection, mean (min)"),
        "DS": tr("Scenarios detected (%)"),
        "CV": tr("Volume consumed, CVaR (m³)"),
        "AD": tr("Base demand reached, mean (%)"),
        "MD": tr("Base demand reached, worst (%)"),
        "AP": tr("People exposed, mean"),
        "MP": tr("People exposed, worst"),
        WEIGHTED: tr("Weighted sum, FO"),
        WEIGHTED_AMONG_TIES: tr("FO among the tied optima"),
    }[objective]


def shown(objective: str, value: float) -> float:
    """What is minimised for DS is the share that is missed."""
    return 100 - value if objective == "DS" else value
