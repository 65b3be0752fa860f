"""Any line laid over the features: its land cost, its charges, and the rules that it breaks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...messages import tr
from ...streets.segments import Hits, Segments, as_complex
from ..analysis.cell_pieces import values_under
from ..charges import Charge
from ..lines import chainage, densified
from ..surface import CostSurface
from .features import AreaPrices, CellPrices, Lines

_STEP = 2.0  # m
_ON_LINE, _ON_CROSSED = 1.0, 0.02  # m
_ALONG = 0.25  # the sine of the greatest angle at which a step still runs along a line
ANGLE_SLACK = 1e-3  # degrees


class Steps(NamedTuple):
    """A line in short steps between `points`, and the segment that each `follows`, or -1 across country."""

    points: np.ndarray
    lengths: np.ndarray
    follows: np.ndarray

    @property
    def middles(self) -> np.ndarray:
        return (self.points[1:] + self.points[:-1]) / 2


@dataclass(frozen=True, eq=False)
class Overlay:
    """`ground` is the cost surface without the `barriers` and the `crossed` lines, and has the ground's
    money.

    The `followed` lines lie where the pipe would, offset and all.
    """

    ground: CostSurface
    followed: Lines
    crossed: Lines
    barriers: Segments
    prices: Sequence[AreaPrices | CellPrices] = ()

    def steps(self, points: np.ndarray) -> Steps:
        points = densified(points, _STEP)
        places = as_complex(points)
        follows = np.full(len(points) - 1, -1)
        query, segment = _alongside(self.followed, places[:-1], places[1:], _ON_LINE)
        follows[query[::-1]] = segment[::-1]
        return Steps(points, np.abs(np.diff(places)), follows)

    def crossings(self, starts: np.ndarray, ends: np.ndarray) -> Hits:
        """A pipe that lies in one of a criterion's lines does not cross them."""
        hits = self.crossed.hits(starts, ends)
        met, own = np.unique(hits.query, return_inverse=True)
        query, segment = _alongside(self.crossed, starts[met], ends[met], _ON_CROSSED, _ON_CROSSED)
        criteria, count = self.crossed.criteria, len(self.crossed.lines)
        kept = ~np.isin(own * count + criteria[hits.segment], query * count + criteria[segment])
        return Hits(*(each[kept] for each in hits))

    def land_cost(self, points: np.ndarray) -> float:
        """Over the terrain, whatever limit the line breaks.

        Ground with no score costs the mean of the rest.
        """
        steps, places, free = self.steps(points), as_complex(points), self.ground.without_limits()
        positions = free.grid.positions(steps.points)
        costs = free.over_terrain(
            np.hstack([positions[:-1], positions[1:]]), self.scores_of(steps) * steps.lengths
        )
        known = np.isfinite(costs)
        ground = costs[known].sum() * steps.lengths.sum() / (steps.lengths[known].sum() or np.nan)
        return float(ground + self.crossed.scores[self.crossings(places[:-1], places[1:]).segment].sum())

    def scores_of(self, steps: Steps) -> np.ndarray:
        scores = values_under(self.ground.grid, self.ground.cost, steps.middles)
        scores[steps.follows >= 0] = self.followed.scores[steps.follows[steps.follows >= 0]]
        return scores

    def charges(self, points: np.ndarray) -> list[Charge]:
        """By chainage in plan. On a followed line, its price stands in for those of the ground."""
        steps, places, found = self.steps(points), as_complex(points), []
        along, is_followed = chainage(steps.points), steps.follows >= 0
        for ground in self.prices:
            prices, codes = ground.along(steps.points)
            for first, end in _runs(np.where(is_followed, -1, codes)):
                amount = float(prices[first:end] @ steps.lengths[first:end])
                span = float(along[first]), float(along[end]), float(along[end] - along[first])
                found.append(Charge(ground.criterion, ground.labels[codes[first]], *span, amount))
        lines = np.append(self.followed.line, -1)[steps.follows]
        for first, end in _runs(lines):
            line, span = (
                self.followed.lines[lines[first]],
                (float(along[first]), float(along[end]), float(along[end] - along[first])),
            )
            found.append(Charge(line.criterion, line.price_label, *span, line.price * span[2]))
        hits = self.crossings(places[:-1], places[1:])
        for at, segment in zip(
            np.interp(hits.query + hits.share, np.arange(len(points)), chainage(points)), hits.segment
        ):
            line = self.crossed.lines[self.crossed.line[segment]]
            found.append(
                Charge(line.criterion, line.price_label, at, at, line.share, line.share * line.price, True)
            )
        return [charge for charge in found if charge.amount]

    def violation(self, points: np.ndarray) -> str:
        """Where the line first enters a barrier, or else crosses at too small an angle; empty if nowhere."""
        places = as_complex(points)

        def place(hits: Hits, index: int) -> dict[str, float]:
            at = places[hits.query[index]] + hits.share[index] * np.diff(places)[hits.query[index]]
            return {"x": at.real, "y": at.imag}

        if len((hits := self.barriers.hits(places[:-1], places[1:])).query):
            return tr("It enters a barrier at x = {x:.0f}, y = {y:.0f}.", **place(hits, 0))
        hits = self.crossings(places[:-1], places[1:])
        for index in np.flatnonzero(hits.angle < self.crossed.min_angles[hits.segment] - ANGLE_SLACK):
            line = self.crossed.lines[self.crossed.line[hits.segment[index]]]
            return tr(
                "It crosses '{name}' at {angle:.0f}°, under the least of {least:g}°, at x = {x:.0f}, y = "
                "{y:.0f}.",
                name=line.criterion,
                angle=hits.angle[index],
                least=line.min_angle,
                **place(hits, int(index)),
            )
        return ""


def _alongside(
    lines: Lines, starts: np.ndarray, ends: np.ndarray, reach: float, sine: float = _ALONG
) -> tuple[np.ndarray, np.ndarray]:
    """The pairs of a step and a segment that it runs along, the nearest and then the cheapest first."""
    near = lines.near((starts + ends) / 2, reach)
    moves = (ends - starts)[near.query]
    is_along = np.abs((moves / lines.directions(near.segment)).imag) <= sine * np.abs(moves)
    query, segment, gap = near.query[is_along], near.segment[is_along], near.gap[is_along]
    order = np.lexsort((lines.scores[segment], gap.round(3), query))
    return query[order], segment[order]


def _runs(codes: np.ndarray) -> list[tuple[int, int]]:
    """Where each run of one code that is not negative starts and ends."""
    firsts = np.flatnonzero(np.diff(codes, prepend=-2)).tolist()
    return [(first, end) for first, end in zip(firsts, [*firsts[1:], len(codes)]) if codes[first] >= 0]
