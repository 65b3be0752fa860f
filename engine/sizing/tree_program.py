"""The least cost of a network without loops, by an integer program.

Flows are known, so each size of a pipe loses a known head. The program holds the limits in the cases that
bind, and takes in another whenever its answer breaks one.
"""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, replace

import numpy as np

from ..epanet.model import Model
from ..highs import Program, Solution
from ..messages import tr
from ..progress import Progress
from .branches import Tree, tree_of
from .fire_search import with_fires
from .hydrants import Hydrants
from .problem import Problem
from .tables import COST, VIOLATION

_ROUNDING = 1e-6  # m
_RESERVES = (0.0, 0.002)  # m; the second is for a design that EPANET's own rounding puts beyond a limit
_NODES = 20_000
_FIRST_FIRES = 16


@dataclass(frozen=True, eq=False)
class LeastCost:
    """No design within the limits has pipes for less than `bound`.

    `designs` holds the cheapest found if EPANET confirms it, and is otherwise empty.
    """

    designs: np.ndarray
    bound: float
    is_cut_short: bool


def least_cost_with_fires(
    model: Model, problem: Problem, seconds: float, progress: Progress
) -> LeastCost | None:
    """As `least_cost_of_tree`, with each hydrant that its answer fails as a further loading."""
    deadline, least = time.monotonic() + seconds, least_cost_of_tree(problem, seconds, progress)
    if least is None or not problem.brief.hydrants:
        return least
    hydrants, critical = Hydrants(problem), list[int]()
    while least and len(least.designs) and (failing := hydrants.failing(least.designs[0], progress.quiet())):
        if least.is_cut_short or set(failing) <= set(critical):
            return replace(least, designs=least.designs[:0])
        critical += [each for each in failing if each not in critical][: max(len(critical), _FIRST_FIRES)]
        loaded = with_fires(model, hydrants, critical, progress)
        least = least_cost_of_tree(loaded, deadline - time.monotonic(), progress.quiet())
    return least and replace(least, designs=np.minimum(least.designs, problem.largest))


def least_cost_of_tree(problem: Problem, seconds: float, progress: Progress) -> LeastCost | None:
    """None if the network is no tree, or no design keeps the limits."""
    deadline = time.monotonic() + seconds
    if not len(problem.tables.free) or (tree := tree_of(problem, progress)) is None:
        return None
    progress.info(tr("The network is a tree. An integer program seeks its least cost."))
    cases, bound = {int((tree.heads - tree.lows).min(axis=0).argmin())}, -math.inf
    designs = np.zeros((0, len(problem.largest)), np.int16)
    for reserve in _RESERVES:
        ways, proven = _cheapest(tree, cases, reserve, deadline, progress)
        bound = bound if reserve else proven
        if ways is None:
            break
        design = np.zeros((1, len(problem.largest)), np.int16)
        for branch, way in zip(tree.branches, ways):
            design[0, list(branch.links)] = branch.options[way]
        if problem.evaluate(design, progress.quiet(), in_epanet=True)[0, VIOLATION] == 0:
            designs = design
            break
    in_tree = [link for branch in tree.branches for link in branch.links]
    shut = np.delete(np.arange(len(problem.largest)), in_tree)
    bound += float(problem.tables.options[shut, 0, COST].sum())
    return None if bound == math.inf else LeastCost(designs, max(bound, 0.0), time.monotonic() > deadline)


def _cheapest(
    tree: Tree, cases: set[int], reserve: float, deadline: float, progress: Progress
) -> tuple[list[int] | None, float]:
    """The way to build each branch, and the bound. It adds to `cases`."""
    lows, highs, bound = tree.lows + reserve, tree.highs - reserve, -math.inf
    nodes = [branch.node for branch in tree.branches]
    allowed = _allowed(tree, lows)
    if not all(map(len, allowed)):
        return None, math.inf
    while True:
        solution, chosen = _solved(tree, allowed, sorted(cases), (lows, highs), deadline, progress)
        bound = max(bound, solution.bound)
        if solution.values is None:
            return None, bound
        ways = [int(own[solution.values[columns].argmax()]) for own, columns in zip(allowed, chosen)]
        heads = tree.heads_after([branch.drops[way] for branch, way in zip(tree.branches, ways)])
        excess = np.maximum(lows - heads, heads - highs)[nodes]
        excess[:, sorted(cases)] = 0
        broken = excess.argmax(axis=1)[excess.max(axis=1) > _ROUNDING]
        if not len(broken):
            return ways, bound
        cases.update(broken.tolist())


def _allowed(tree: Tree, lows: np.ndarray) -> list[np.ndarray]:
    """By branch, the ways that keep the least heads if every other branch loses as little as it can."""
    needs, tops = lows.copy(), tree.heads_after([each.drops.min(axis=0) for each in tree.branches])
    for branch in tree.branches[::-1]:
        needs[branch.parent] = np.maximum(needs[branch.parent], needs[branch.node] + branch.drops.min(axis=0))
    return [
        np.flatnonzero(
            each.is_slow & (tops[each.parent] - each.drops >= needs[each.node] - _ROUNDING).all(axis=1)
        )
        for each in tree.branches
    ]


def _solved(
    tree: Tree,
    allowed: list[np.ndarray],
    cases: list[int],
    limits: tuple[np.ndarray, np.ndarray],
    deadline: float,
    progress: Progress,
) -> tuple[Solution, list[list[int]]]:
    """With each branch's variables, one for each way that is allowed."""
    program, chosen, (lows, highs) = Program(), [], limits
    for branch, own in zip(tree.branches, allowed):
        chosen.append([program.variable(branch.costs[way], 0, 1, whole=True) for way in own])
        program.row(((column, 1.0) for column in chosen[-1]), 1, 1)
    drops = [branch.drops[own] for branch, own in zip(tree.branches, allowed)]
    tops = tree.heads_after([each.min(axis=0) for each in drops])
    bottoms = tree.heads_after([each.max(axis=0) for each in drops])
    for case in cases:
        # Where even the greatest losses keep the limits, the program needs no head.
        matters = (bottoms[:, case] < lows[:, case]) | (tops[:, case] > highs[:, case])
        for branch in tree.branches[::-1]:
            matters[branch.parent] |= matters[branch.node]
        heads: dict[int, int] = {}
        for branch, columns, own in zip(tree.branches, chosen, drops):
            node, parent = branch.node, branch.parent
            if not matters[node]:
                continue
            if parent not in heads:
                heads[parent] = program.variable(0, tops[parent, case], tops[parent, case])
            heads[node] = program.variable(0, lows[node, case], min(highs[node, case], tops[node, case]))
            balance = [(heads[parent], 1.0), (heads[node], -1.0), *zip(columns, -own[:, case])]
            if branch.caps is None:
                program.row(balance, 0, 0)
                continue
            # A reducing valve either holds its setting, or is wide open.
            cap, holds = branch.caps[case], program.variable(0, 0, 1, whole=True)
            span = max(tops[parent, case] - cap, cap - bottoms[node, case], 0.0) + _ROUNDING
            program.row(balance, -_ROUNDING)
            program.row([*balance, (holds, -span)], high=0)
            program.row([(heads[node], 1.0), (holds, -span)], cap - span - _ROUNDING)
    return program.solve(deadline - time.monotonic(), progress, nodes=_NODES), chosen
