"""A good tree for many terminals: grown from the source, then mended three parts at a time."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from ...progress import Progress
from ...threads import side_by_side
from ..search.cost_distance import CostDistance
from ..surface import CostSurface
from .cell_tree import CellTree, Cut
from .rejoining import Exchange, rejoined

_ROUNDS = 40


def grown_tree(
    surface: CostSurface, cells: Sequence[int], neighbours: int, progress: Progress
) -> tuple[list[np.ndarray], list[int]]:
    """Paths that join the nearest terminal to the tree so far, in turn; and the terminals out of reach."""
    cost_distance = CostDistance(surface, neighbours, busy_at=cells[0]).seed(list(cells[:1]))
    paths, waiting = [], list(cells[1:])
    while waiting and cost_distance.reach_any(waiting, progress.quiet()) < np.inf:
        progress.update(1 - len(waiting) / len(cells))
        nearest = waiting.pop(int(np.argmin(cost_distance.costs(np.array(waiting)))))
        paths.append(cost_distance.path_from(nearest))
        cost_distance.seed(paths[-1])
    return paths, waiting


def improved_tree(
    surface: CostSurface, paths: list[np.ndarray], cells: Sequence[int], neighbours: int, progress: Progress
) -> list[np.ndarray]:
    """Take out branches that meet, and join the three parts left at least cost, until nothing gains.

    A round tries cuts that share no branch side by side, all on the same tree, so the cores do not matter.
    """
    tree = CellTree(surface, paths, cells)
    settled: set[frozenset[bytes]] = set()
    done = 0.0
    for _ in range(_ROUNDS):
        cuts = _apart([cut for cut in tree.cuts() if _key(tree.paths(cut)) not in settled])
        if not cuts:
            break
        cuts.sort(key=lambda cut: -int(np.ptp(tree.box(cut), axis=0).max()))  # The longest work goes first.
        before, done = done, done + (1 - done) * len(cuts) / (len(cuts) + len(tree.branches))
        found = side_by_side(partial(rejoined, tree, neighbours), cuts, progress.part(before, done))
        settled.update(_key(each.paths if each else tree.paths(cut)) for cut, each in zip(cuts, found))
        if exchanges := _compatible(tree, [exchange for exchange in found if exchange]):
            removed = {index for exchange in exchanges for index in exchange.cut.branches}
            kept = [branch for index, branch in enumerate(tree.branches) if index not in removed]
            tree = CellTree(surface, kept + [path for each in exchanges for path in each.paths], cells)
    return tree.branches


def _key(paths: Iterable[np.ndarray]) -> frozenset[bytes]:
    """The same for the same paths, whichever way they run."""
    return frozenset(
        (path if path[0] < path[-1] else path[::-1]).tobytes() for path in paths if len(path) > 1
    )


def _apart(cuts: Sequence[Cut]) -> list[Cut]:
    taken: set[int] = set()
    found = []
    for cut in cuts:
        if taken.isdisjoint(cut.branches):
            taken.update(cut.branches)
            found.append(cut)
    return found


def _compatible(tree: CellTree, exchanges: Sequence[Exchange]) -> list[Exchange]:
    """Those that can be made together, the greatest gains first.

    One may not end on a branch that another removes, and all terminals must stay joined.
    """
    links = dict(enumerate([ends] for ends in tree.ends))
    removed: set[int] = set()
    needed: set[int] = set()
    found = []
    for exchange in sorted(exchanges, key=lambda each: -each.gain):
        taken, feet = exchange.cut.branches, [int(path[-1]) for path in exchange.paths]
        holders = {foot: tree.holder(foot) for foot in feet if not tree.is_node(foot)}
        if not (needed.isdisjoint(taken) and removed.isdisjoint(holders.values())):
            continue
        added = [(int(path[0]), foot) for path, foot in zip(exchange.paths, feet)]
        added += [(foot, tree.ends[holder][0]) for foot, holder in holders.items()]
        trial = {**links, **{index: [] for index in taken}, taken[0]: added}
        if _joins(itertools.chain.from_iterable(trial.values()), tree.terminals):
            links = trial
            removed.update(taken)
            needed.update(holders.values())
            found.append(exchange)
    return found


def _joins(links: Iterable[tuple[int, int]], cells: Sequence[int]) -> bool:
    beside: dict[int, list[int]] = defaultdict(list)
    for first, second in links:
        beside[first].append(second)
        beside[second].append(first)
    reached, waiting = {cells[0]}, [cells[0]]
    for cell in waiting:
        for other in beside[cell]:
            if other not in reached:
                reached.add(other)
                waiting.append(other)
    return reached.issuperset(cells)
