"""Designs that spend more at first to use less energy, or the other way round."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...progress import Progress
from .. import economics
from .label_search import cheapest_plan
from .labels_kernel import LIFT_PRICE
from .plan import heads_of
from .plan_kernel import Plan
from .segments import Segments
from .tidying import tidied
from .trails import Found

_MULTIPLES = (0, 0.125, 0.25, 0.5, 0.7, 1.4, 2, 4, 8, 32, 1024)
_COARSENESS = 6


def swept_plans(segments: Segments, progress: Progress) -> list[Plan]:
    """The plans of least life-cycle cost if energy were worth from nothing to a thousand times as much.

    Each lies on the convex part of the front of capital against energy, to within a coarser head step.
    """
    basis = segments.basis
    # Where energy is free, the sweep takes its scale from the pumps, or else from the pipes.
    worth = (
        economics.kilowatt_use(basis)[1]
        or 10 * basis.power_price
        or 100 * float(segments.by_column("price").mean())
    )
    plans = []
    for multiple, part in progress.each(_MULTIPLES):
        table = segments.table.copy()
        table[:, LIFT_PRICE] = segments.prices.pumps + multiple * worth * segments.prices.power
        found = cheapest_plan(replace(segments, table=table), _COARSENESS * basis.head_step, part)
        if isinstance(found, Found):
            plans.append(tidied(segments, found.plan))
            if not np.any(heads_of(segments, found.plan).lifts):
                break
    return plans
