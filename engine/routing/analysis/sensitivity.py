"""How the best route answers to other weights."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from ...terminals import Terminal
from ...weighting.perturbing import Weights, scaled
from ..alternatives.overlap import RouteBuffer, separation_of
from ..options import RouteOptions
from ..planning import distinct_routes
from ..route import Route
from ..search.snapping import placed
from ..surface import CostSurface


@dataclass(frozen=True, eq=False)
class Trial:
    """The best route under `weights`, against the route of the given weights.

    `shift` is the mean distance (m) between the two, and `moved` the fraction of this one that lies outside
    the other's corridor. `regret` is the fraction by which the given route is dearer under these weights.
    """

    weights: Weights
    route: Route
    shift: float
    moved: float
    regret: float


@dataclass(frozen=True, eq=False)
class Influence:
    """The trials with one criterion's weight lowered and raised."""

    criterion: str
    weight: float
    lowered: Trial
    raised: Trial

    @property
    def shift(self) -> float:
        return max(self.lowered.shift, self.raised.shift)

    @property
    def regret(self) -> float:
        return max(self.lowered.regret, self.raised.regret)


@dataclass(frozen=True, eq=False)
class Sensitivity:
    """`use` is the fraction of `trials` that pass within `separation` metres of each cell."""

    given: Route
    trials: list[Trial]
    influences: list[Influence]
    use: np.ndarray
    separation: float


def route_sensitivity(
    surface: CostSurface,
    scores: Mapping[str, np.ndarray],
    weights: Weights,
    samples: Sequence[Weights],
    spread: float,
    terminals: Sequence[Terminal],
    options: RouteOptions,
    progress: Progress,
) -> Sensitivity:
    """`surface` holds the `scores` at `weights`. The influences come strongest first.

    Routes keep to the grid's steps, so that each is the optimum for its weights and no regret is negative.
    """
    options = replace(options, count=1, smoothing=None)
    terminals = placed(surface, terminals, options.snap_distance, progress)
    separation = separation_of(terminals, options.separation, surface.grid)
    given = distinct_routes(surface, terminals, options, progress.part(0, 0.02))[0]
    around = RouteBuffer([leg.points for leg in given.legs], separation)

    def trial(other: Weights) -> tuple[Trial, RouteBuffer]:
        cost = surface.cost.copy()
        for name, score in scores.items():
            cost += np.float32(other[name] - weights[name]) * score
        changed = replace(surface, cost=np.maximum(cost, 0, out=cost))
        route = distinct_routes(changed, terminals, options, progress.quiet())[0]
        corridor = RouteBuffer([leg.points for leg in route.legs], separation)
        stay = sum(changed.price(leg.points) for leg in given.legs)
        regret = max(stay / route.land_cost - 1, 0) if route.land_cost else 0.0
        return Trial(
            other, route, corridor.distance_from(around), 1 - corridor.share_within(around), regret
        ), corridor

    split = 0.02 + 0.98 * len(samples) / (len(samples) + 2 * len(weights))
    trials, use = [], np.zeros(surface.cost.size, np.float32)
    for sample, _ in progress.part(0.02, split).each(samples):
        found, corridor = trial(sample)
        trials.append(found)
        use += corridor.mask(surface.grid)
    influences = []
    for name, _ in progress.part(split, 1).each(list(weights)):
        lowered, raised = (trial(scaled(weights, {name: (1 + spread) ** way}))[0] for way in (-1, 1))
        influences.append(Influence(name, weights[name], lowered, raised))
    influences.sort(key=lambda each: (-each.shift, -each.regret))
    return Sensitivity(given, trials, influences, use.reshape(surface.grid.shape) / len(trials), separation)
