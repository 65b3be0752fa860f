"""What each junction draws, and how many people that stands for."""

from __future__ import annotations

import numpy as np

from ..epanet.model import Model
from ..epanet.project import Option

_USUAL_PATTERN = 23  # an option from EPANET 2.3 on; 2.2 gives the pattern to each demand that names none


def demands_of(model: Model) -> tuple[np.ndarray, np.ndarray]:
    """What each junction draws before its patterns, and as a mean over them (m³/s). Inflows count as 0."""
    bases, means = np.zeros((2, int(model.is_junction.sum())))
    with model.open() as project:
        usual = int(project.number("EN_getoption", _USUAL_PATTERN)) if model.document.is_for_2_3 else 0
        factors = {0: 1.0}
        for node in range(len(bases)):
            for kind in range(1, project.integer("EN_getnumdemands", node + 1) + 1):
                base = project.number("EN_getbasedemand", node + 1, kind)
                pattern = project.integer("EN_getdemandpattern", node + 1, kind) or usual
                if pattern not in factors:
                    factors[pattern] = project.number("EN_getaveragepatternvalue", pattern)
                bases[node] += max(base, 0)
                means[node] += max(base * factors[pattern], 0)
        means *= project.number("EN_getoption", Option.DEMAND_MULTIPLIER)
    return bases * model.units.flow, means * model.units.flow
