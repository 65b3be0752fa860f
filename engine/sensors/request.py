"""What is asked of a layout of sensors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from .objectives import USUAL


@dataclass(frozen=True)
class Request:
    """Nodes are named by their ids.

    Attributes:
        max_sensors: the most new sensors. 0 scores the installed ones alone.
        max_entries: the most junctions at which the contaminant enters at once.
        entry_nodes, candidates: where it may enter, and where sensors may stand. None is every junction.
        installed: the sensors that are there already.
        objectives: the mean and worst of the junctions reached (AN, MN), the volume consumed (AV, MV; m³) and
            the base demand reached (AD, MD; %); the time to detection (AT; min); the scenarios detected (DS;
            %); the CVaR of volume (CV; m³); the mean and worst of the people exposed (AP, MP); and the
            weighted sum FO.
        weights, entry_weights: FO sums their products with each objective in percent of the network. The last
            entry weight serves all further entries.
        tail: the fraction of scenarios, the worst, whose mean is the CVaR.
        max_scenarios: for each number of entries. Beyond it they are sampled.
        max_ties: the most tied layouts that are listed.
        seconds: the time limit (s), which the integer programs share. It scales the other searches too.
        seed: of the sample.
        per_capita: what one person draws (L/day), by which mean demands are counted as people.
    """

    max_sensors: int = 4
    max_entries: int = 2
    entry_nodes: Sequence[str] | None = None
    candidates: Sequence[str] | None = None
    installed: Sequence[str] = ()
    objectives: Sequence[str] = USUAL
    weights: Mapping[str, float] = field(default_factory=lambda: {"MN": 2, "MV": 4, "AN": 1, "AV": 3})
    entry_weights: Sequence[float] = (2, 1)
    tail: float = 0.05
    max_scenarios: int = 20_000
    max_ties: int = 5000
    seconds: float = 120.0
    seed: int = 0
    per_capita: float = 300.0
