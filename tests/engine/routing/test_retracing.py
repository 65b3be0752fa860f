from dataclasses import replace

import numpy as np
import pytest

from qanat.engine.progress import Progress
from qanat.engine.routing.options import Layout, RouteOptions
from qanat.engine.routing.retracing import Retracer

OPTIONS = RouteOptions(neighbours=8, smoothing=None)


def least_cost(kit, ground, cells):
    flat = np.ravel_multi_index(np.array(cells).T, ground.grid.shape)
    costs = kit.distances(ground, 8, flat[:-1])
    return sum(costs[leg, end] for leg, end in enumerate(flat[1:]))


@pytest.mark.parametrize("seed", range(3))
def test_kept_legs_give_the_least_cost_as_points_move_and_areas_close(kit, seed):
    ground = kit.surface(kit.hills(seed, (30, 40)))
    retracer = Retracer(ground, OPTIONS)
    for cells in ([(2, 2), (25, 8), (15, 15), (15, 37)], [(2, 2), (27, 3), (15, 15), (15, 37)]):
        route = retracer.route(kit.terminals(ground, *cells), Layout.CHAIN, Progress())
        assert route.land_cost == pytest.approx(least_cost(kit, ground, cells), rel=1e-5)

    ring = ground.grid.points(np.array([(2, 22), (2, 28), (27, 28), (27, 22), (2, 22)]))
    closed = ground.cost.copy()
    closed[2:28, 22:29] = np.inf
    around = retracer.avoiding([ring]).route(kit.terminals(ground, *cells), Layout.CHAIN, Progress())
    assert around.land_cost == pytest.approx(least_cost(kit, replace(ground, cost=closed), cells), rel=1e-5)
    assert around.land_cost > route.land_cost
