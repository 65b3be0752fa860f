import numpy as np
import pytest

from qanat.engine.progress import Progress
from qanat.engine.routing.options import RouteOptions
from qanat.engine.routing.planning import distinct_routes
from qanat.engine.routing.search.window import surface_around


@pytest.mark.parametrize(("wall", "most"), [(0, 0.06), (400, 1)])
def test_near_ends_read_little_unless_the_way_leads_far(kit, wall, most):
    cost = np.ones((2400, 2400), np.float32)
    cost[1200 - wall : 1200 + wall, 1200] = 1000
    ground, options = kit.surface(cost), RouteOptions(count=1, neighbours=8)
    terminals = kit.terminals(ground, (1200, 1190), (1200, 1210))
    window = surface_around(ground.grid, ground.window, terminals, options, Progress())
    assert window.cost.size <= most * cost.size
    found, whole = (distinct_routes(surface, terminals, options)[0].land_cost for surface in (window, ground))
    assert found == pytest.approx(whole)
    assert found < 9000
