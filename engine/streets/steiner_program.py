"""The Steiner tree as an integer program: a unit of flow from the root to each terminal (Wong 1984)."""

from __future__ import annotations

import math

import numpy as np

from ..highs import Program
from ..progress import Progress
from .reduction import Core

_MOST_BRANCHES = 200


def programmed_tree(core: Core, progress: Progress) -> tuple[np.ndarray | None, float]:
    """A mask of edges that join the core's terminals, if any is found, and a bound on their cost."""
    program, graph, unit = Program(), core.graph, float(core.costs.max()) / 1e4
    chosen = [program.variable(cost / unit, high=1, whole=True) for cost in core.arc_costs]
    leaving = [arcs.tolist() for arcs in np.split(graph.arc, graph.first[1:-1])]
    root, *others = core.terminals
    for terminal in others:
        flows = [program.variable() for _ in chosen]
        for flow, arc in zip(flows, chosen):
            program.row([(flow, 1), (arc, -1)], high=0)
        for node, arcs in enumerate(leaving):
            if node != root:
                terms = [(flows[arc ^ 1], 1) for arc in arcs] + [(flows[arc], -1) for arc in arcs]
                program.row(terms, float(node == terminal), float(node == terminal))
    solution = program.solve(math.inf, progress, nodes=_MOST_BRANCHES)
    if solution.values is None:
        return None, 0.0
    is_used = solution.values[chosen] > 0.5
    return is_used[::2] | is_used[1::2], solution.bound * unit
