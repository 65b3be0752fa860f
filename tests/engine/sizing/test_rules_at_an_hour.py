import pytest

from qanat.engine.epanet.project import NodeValue, Project
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, Loading
from qanat.engine.sizing.loadings import loaded_project, loadings_of

TOWN = """[JUNCTIONS]
A 10 20
B 12 15
C 0 5
[RESERVOIRS]
R 60
W 10
[TANKS]
T 45 4 0 9 {tank} 0
[PIPES]
1 R A 800 200 120
2 A B 600 150 120
3 T B 900 100 120
4 A B 600 150 120
5 B C 2000 50 120
[PUMPS]
P W B HEAD curve
[VALVES]
V A C 100 PRV 30
[CURVES]
curve 20 50
[TIMES]
Start ClockTime 3 AM
{more}
[OPTIONS]
Units LPS
Accuracy 0.00001
"""


def rule(premise, *actions):
    return f"[RULES]\nRULE r\nIF {premise}\nTHEN " + "\n".join(actions)


@pytest.mark.parametrize("hour", [2, 6, 9.5])
@pytest.mark.parametrize(
    "more",
    [
        rule("SYSTEM TIME >= 6", "PIPE 4 STATUS IS CLOSED"),
        rule("SYSTEM TIME = 4", "PUMP P SETTING IS 0.9", "AND VALVE V SETTING IS 40"),
        rule("SYSTEM CLOCKTIME > 8 AM", "VALVE V STATUS IS OPEN", "ELSE PUMP P STATUS IS CLOSED"),
        rule("TANK T LEVEL ABOVE 3.9", "VALVE V STATUS IS CLOSED"),
        rule("JUNCTION A PRESSURE ABOVE 10", "PUMP P STATUS IS CLOSED"),
        "[CONTROLS]\nLINK 4 CLOSED AT TIME 1\nLINK P CLOSED AT TIME 8\n"
        + rule("SYSTEM TIME = 5", "PIPE 4 STATUS IS OPEN"),
    ],
)
def test_a_loading_is_that_hour_of_a_run_whose_tank_keeps_its_level(networks, more, hour):
    with Project(TOWN.format(tank=1e5, more=f"Duration {hour}\n{more}").encode()) as project:
        *_, expected = (project.node_values(NodeValue.HEAD) for _ in project.periods([]))
    model = networks.model(TOWN.format(tank=2, more=more))
    with loaded_project(model, Loading("late", hour=hour)) as project:
        project.solve()
        assert project.node_values(NodeValue.HEAD) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(
    ("premise", "is_told"),
    [("TANK T LEVEL > 3", False), ("SYSTEM TIME > 3", False), ("LINK 1 FLOW > 3", True)],
)
def test_a_rule_that_depends_on_the_design_is_told(networks, premise, is_told):
    model = networks.model(TOWN.format(tank=2, more=rule(premise, "PIPE 4 STATUS IS CLOSED")))
    loadings_of(model, Brief((), loadings=(Loading("late", hour=4),)), progress := Progress())
    assert bool(progress.warnings) == is_told
