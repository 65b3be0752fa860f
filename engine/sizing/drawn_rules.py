"""What the fields of a drawn network add to the brief."""

from __future__ import annotations

import math
from dataclasses import replace

from ..epanet.assembly import DrawnIds
from ..epanet.model import Model
from .brief import Brief, FixedPipe


def with_drawn_rules(brief: Brief, model: Model, ids: DrawnIds) -> Brief:
    """Existing and closed pipes keep their sizes, and nodes get their own limits, unless the brief says."""
    fixed = {
        name: FixedPipe(existing=pipe.is_existing, may_duplicate=brief.duplicate_all and not pipe.is_closed)
        for name, pipe in ids.drawn_pipes.items()
        if pipe.setting is None and pipe.diameter and (pipe.is_existing or pipe.is_closed)
    }
    limits: dict[str, tuple[float | None, float | None]] = {}
    for name, elevation in zip(model.node_names, model.elevations.tolist()):
        if (node := ids.drawn_nodes.get(name)) is None:
            continue
        if node.supply == "too high":
            # A head as low as the lowest ground is no limit, and keeps the indices of resilience finite.
            limits[name] = min(model.elevations.min() - elevation, -brief.min_pressure), math.inf
        elif node.supply == "transit":
            limits[name] = 0.0, math.inf
        elif node.rise:
            limits[name] = brief.min_pressure + node.rise, None
    return replace(
        brief, fixed_pipes={**fixed, **brief.fixed_pipes}, node_limits={**limits, **brief.node_limits}
    )
