"""A sizing problem as the arrays that the kernels read and write. A design is an option for every link."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .loops import State

# The columns of an option. A DIAMETER of 0 is a pipe that is shut or not built.
DIAMETER, COST, RESISTANCE, MINOR, ROUGHNESS, REYNOLDS, PER_AREA, RATING, FILE_DIAMETER, FILE_ROUGHNESS = (
    range(10)
)
# What an evaluation finds. VIOLATION is 0 for a feasible design. ENERGY_COST is a present value.
FINDINGS = 7
RESILIENCE, TODINI, HEAD_LOSS, VIOLATION, LEAST_PRESSURE, GREATEST_VELOCITY, ENERGY_COST = range(FINDINGS)
UNSOLVED = 1e9


class Pumping(NamedTuple):
    """What the pumps' energy costs. `worth` is the present value of lifting 1 m³/s by 1 m without loss.

    By pump: its `links`, and the `flows` (m³/s) and `efficiencies` of its curve, whose last point repeats.
    By node: whether it `is_store`, which pumps fill, and the least `lifts` (m) that this takes.
    `outlets` are the links that meet a tank or a reservoir.
    """

    worth: float
    links: np.ndarray
    flows: np.ndarray
    efficiencies: np.ndarray
    is_store: np.ndarray
    lifts: np.ndarray
    outlets: np.ndarray


class Tables(NamedTuple):
    """By link: `ends`, `options` and their `counts`, and whether it `is_pipe`. `free` links have a choice.

    By loading and node: `demands`, the `heads` of sources, and the `lows` and `highs` that heads must keep.
    By loading: the `speeds` allowed.
    `near` lists, for each of `free`, the positions of those that it meets. `scales` are the file's units of
    length and flow. If there is a `duration` (s), the last loading is the whole run, which nodes must end
    with the heads `refills`. If the network `leaks`, that is no part of the demands.
    """

    ends: np.ndarray
    options: np.ndarray
    counts: np.ndarray
    is_pipe: np.ndarray
    pumps: np.ndarray
    free: np.ndarray
    near_bounds: np.ndarray
    near: np.ndarray
    junctions: int
    elevations: np.ndarray
    demands: np.ndarray
    heads: np.ndarray
    lows: np.ndarray
    highs: np.ndarray
    speeds: np.ndarray
    is_darcy: bool
    leaks: bool
    is_rated: bool
    scales: np.ndarray
    duration: int
    refills: np.ndarray
    pumping: Pumping


class Work(NamedTuple):
    """One thread's scratch. `projects` holds an EPANET project for each loading, if any may be needed.

    They solve every design if `in_epanet`, and otherwise those on which our own solver, whose scratch is
    `state`, does not settle. `circulation` holds its last solutions, which start the next ones. `known` is
    the option that a link last had in EPANET. `tally` sums the pumps' work over a run.
    """

    heads: np.ndarray
    demands: np.ndarray
    flows: np.ndarray
    known: np.ndarray
    circulation: np.ndarray
    state: State
    in_epanet: bool
    sizes: np.ndarray
    widths: np.ndarray
    found: np.ndarray
    projects: np.ndarray
    functions: np.ndarray
    cell: np.ndarray
    clock: np.ndarray
    tally: np.ndarray
