import itertools

import numpy as np
import pytest

from qanat.engine.epanet.project import NodeValue, Project
from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, Loading
from qanat.engine.sizing.export import sized_document
from qanat.engine.sizing.fire_repair import repaired
from qanat.engine.sizing.hydrants import Hydrants
from qanat.engine.sizing.problem import prepare
from qanat.engine.sizing.study import Method, size_network

SIZES = (100, 150, 200, 300)
FIRES = {"A": 0.02, "B": 0.06, "C": 0.045}
DEMANDS = {"A": 20, "B": 15, "C": 25}


def pressures(content, demands):
    """With these demands (L/s) written into the file."""
    rows = "".join(f"{name} {flow}\n" for name, flow in demands.items())
    with Project(content.replace(b"[OPTIONS]", f"[DEMANDS]\n{rows}[OPTIONS]".encode(), 1)) as project:
        project.solve()
        return dict(zip(demands, project.node_values(NodeValue.PRESSURE)))


def during(content, node, flow, demands=DEMANDS):
    return pressures(content, {**demands, node: demands[node] + 1000 * flow})


def passes(content, fires=FIRES, demands=DEMANDS):
    return all(min(during(content, *fire, demands).values()) >= 14 - 1e-4 for fire in fires.items())


def sized(networks, text=None, method=Method.ANNEALING, **brief):
    brief = Brief(networks.catalogue(*SIZES), **{"hydrants": FIRES, **brief})
    return size_network(networks.model(text or networks.ring()), brief, method=method, evaluations=3000)


def test_the_cheapest_design_is_that_of_brute_force(networks):
    costs = []
    for sizes in itertools.product(SIZES, repeat=4):
        content = networks.ring().replace(" 100 120", " {} 120").format(*sizes).encode()
        if min(pressures(content, DEMANDS).values()) >= 20 and passes(content):
            costs.append(np.dot((800, 600, 500, 900), np.power(sizes, 1.5)) / 40)
    assert sized(networks).costs[0] == pytest.approx(min(costs))
    assert sized(networks, hydrants={}).costs[0] < min(costs)


@pytest.mark.parametrize("method", [Method.ANNEALING, Method.NSGA2])
def test_every_design_passes_every_hydrant(networks, method):
    study = sized(networks, method=method)
    assert len(study.costs) > 3 and all(passes(study.inp(at + 1)) for at in range(len(study.costs)))


def test_the_available_flow_brings_a_pressure_to_its_limit(networks):
    study = sized(networks, loadings=(Loading("peak", 1.2, extra={"B": 0.004}),), fire_loading="peak")
    demands = {"A": 24, "B": 22, "C": 30}
    for node, found in study.hydrant_flows(1).items():
        at, beyond = (during(study.inp(1), node, found.available + more, demands) for more in (0, 0.0002))
        assert min(at.values()) >= 14 > beyond[found.limited_by]
        assert (found.static_pressure, found.residual_pressure) == pytest.approx(
            [during(study.inp(1), node, flow, demands)[node] for flow in (0, FIRES[node])], abs=1e-3
        )


def test_a_fire_asks_no_more_of_a_node_than_usual_and_nothing_of_the_velocity(networks):
    text = networks.ring("[JUNCTIONS]\nHill 45 0\n[PIPES]\n5 A Hill 10 100 120")
    usual = sized(networks)
    assert sized(networks, text, node_limits={"Hill": (-100, None)}).costs[0] == pytest.approx(
        usual.costs[0] + 250
    )
    slow = sized(networks, max_velocity=1.0)
    assert max(each.velocity for each in slow.hydrant_flows(1).values()) > 1.0


def test_more_critical_hydrants_than_the_search_holds_are_all_served(networks):
    """A spur serves only its own hydrant, and needs 150 mm for it."""
    spurs = range(70)
    text = "".join(
        [
            "[RESERVOIRS]\nR 40\n[JUNCTIONS]\n",
            *(f"J{at} 0 1\n" for at in spurs),
            "[PIPES]\n",
            *(f"P{at} R J{at} {400 + at} 100 120\n" for at in spurs),
            "[OPTIONS]\nUnits LPS\n",
        ]
    )
    brief = Brief(networks.catalogue(100, 150), hydrants={f"J{at}": 0.025 for at in spurs})
    assert set(size_network(networks.model(text), brief, evaluations=300).diameters(1).values()) == {0.15}


def test_a_repair_builds_the_duplicates_that_a_fire_needs(networks):
    model = networks.model(networks.ring().replace(" 100 120", " 200 120"))
    brief = Brief(networks.catalogue(*SIZES), duplicate_all=True, hydrants={"A": 0.001, "B": 0.06})
    problem = prepare(model, brief, Progress())
    design, served = repaired(Hydrants(problem), np.zeros_like(problem.largest), Progress())
    assert served == [1] and not passes(model.document.content, brief.hydrants)
    assert passes(sized_document(problem.roles, problem.pipes(design)).content, brief.hydrants)
    assert problem.costs(design) < problem.costs(problem.largest) / 3


@pytest.mark.parametrize(
    ("brief", "cause"),
    [
        ({"hydrants": {"A": 0.01, "B": 2.0}}, r"(?s)'fire at B'.*fails at the hydrants 'B'\."),
        ({"hydrants": {"R": 0.01}}, "'R' are not junctions"),
        ({"hydrants": {"A": 0}}, "'A' need a fire flow"),
        ({"fire_loading": "peak"}, "loading 'peak'"),
    ],
)
def test_what_cannot_be_done_is_named(networks, brief, cause):
    with pytest.raises(InputError, match=cause):
        sized(networks, **brief)
