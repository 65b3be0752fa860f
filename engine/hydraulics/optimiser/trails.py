"""How labels were made, and the way back from the cheapest to its plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..trench.formation import Cut
from .crossing_kernel import Steps
from .labels_kernel import COST
from .plan_kernel import Plan


class Found(NamedTuple):
    """The segments of lines that were not chosen have the pipe -1."""

    plan: Plan
    cuts: tuple[Cut, ...]
    cost: float


class Crossing(NamedTuple):
    """Over some segments in a row, from the `first`."""

    first: int
    steps: Steps
    before: Trail


class Merge(NamedTuple):
    """Labels from each of the `trails`, one after the other, with the `cuts` on them; `firsts` are their
    rows.
    """

    trails: Sequence[Trail]
    cuts: Sequence[Cut | None]
    firsts: np.ndarray


class Join(NamedTuple):
    """Each label has a row of `links`, with its row on each of the `trails`."""

    trails: tuple[Trail, ...]
    links: np.ndarray


class Trail(NamedTuple):
    last: Crossing | Merge | Join | None


class Labels(NamedTuple):
    values: np.ndarray
    trail: Trail


def merged(parts: Sequence[Labels], cuts: Sequence[Cut | None] = ()) -> Labels:
    firsts = np.cumsum([0, *(len(each.values) for each in parts)])
    merge = Merge([each.trail for each in parts], cuts or [None] * len(parts), firsts)
    return Labels(np.concatenate([each.values for each in parts]), Trail(merge))


def traced(at_source: Sequence[Labels], count: int) -> Found:
    """`count` is the number of segments."""
    plan, cuts = Plan(np.full(count, -1, np.int64), np.zeros(count, np.int8), np.zeros(count)), []
    pending = [(labels.trail, int(labels.values[:, COST].argmin())) for labels in at_source]
    while pending:
        (last,), row = pending.pop()
        if isinstance(last, Crossing):
            for index, (linked, built, works) in enumerate(last.steps.starts.tolist(), start=last.first):
                if row < works:
                    plan.works[index], plan.asks[index] = last.steps.works[built + row].tolist()
                row, plan.pipes[index] = last.steps.links[linked + row].tolist()
            pending.append((last.before, row))
        elif isinstance(last, Join):
            pending += zip(last.trails, last.links[row].tolist())
        elif last is not None:
            part = int(np.searchsorted(last.firsts, row, "right")) - 1
            pending.append((last.trails[part], row - int(last.firsts[part])))
            cuts.append(last.cuts[part])
    cost = sum(float(labels.values[:, COST].min()) for labels in at_source)
    return Found(plan, tuple(sorted(filter(None, cuts))), cost)
