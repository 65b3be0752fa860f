"""A network without loops as branches, whose flows no choice of sizes can change."""

from __future__ import annotations

import itertools
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..epanet.controls import switched_links
from ..epanet.model import LINK_KINDS, PIPE
from ..epanet.project import NodeValue
from ..epanet.simulation import State, state_of
from ..hydraulics.headloss import EPANET_GRAVITY, HAZEN_WILLIAMS_EXPONENT, friction_factor
from ..progress import Progress
from .problem import Problem
from .tables import COST, DIAMETER, MINOR, PER_AREA, RESISTANCE, REYNOLDS, ROUGHNESS

_REDUCING = LINK_KINDS.index("PRV")
_THROTTLING = [LINK_KINDS.index(kind) for kind in ("PSV", "FCV")]
_HALVINGS = 50


@dataclass(frozen=True, eq=False)
class Branch:
    """What feeds `node` from `parent`: one link, or two pipes side by side.

    Attributes:
        options: for each way to build it, the option of each of its `links`.
        costs: by way.
        drops: the fall in head (m), by way and case.
        is_slow: whether a way keeps the limit on velocity in every case.
        caps: by case, the head (m) to which a reducing valve holds `node`. None for other links.
    """

    node: int
    parent: int
    links: tuple[int, ...]
    options: np.ndarray
    costs: np.ndarray
    drops: np.ndarray
    is_slow: np.ndarray
    caps: np.ndarray | None


@dataclass(frozen=True, eq=False)
class Tree:
    """Each branch follows the one that feeds it. A case is a loading, or a period of the whole run.

    By node and case: the `heads` of the widest design, and the `lows` and `highs` that heads must keep.
    """

    branches: list[Branch]
    heads: np.ndarray
    lows: np.ndarray
    highs: np.ndarray

    def heads_after(self, drops: list[np.ndarray]) -> np.ndarray:
        """By node and case, given each branch's drop by case."""
        heads = self.heads.copy()
        for branch, drop in zip(self.branches, drops):
            heads[branch.node] = heads[branch.parent] - drop
            if branch.caps is not None:
                heads[branch.node] = np.minimum(heads[branch.node], branch.caps)
        return heads


def tree_of(problem: Problem, progress: Progress) -> Tree | None:
    """None if the flows depend on the sizes: with loops, joined sources, emitters, leaks or controls."""
    model, tables = problem.model, problem.tables
    if (
        model.law == "C-M"
        or np.isin(model.link_kinds, _THROTTLING).any()
        or (feeds := _feeds(problem)) is None
        or model.document.leaks
        or switched_links(model.document)
    ):
        return None
    with model.open() as project:
        if (project.node_values(NodeValue.EMITTER) > 0).any():
            return None
    loadings, states = _widest_states(problem, progress)
    heads = np.array([state.heads for state in states]).T
    carried = np.array([state.demands for state in states]).T * model.units.bias
    for node, parent, _ in feeds[::-1]:
        carried[parent] += carried[node]
    branches = []
    for node, parent, links in feeds:
        progress.check()
        options = np.array(list(itertools.product(*(range(tables.counts[link]) for link in links))))
        pipes, caps = tables.options[list(links), options], None
        if model.is_pipe[links[0]]:
            drops, speeds = _through(pipes, carried[node], tables.is_darcy)
        else:
            drops, speeds = (heads[parent] - heads[node])[None], np.zeros((1, 1))
        if model.link_kinds[links[0]] == _REDUCING and model.ends[links[0], 1] == node:
            speed = carried[node] / (np.pi / 4 * model.diameters[links[0]] ** 2)
            drops, caps = model.minor_losses[links[0]] * speed[None] ** 2 / (2 * EPANET_GRAVITY), heads[node]
        is_slow = np.asarray((speeds <= tables.speeds[loadings]).all(axis=1))
        branches.append(
            Branch(node, parent, links, options, pipes[..., COST].sum(axis=1), drops, is_slow, caps)
        )
    # The widest design shows a reducing valve's setting only if no other design gives it more head.
    if any(each.caps is not None for each in branches) and any(
        (each.drops < each.drops[-1] - 1e-6).any() for each in branches
    ):
        return None
    return Tree(branches, heads, tables.lows[loadings].T, tables.highs[loadings].T)


def _feeds(problem: Problem) -> list[tuple[int, int, tuple[int, ...]]] | None:
    """Each junction with its parent and the links between them, outward from the sources."""
    model, options = problem.model, problem.tables.options
    is_open = np.where(model.is_pipe, options[..., DIAMETER].max(axis=1) > 0, model.is_open)
    beside: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for link in np.flatnonzero(is_open).tolist():
        start, end = model.ends[link].tolist()
        beside[start][end].append(link)
        beside[end][start].append(link)
    queue, feeds = np.flatnonzero(~model.is_junction).tolist(), []
    reached = set(queue)
    for parent in queue:
        for node, links in beside[parent].items():
            if (
                node in reached
                or len(links) > 2
                or (len(links) == 2 and (model.link_kinds[links] != PIPE).any())
            ):
                return None
            del beside[node][parent]
            reached.add(node)
            queue.append(node)
            feeds.append((node, parent, tuple(links)))
    return feeds if len(reached) == len(model.elevations) else None


def _widest_states(problem: Problem, progress: Progress) -> tuple[list[int], list[State]]:
    """Each case's loading, and EPANET's state for the widest design."""
    loadings, states = [], []
    for position, loading in enumerate(problem.loadings):
        with problem.project(loading, problem.largest) as project:
            for _ in itertools.islice(project.periods([]), None if loading.is_run else 1):
                progress.check()
                loadings.append(position)
                states.append(state_of(project, problem.model))
    return loadings, states


def _through(pipes: np.ndarray, flows: np.ndarray, is_darcy: bool) -> tuple[np.ndarray, np.ndarray]:
    """The drop and the greatest velocity, by way and case. `pipes` are options, by way and link."""
    total, first, last = np.abs(flows), pipes[:, 0, None], pipes[:, -1, None]
    if pipes.shape[1] == 1:
        return np.sign(flows) * _loss(first, total, is_darcy), total * first[..., PER_AREA]
    has_first, has_last = first[..., DIAMETER] > 0, last[..., DIAMETER] > 0
    low, high = total * ~has_last, total * has_first
    for _ in range(_HALVINGS):
        share = (low + high) / 2
        is_less = _loss(first, share, is_darcy) < _loss(last, total - share, is_darcy)
        low, high = np.where(is_less, share, low), np.where(is_less, high, share)
    return (
        np.sign(flows) * np.maximum(_loss(first, share, is_darcy), _loss(last, total - share, is_darcy)),
        np.maximum(share * first[..., PER_AREA], (total - share) * last[..., PER_AREA]),
    )


def _loss(pipe: np.ndarray, flow: np.ndarray, is_darcy: bool) -> np.ndarray:
    if is_darcy:
        reynolds = np.maximum(flow * pipe[..., REYNOLDS], 1e-12)
        friction = friction_factor(reynolds, 3.7 * pipe[..., ROUGHNESS]) * flow**2
    else:
        friction = flow**HAZEN_WILLIAMS_EXPONENT
    return pipe[..., RESISTANCE] * friction + pipe[..., MINOR] * flow**2
