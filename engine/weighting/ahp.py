"""Weights from pairwise judgements, by Saaty's analytic hierarchy process."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from .ahp_hierarchy import GOAL, Hierarchy, connected_sets, place
from .ahp_judgements import Judgement, distinct_judgements, ratio_text
from .ahp_matrix import Misfit, consistency_ratio, priorities, worst_judgement

__all__ = ["CONSISTENCY_LIMIT", "Comparison", "Judgement", "Misfit", "Weighting", "weigh"]

CONSISTENCY_LIMIT = 0.1


@dataclass(frozen=True)
class Comparison:
    """One matrix: the members of `parent` ("" is the goal). `misfit` is given where it is inconsistent."""

    parent: str
    names: tuple[str, ...]
    weights: tuple[float, ...]
    eigenvalue: float
    consistency_ratio: float
    missing_pairs: int
    misfit: Misfit | None


@dataclass(frozen=True)
class Weighting:
    """`weights` are the criteria's shares of the goal; `local_weights` are shares of each name's parent."""

    weights: dict[str, float]
    local_weights: dict[str, float]
    parents: dict[str, str]
    comparisons: tuple[Comparison, ...]

    @property
    def consistency_ratio(self) -> float:
        """That of the least consistent matrix."""
        return max((comparison.consistency_ratio for comparison in self.comparisons), default=0.0)

    def ratio_of(self, name: str) -> float:
        """The highest consistency ratio among the matrices on which the weight of `name` rests."""
        if name == GOAL:
            return 0.0
        own = [one.consistency_ratio for one in self.comparisons if name in one.names]
        return max([*own, self.ratio_of(self.parents[name])])


def weigh(
    judgements: Iterable[Judgement],
    groups: Mapping[str, str] | None = None,
    progress: Progress | None = None,
) -> Weighting:
    """Principal-eigenvector weights (Saaty).

    With no groups, here or in the judgements, each connected set of names has weights that sum to 1.

    Args:
        judgements: pairwise ratios. Those of several experts are merged by their geometric mean.
        groups: each criterion's group, or "" for the goal.
        progress: gets progress and warnings, and may cancel.
    """
    progress = progress or Progress()
    distinct = distinct_judgements(judgements)
    hierarchy = Hierarchy(distinct, groups)
    if not hierarchy.parents:
        raise InputError(tr("There is nothing to weigh. Give a judgement between two criteria."))
    ratios = _merge_experts(distinct, hierarchy)
    structured = groups is not None or any(judgement.group for judgement in distinct)
    local = dict.fromkeys(hierarchy.parents, 1.0)
    comparisons: list[Comparison] = []
    for parent, members in hierarchy.families().items():
        sets = connected_sets(members, ratios)
        if len(sets) > 1 and structured:
            raise _disconnected(parent, sets)
        if len(sets) > 1:
            progress.warn(_unknown_hierarchy(sets))
        comparisons += [_compare(parent, tuple(names), ratios) for names in sets if len(names) > 1]
    for comparison in comparisons:
        local.update(zip(comparison.names, comparison.weights))
        if comparison.misfit:
            progress.warn(_inconsistent(comparison, comparison.misfit))
    weights = {
        leaf: math.prod(local[name] for name in hierarchy.lineage(leaf)) for leaf in hierarchy.leaves()
    }
    return Weighting(weights, local, hierarchy.parents, tuple(comparisons))


def _merge_experts(judgements: Sequence[Judgement], hierarchy: Hierarchy) -> dict[tuple[str, str], float]:
    """Each pair's geometric mean over the experts who judged it, the way round that it was first given."""
    logs: dict[tuple[str, str], list[float]] = {}
    for judgement in judgements:
        a, b = hierarchy.name(judgement.a), hierarchy.name(judgement.b)
        if (b, a) in logs:
            logs[b, a].append(-math.log(judgement.value))
        else:
            logs.setdefault((a, b), []).append(math.log(judgement.value))
    return {pair: math.exp(sum(values) / len(values)) for pair, values in logs.items()}


def _compare(parent: str, names: tuple[str, ...], ratios: Mapping[tuple[str, str], float]) -> Comparison:
    size = len(names)
    index = {name: position for position, name in enumerate(names)}
    own = {(index[a], index[b]): value for (a, b), value in ratios.items() if a in index}
    weights, eigenvalue = priorities(size, own)
    ratio = consistency_ratio(size, len(own), eigenvalue)
    misfit = worst_judgement(names, own) if ratio > CONSISTENCY_LIMIT else None
    missing = size * (size - 1) // 2 - len(own)
    return Comparison(parent, names, tuple(weights.tolist()), eigenvalue, ratio, missing, misfit)


def _disconnected(parent: str, sets: Sequence[Sequence[str]]) -> InputError:
    alone = [names[0] for names in sets if len(names) == 1]
    if alone:
        return InputError(
            tr(
                "Under {parent}, no judgement names {names}. Compare each with another of {members}.",
                parent=place(parent),
                names=listed(alone),
                members=listed(name for names in sets for name in names),
            )
        )
    return InputError(
        tr(
            "Under {parent}, no judgement links {first} with {second}. Add one, such as '{a}' against '{b}'.",
            parent=place(parent),
            first=listed(sets[0]),
            second=listed(sets[1]),
            a=sets[0][0],
            b=sets[1][0],
        )
    )


def _unknown_hierarchy(sets: Sequence[Sequence[str]]) -> str:
    return tr(
        "The judgements form {count} separate sets ({sets}) and the hierarchy is unknown, so the weights sum "
        "to 1 within each set. For overall weights, give the criteria table, "
        "or each row's parent in a 'group' column.",
        count=len(sets),
        sets="; ".join(listed(names, most=4) for names in sets),
    )


def _inconsistent(comparison: Comparison, misfit: Misfit) -> str:
    return tr(
        "The judgements of {subject} are inconsistent: the consistency ratio is {ratio:.3f}, above {limit}. "
        "Look again at '{a}' against '{b}': it is {value}, where the other judgements imply {fitting}.",
        subject=listed(comparison.names, most=4) if comparison.parent == GOAL else place(comparison.parent),
        ratio=comparison.consistency_ratio,
        limit=CONSISTENCY_LIMIT,
        a=misfit.a,
        b=misfit.b,
        value=ratio_text(misfit.value),
        fitting=ratio_text(misfit.fitting_value),
    )
