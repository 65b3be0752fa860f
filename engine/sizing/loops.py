"""A network as the solver's kernels read it, and what they write. `solver.records` has the rows' fields."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np


class Loops(NamedTuple):
    """Links lie in `slots`: first those whose flow can move, then the branches, whose flow the demands fix.

    Links in the same loops, as pipes in series are, form a group. `twins` are duplicates, which are merged
    with their pipes. `laws` has the friction of each slot and option. These sparse matrices lead:
    `circuits` from loops to groups, `entries` from groups to the equations' matrix, `drives` from sources to
    loops, and `paths` from slots to the valves that hold a head. `tree` leads from the sources to every node.
    `below`, `updates` and `update_bounds` are the plan for factorising the matrix.

    A moment is a loading, or after those a period of the run's patterns. By moment: the `supplies` that
    meet the `demands` without any flow around a loop, the `sources`' heads, and the devices' `speeds`.
    By loading: the `devices` as they start, and the `control_bounds`.
    """

    slots: np.ndarray
    twins: np.ndarray
    laws: np.ndarray
    circuits: np.ndarray
    circuit_bounds: np.ndarray
    entries: np.ndarray
    drives: np.ndarray
    paths: np.ndarray
    tree: np.ndarray
    below: np.ndarray
    updates: np.ndarray
    update_bounds: np.ndarray
    supplies: np.ndarray
    demands: np.ndarray
    sources: np.ndarray
    speeds: np.ndarray
    devices: np.ndarray
    tanks: np.ndarray
    points: np.ndarray
    controls: np.ndarray
    control_bounds: np.ndarray
    clauses: np.ndarray
    facts: np.ndarray


class State(NamedTuple):
    """One thread's scratch. `unknowns` are the flows around the loops, then the heads that valves throttle.

    `links` and `groups` have a row for each quantity. `sized` is the option that a slot's law is set for.
    `shares` are the twins' parts of their pairs' flows. `drift` is how far the run's last period lay from
    that of the design before. `border` and `corner` are the equations of the valves that hold a head.
    `entries` are the addresses of the solver's kernels.
    """

    unknowns: np.ndarray
    drift: np.ndarray
    links: np.ndarray
    groups: np.ndarray
    sized: np.ndarray
    shares: np.ndarray
    matrix: np.ndarray
    residuals: np.ndarray
    border: np.ndarray
    corner: np.ndarray
    devices: np.ndarray
    tanks: np.ndarray
    clock: np.ndarray
    entries: np.ndarray
