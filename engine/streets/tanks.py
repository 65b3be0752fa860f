"""The site and height of the tank of a source that was given no level.

Both weigh a tower, pipe and pumping against the consumers who would be left too high.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..deferred import spatial
from ..hydraulics.economics import HOURS_A_YEAR
from ..hydraulics.headloss import WATER_WEIGHT
from ..hydraulics.storage import stored_hours
from ..progress import Progress
from .feeding import Feeding
from .plan import TownPlan
from .service import AMPLE_SLOPE, TRANSIT_PRESSURE, Service
from .zones import RESERVE

_MOST_SITES, _MOST_CONSUMERS = 3000, 600
_DETOUR = 1.3  # the way along streets over the straight one
_TRUNK = 0.5  # what wider pipe to the middle of the town adds, in prices of the narrowest
_LEAST_HEIGHT = TRANSIT_PRESSURE + 1  # m of water above the ground


@dataclass(frozen=True)
class Tank:
    """At the plan's source of that position. Its water is `height` metres above the ground, at `level`.

    `volume` is in m³. Its water comes from `distance` metres away, by a `lift` (m) from the ground there.
    """

    source: int
    level: float
    height: float
    volume: float
    lift: float
    distance: float

    @property
    def tower(self) -> float:
        """How far (m) it stands above a tank on the ground."""
        return self.height - _LEAST_HEIGHT


def tank_sites(
    points: np.ndarray,
    heads: Sequence[float | None],
    candidates: np.ndarray,
    consumers: np.ndarray,
    demands: np.ndarray,
    heights: Callable[[np.ndarray], np.ndarray],
    service: Service,
    progress: Progress,
) -> np.ndarray:
    """The sources' `points`, with each that has no head moved to the best of the `candidates`.

    A tank is sited for the consumers to whom its source is the nearest, by straight distances.
    """
    sites = np.array(points, float)
    if None not in heads or not len(candidates) or not len(consumers):
        return sites
    grounds, floors = heights(candidates), heights(consumers)
    owners = spatial.cKDTree(sites).query(consumers)[1]
    # The highest of each run of candidates, so that thinning loses no hilltop.
    runs = np.array_split(np.flatnonzero(np.isfinite(grounds)), min(len(grounds), _MOST_SITES))
    kept = [run[grounds[run].argmax()] for run in runs if len(run)]
    for source in (position for position, head in enumerate(heads) if head is None and kept):
        progress.check()
        if len(own := np.flatnonzero((owners == source) & np.isfinite(floors))):
            places = np.vstack([sites[source], candidates[kept]])
            levels = np.append(heights(sites[source][None]), grounds[kept])
            costs = _site_costs(places, levels, consumers[own], floors[own], demands[own], service)
            sites[source] = places[np.nanargmin(costs)]
    return sites


def _site_costs(
    places: np.ndarray,
    grounds: np.ndarray,
    consumers: np.ndarray,
    floors: np.ndarray,
    demands: np.ndarray,
    service: Service,
) -> np.ndarray:
    """By place, at its best height. The first place is the source's own."""
    sample = np.argsort(floors)[np.linspace(0, len(floors) - 1, min(len(floors), _MOST_CONSUMERS), dtype=int)]
    ways = _DETOUR * spatial.distance.cdist(places, consumers[sample])
    needs = floors[sample] + service.min_pressure + RESERVE + AMPLE_SLOPE * ways
    middle = np.average(consumers, axis=0, weights=demands + 1e-12)
    pipe = (
        np.hypot(*(places - places[0]).T)
        + spatial.cKDTree(consumers).query(places)[0]
        + _TRUNK * np.hypot(*(places - middle).T)
    )
    flow, share = float(demands.sum()), len(floors) / len(sample)
    costs = [
        _tank_cost(height, grounds, flow, service)
        + share * service.basis.rate("house booster") * (needs > (grounds + height)[:, None]).sum(axis=1)
        + share
        * service.basis.rate("house reducer")
        * (floors[sample] + service.max_pressure < (grounds + height)[:, None]).sum(axis=1)
        for height in _heights(service, 3)
    ]
    return np.min(costs, axis=0) + _DETOUR * pipe * (service.pipes[0].price + service.basis.rate("trench"))


def proposed_tanks(
    plan: TownPlan, feeding: Feeding, service: Service, origins: np.ndarray | None = None
) -> list[Tank]:
    """One for each source without a head. `origins` has x, y and ground of where each gets its water."""
    tanks, losses, joined = [], feeding.summed(feeding.losses), plan.connections.nodes >= 0
    nodes = plan.connections.nodes[joined]
    # A crest on the way must be cleared too.
    crests = plan.elevations + TRANSIT_PRESSURE + losses
    for node in feeding.order:
        crests[node] = max(crests[node], crests[feeding.parent[node]])
    needs = plan.connections.elevations[joined] + service.min_pressure + RESERVE + losses[nodes]
    needs = np.maximum(needs, crests[nodes])
    for position, source in enumerate(plan.sources):
        if source.head is None:
            ground, own = plan.elevations[source.node], needs[feeding.source[nodes] == position]
            flow = feeding.flows[source.node] / service.peak_factor
            height = min(
                _heights(service, 1),
                key=lambda height: _tank_cost(height, ground, flow, service)
                + service.basis.rate("house booster") * (own > ground + height).sum(),
            )
            x, y, low = (*plan.points[source.node], ground) if origins is None else origins[position]
            distance = float(np.hypot(*(plan.points[source.node] - (x, y))))
            level = float(ground + height)
            tanks.append(Tank(position, level, height, _volume(flow, service), level - low, distance))
    return tanks


def tank_prices(volume: float, service: Service) -> tuple[float, float]:
    """Of a tank on the ground, and of raising it by a metre."""
    price = service.basis.tank_price + volume * service.basis.rate("storage")
    return price, price * service.basis.rate("tower") / 100


def _heights(service: Service, step: float) -> list[float]:
    return (_LEAST_HEIGHT + np.arange(0, service.basis.rate("tower height") + 1e-9, step)).tolist()


def _volume(flow: float, service: Service) -> float:
    return 3600 * flow * stored_hours(service.peak_factor, 24, service.basis)


def _tank_cost(height: float, ground: np.ndarray, flow: float, service: Service) -> np.ndarray:
    """What depends on site and height: the tower, and the present value of lifting `flow` from the datum."""
    basis = service.basis
    years = ((1 + basis.discount_rate) ** -np.arange(1.0, basis.years + 1)).sum()
    a_metre = WATER_WEIGHT * flow / 1000 / basis.pump_efficiency * HOURS_A_YEAR * basis.energy_price * years
    tower = tank_prices(_volume(flow, service), service)[1] * (height - _LEAST_HEIGHT)
    return tower + a_metre * (ground + height)
