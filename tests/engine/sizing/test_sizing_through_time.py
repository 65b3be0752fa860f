import itertools

import numpy as np
import pytest

from qanat.engine.epanet.project import NodeValue, Project
from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, FixedPipe, Loading, WholeRun
from qanat.engine.sizing.limit_margins import cautions, margins_of
from qanat.engine.sizing.stored import stored_network
from qanat.engine.sizing.study import size_network

SIZES = (100, 150, 200, 300)
TOWN = """[JUNCTIONS]
A 10 20 day
B 12 15 day
[RESERVOIRS]
R 52
[TANKS]
T 40 4 0 9 14 0
[PIPES]
1 R A 2000 {} 120
2 A B 600 {} 120
3 T B 300 {} 120
[PATTERNS]
day 0.5 1.8 1.2 0.4
[TIMES]
Duration 24
Pattern Timestep 6
[OPTIONS]
Units LPS
"""


def sized(networks, text, progress=None, **brief):
    model, brief = networks.model(text), Brief(networks.catalogue(*SIZES), **brief)
    return size_network(model, brief, evaluations=2000, progress=progress or Progress())


def lasts_the_day(content):
    with Project(content) as project:
        pressures = np.array([project.node_values(NodeValue.PRESSURE) for _ in project.periods([])])
    return pressures[:, :2].min() >= 20 and pressures[-1, 3] >= 4 - 0.09


def test_the_cheapest_design_with_a_tank_lasts_the_day_and_refills_it(networks):
    costs = [
        np.dot((2000, 600, 300), np.power(sizes, 1.5)) / 40
        for sizes in itertools.product(SIZES, repeat=3)
        if lasts_the_day(TOWN.format(*sizes).encode())
    ]
    study = sized(networks, TOWN.format(300, 300, 300))
    assert study.costs[0] == pytest.approx(min(costs))
    designs = stored_network(study)
    assert all(lasts_the_day(designs.sized(n + 1).document.content) for n in range(len(study.costs)))
    assert not cautions(study.problem, study.design(1), Progress())


def test_a_design_for_one_moment_is_cheaper_and_is_said_to_fail_later(networks):
    study = sized(networks, TOWN.format(300, 300, 300), whole_run=WholeRun.NEVER)
    assert study.costs[0] == pytest.approx(2900 * 100**1.5 / 40)
    assert (
        "fails later in the file's run: at hour 6" in cautions(study.problem, study.design(1), Progress())[-1]
    )


def test_a_run_that_no_design_lasts_names_the_hour(networks):
    with pytest.raises(InputError, match=r"through the run': at hour [1-9].*the pressure at 'B'"):
        sized(networks, TOWN.format(300, 300, 300).replace("1.8", "9"), min_pressure=28)


@pytest.mark.parametrize(
    ("controls", "hour", "is_shut"),
    [
        ("LINK 4 CLOSED AT TIME 17", 18, True),
        ("LINK 4 CLOSED AT TIME 17", 16, False),
        ("LINK 4 OPEN AT TIME 9\nLINK 4 CLOSED AT TIME 3", 10, False),
        ("LINK 4 CLOSED AT CLOCKTIME 1 AM\n[TIMES]\nStart ClockTime 10 PM", 4, True),
        ("LINK 4 CLOSED AT CLOCKTIME 1 AM\n[TIMES]\nStart ClockTime 10 PM", 2, False),
    ],
)
def test_a_loading_obeys_the_timed_controls_up_to_its_hour(networks, controls, hour, is_shut):
    study = sized(networks, networks.ring(f"[CONTROLS]\n{controls}"), loadings=(Loading("late", hour=hour),))
    first, late = margins_of(study.problem, study.design(len(study.costs)))
    assert (late.low.value < first.low.value - 0.01) == is_shut


@pytest.mark.parametrize(
    "switch",
    [
        "[CONTROLS]\nLINK 5 OPEN AT TIME 3",
        "[RULES]\nRULE r\nIF SYSTEM TIME > 3\nAND LINK 1 FLOW > 1\nTHEN PIPE 5 STATUS IS OPEN",
    ],
)
def test_a_switched_pipe_is_sized_and_never_bypassed(networks, switch):
    text, progress = networks.ring(f"5 R B 10 300 120 0 Closed\n6 A C 90 100 120 0 CV\n{switch}"), Progress()
    assert sized(networks, text).problem.roles.role(4, True) == "sized"
    roles = sized(networks, text, progress, duplicate_all=True).problem.roles
    assert roles.added == {b"1_2", b"2_2", b"3_2", b"4_2"}
    assert "no duplicate: '5', '6'" in progress.warnings[0]


@pytest.mark.parametrize(("units", "required"), [("", 33), ("Pressure KPA\n", 33 * 9.80185)])
def test_pressure_driven_demands_are_met_in_full(networks, units, required):
    text = networks.ring(f"[OPTIONS]\nDemand Model PDA\n{units}Required Pressure {required}")
    study = sized(networks, text)
    with stored_network(study).sized(1).open() as project:
        project.solve()
        assert project.node_values(NodeValue.DEMAND)[:3] == pytest.approx([20, 15, 25], abs=0.01)
    assert study.costs[0] == sized(networks, networks.ring(), min_pressure=33).costs[0]


def test_a_pipe_that_is_bought_has_the_catalogues_roughness(networks):
    text = networks.ring().replace("800 100 120", "800 100 70")
    study = sized(networks, text, fixed_pipes={"1": FixedPipe(0.3, existing=False)})
    assert b"1 R A 800 300 120" in stored_network(study).sized(1).document.content


def test_a_loading_without_demand_gives_the_static_pressure(networks):
    study = sized(networks, networks.ring(), loadings=(Loading("night", multiplier=0),))
    assert margins_of(study.problem, study.design(1))[1].high.value == pytest.approx(42, abs=1e-3)


def test_a_network_that_already_serves_needs_no_duplicate_however_short_the_search(networks):
    model = networks.model(TOWN.format(300, 300, 300))
    study = size_network(
        model, Brief(networks.catalogue(*SIZES), duplicate_all=True), evaluations=3, progress=Progress()
    )
    assert study.costs[0] == 0


def test_a_catalogue_that_cannot_refill_the_tank_is_told(networks):
    progress = Progress()
    brief = Brief(networks.catalogue(100, 150), min_pressure=5)
    text = TOWN.format(300, 300, 300).replace("0 9 14", "0 9 25")
    size_network(networks.model(text), brief, evaluations=50, progress=progress)
    assert "do not refill the tanks 'T'" in progress.warnings[0]
