import itertools

import numpy as np
import pytest

from qanat.engine.epanet.project import LinkValue, Project
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, WholeRun
from qanat.engine.sizing.export import sized_document
from qanat.engine.sizing.problem import prepare
from qanat.engine.sizing.study import Method, size_network
from qanat.engine.sizing.tables import ENERGY_COST, VIOLATION

SIZES = (100, 150, 200, 300)
PUMPED = """[JUNCTIONS]
S 0 0
A 10 20 day
B 12 15 day
[RESERVOIRS]
R 5
[PIPES]
1 S A 2000 200 120
2 A B 600 200 120
[PUMPS]
pump R S HEAD curve
[CURVES]
curve 45 60
efficiency 10 40
efficiency 40 80
efficiency 70 60
[PATTERNS]
day 0.5 1.3 1.2 0.4
[OPTIONS]
Units LPS
Accuracy 0.00001
[TIMES]
Pattern Timestep 6
"""
DAY, CURVE = "Duration 24\n", "[ENERGY]\nPump pump Efficiency efficiency\n"
TANK = "[TANKS]\nT 45 5 0 10 40 0\n[PIPES]\n3 T B 300 200 120\n"
KILOWATT = 0.12 * 8760 * (1 - 1.06**-30) / 0.06


def energy_costs(networks, text, designs, **brief):
    problem = prepare(networks.model(text), Brief(networks.catalogue(*SIZES), **brief), Progress())
    return problem, problem.evaluate(np.array(designs), Progress())[:, ENERGY_COST]


def mean_power_and_flow(content):
    """EPANET's own kW, and the pump's L/s."""
    with Project(content) as project:
        pump = project.link_ids().index("pump")
        rows = np.array(
            [
                (clock, *(project.link_values(each)[pump] for each in (LinkValue.POWER, LinkValue.FLOW)))
                for clock in project.periods([])
            ]
        )
    return rows[0, 1:] if len(rows) == 1 else np.average(rows[:-1, 1:], axis=0, weights=np.diff(rows[:, 0]))


@pytest.mark.parametrize(
    "more",
    [
        "",
        DAY,
        DAY + CURVE,
        CURVE + "[STATUS]\npump 0.9\n",
        "[ENERGY]\nGlobal Efficiency 60\n[OPTIONS]\nSpecific Gravity 1.1\n",
        DAY + CURVE + "[OPTIONS]\nUnits GPM\n",
    ],
)
def test_energy_is_epanets(networks, more):
    _, costs = energy_costs(networks, PUMPED + more, [[2, 2, 0]], whole_run=WholeRun.ALWAYS, min_pressure=0)
    assert costs[0] == pytest.approx(KILOWATT * mean_power_and_flow((PUMPED + more).encode())[0], rel=2e-3)


def test_without_pumps_or_a_price_energy_costs_nothing(networks):
    assert energy_costs(networks, networks.ring(), [[3] * 4])[1] == 0
    assert energy_costs(networks, PUMPED, [[2, 2, 0]], energy_price=0)[1] == 0


@pytest.mark.parametrize("run", ["", DAY])
def test_choking_the_pump_so_that_the_tank_drains_saves_nothing(networks, run):
    designs = [[size, 3, 0, 3] for size in range(4)]
    problem, costs = energy_costs(networks, PUMPED + run + TANK, designs, min_pressure=0)
    drawn = [
        mean_power_and_flow(sized_document(problem.roles, problem.pipes(design)).content)[0]
        for design in designs
    ]
    assert drawn[0] < drawn[-1]
    assert (np.diff(costs) < 0).all()


@pytest.mark.parametrize("method", [Method.ANNEALING, Method.NSGA2])
def test_design_1_has_the_least_cost_of_pipes_and_energy(networks, method):
    text = PUMPED + TANK
    problem, energy = energy_costs(
        networks, text, designs := [[a, b, 0, c] for a, b, c in itertools.product(range(4), repeat=3)]
    )
    holds = problem.evaluate(np.array(designs), Progress())[:, VIOLATION] == 0
    study = size_network(networks.model(text), problem.brief, method=method, evaluations=2000)
    assert study.lifecycle_costs[0] == pytest.approx(
        (problem.costs(np.array(designs)) + energy)[holds].min(), rel=1e-4
    )
    assert (np.diff(study.lifecycle_costs) > 0).all()
    assert study.costs == pytest.approx(problem.costs(study.designs))
