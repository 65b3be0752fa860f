"""The route search beside scikit-image, GRASS r.cost and PYORPS, and the time that alternatives take."""

from __future__ import annotations

import math
import time

import numpy as np
import routing_peers
import surfaces
from measuring import Scorecard, fastest

from qanat.engine.progress import Progress
from qanat.engine.routing.options import RouteOptions
from qanat.engine.routing.planning import distinct_routes
from qanat.engine.routing.search.bidirectional import least_cost_path
from qanat.engine.routing.search.cost_distance import CostDistance
from qanat.engine.terminals import Terminal


def race(card: Scorecard, name: str, cost: np.ndarray, neighbours: int, target: float) -> None:
    # PYORPS takes only 16-bit whole numbers, so all get those wherever the costs fit.
    is_small = cost.max() < 65535
    cost = np.round(100 * cost if cost.max() < 655 else cost)
    surface, ends = surfaces.as_surface(cost)
    started, worked = time.perf_counter(), time.process_time()
    seconds, path = fastest(lambda: least_cost_path(surface, ends[0], ends[1], neighbours), 5)
    cores = (time.process_time() - worked) / (time.perf_counter() - started)
    peers = {"GRASS": routing_peers.grass(cost, neighbours)}
    if neighbours == 8:
        peers["scikit-image"] = routing_peers.scikit_image(cost)
    agrees = all(math.isclose(total, path.cost, rel_tol=1e-6) for _, total in peers.values())
    if is_small:
        peers["PYORPS"] = routing_peers.pyorps(cost, neighbours)
        agrees = agrees and peers["PYORPS"][1] >= path.cost * (1 - 1e-7)
    case = f"{name} {len(cost)}², {neighbours} neighbours"
    times = ", ".join(f"{peer} {taken:.2f} s" for peer, (taken, _) in peers.items())
    card.note(f"{case}: Qanat {seconds:.3f} s on {cores:.1f} cores, {times}")
    card.require(f"{case}: cost {path.cost:.1f} equals the peers', and PYORPS's path is no cheaper", agrees)
    card.at_least(
        f"{case}: times the fastest peer", min(taken for taken, _ in peers.values()) / seconds, target
    )


def alternatives(card: Scorecard, neighbours: int) -> None:
    surface, ends = surfaces.as_surface(surfaces.smooth(2000))
    terminals = [Terminal(name, *point) for name, point in zip("AB", ends)]
    whole, _ = fastest(lambda: CostDistance(surface, neighbours, busy_at=0).seed([0]).complete(Progress()))
    seconds, routes = fastest(lambda: distinct_routes(surface, terminals, RouteOptions(5, neighbours)))
    card.note(f"{neighbours} neighbours: whole raster {whole:.3f} s, {len(routes)} routes {seconds:.3f} s")
    card.require("five routes are found", len(routes) == 5)
    card.at_most("five smoothed routes, in searches of the whole raster", seconds / whole, 4)


if __name__ == "__main__":
    card = Scorecard("Route search")
    for side in (2000, 4000):
        for count in (8, 16):
            race(card, "smooth", surfaces.smooth(side), count, 20)
    for kind in (surfaces.noise, surfaces.maze, surfaces.channels, surfaces.wide_smooth, surfaces.wide_noise):
        race(card, kind.__name__, kind(2000), 8, 4)
    for count in (8, 16):
        alternatives(card, count)
    card.finish()
