"""What makes ground dear or forbidden, and how much each reason counts."""

from __future__ import annotations

import enum
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from .scoring import Breakpoints, Classes


class Rule(enum.Enum):
    DISTANCE = "distance"
    CLASSES = "classes"
    VALUE = "value"
    SLOPE = "slope"
    ELEVATION = "elevation"
    RUGGEDNESS = "ruggedness"
    BARRIER = "barrier"
    CROSSING = "crossing"
    FOLLOW = "follow"

    @property
    def is_weighted(self) -> bool:
        return self not in (Rule.BARRIER, Rule.CROSSING, Rule.FOLLOW)

    @property
    def reads_heights(self) -> bool:
        return self in (Rule.SLOPE, Rule.ELEVATION, Rule.RUGGEDNESS)

    @property
    def reads_values(self) -> bool:
        return self in (Rule.CLASSES, Rule.VALUE, Rule.CROSSING, Rule.FOLLOW)


@dataclass(frozen=True)
class Criterion:
    """A row of the criteria table. `buffer` is in metres, and `outside` is the score where nothing is.

    A barrier has no `scores`. Nor has a `value` criterion whose values are scores already. `priced` is the
    same row with its prices for scores, and a row that `is_only_priced` has no part in the land cost.
    """

    name: str
    rule: Rule
    scores: Breakpoints | Classes | None = None
    outside: float | None = None
    group: str = ""
    field: str = ""
    buffer: float = 0.0
    weight: float | None = None
    where: str = ""
    priced: Criterion | None = None
    is_only_priced: bool = False
    min_angle: float = 0.0

    @property
    def is_weighted(self) -> bool:
        return self.rule.is_weighted and not self.is_only_priced

    @property
    def needs_links(self) -> bool:
        """Whether the grid's steps alone cannot keep it."""
        return self.rule is Rule.FOLLOW or self.min_angle > 0

    def error(self, cause: str) -> InputError:
        return InputError(self.about(cause))

    def about(self, message: str) -> str:
        """`message`, led by the criterion's name and its place in the table."""
        if not self.where:
            return tr("Criterion '{name}': {message}", name=self.name, message=message)
        return tr("{where} ('{name}'): {message}", where=self.where, name=self.name, message=message)


def stated_weights(criteria: Sequence[Criterion], progress: Progress) -> dict[str, float]:
    """The weighted criteria's own weights, scaled to sum to 1. They are equal if none is stated."""
    weighted = [criterion for criterion in criteria if criterion.is_weighted]
    stated = {criterion.name: criterion.weight for criterion in weighted if criterion.weight is not None}
    if not stated:
        if len(weighted) > 1:
            progress.warn(tr("There are no weights and no comparisons, so all criteria count equally."))
        return {criterion.name: 1 / len(weighted) for criterion in weighted}
    for criterion in weighted:
        if criterion.weight is None:
            raise criterion.error(
                tr("it has no weight, and others have. Enter one (0 leaves it out), or give comparisons.")
            )
    total = sum(stated.values())
    if total == 0:
        raise InputError(tr("The weights of {names} are all 0. Raise at least one.", names=listed(stated)))
    return {name: weight / total for name, weight in stated.items()}


def with_share(weights: Mapping[str, float], name: str, share: float) -> dict[str, float]:
    """`weights`, scaled down to make room for one more criterion. Alone, it has all the weight."""
    return {**{key: weight * (1 - share) for key, weight in weights.items()}, name: share if weights else 1.0}
