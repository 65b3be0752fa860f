"""The compiled solver against EPANET, on random designs of a grid with one feature after another."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.engine.progress import Progress
from qanat.engine.sizing import problem as problem_module
from qanat.engine.sizing.brief import Brief, FixedPipe, Loading, WholeRun
from qanat.engine.sizing.evaluation_kernel import evaluate
from qanat.engine.sizing.problem import prepare
from qanat.engine.sizing.tables import ENERGY_COST, LEAST_PRESSURE, VIOLATION

CURVES = (
    "[CURVES]\none 20 45\nthree 0 60\nthree 20 50\nthree 40 20\nmany 0 62\nmany 10 58\nmany 25 45\nmany 50 5"
)
WELL = f"{CURVES}\n[RESERVOIRS]\nW 30\n[PUMPS]\nX W J22 "
BESIDE = "[JUNCTIONS]\nV 2 1\n[RESERVOIRS]\nH 90\n[PIPES]\nQ H V 300 150 {roughness}\n[VALVES]\nX V J22 150 "
DAY = "[TIMES]\nDuration 24\nStart Clocktime 3 AM\n[PATTERNS]\n1 0.4 0.7 1.5 1.8 1 0.5 0.9\n"
TANK = "[TANKS]\nT 64 3 1 6 {} 0 {}\n[PIPES]\nTP T J02 200 150 {{roughness}}\n"
RUN = f"{DAY}{TANK.format(9, '')}{WELL}HEAD three\n"
STEADY = {
    "one-point pump": WELL + "HEAD one",
    "three-point pump, slowed": WELL + "HEAD three SPEED 0.9",
    "pump too weak": WELL + "HEAD one SPEED 0.5",
    "many-point pump": WELL + "HEAD many SPEED 1.1",
    "constant power": WELL + "POWER 6",
    "PRV": BESIDE + "PRV 66 2",
    "PRV fixed open": BESIDE + "PRV 30 2\n[STATUS]\nX OPEN",
    "two PRVs": BESIDE + "PRV 68 0\nY V J11 100 PRV 67 0",
    "PSV": BESIDE + "PSV 86 1",
    "PBV": BESIDE + "PBV 15 1",
    "FCV": BESIDE + "FCV 12 0",
    "TCV": BESIDE + "TCV 300 0",
    "GPV": BESIDE + "GPV loss 0\n[CURVES]\nloss 0 0\nloss 10 8\nloss 50 70",
    "check valves": "[PIPES]\nX J00 J22 900 150 {roughness} 0 CV\nY J21 J00 900 150 {roughness} 0 CV",
    "emitters": "[EMITTERS]\nJ11 0.8\nJ22 0.3\n[OPTIONS]\nEmitter Exponent 0.7",
    "full tank": "[TANKS]\nT 50 6 1 6 9 0\n[PIPES]\nTP T J02 200 150 {roughness}",
    "empty tank": "[TANKS]\nT 75 1 1 6 9 0\n[PIPES]\nTP J02 T 200 150 {roughness}",
    "pressure control": WELL + "HEAD one\n[STATUS]\nX CLOSED\n[CONTROLS]\nLINK X OPEN IF NODE J22 BELOW 62",
}
RUNS = {
    "tank fills": DAY + TANK.format(4, ""),
    "volume curve": DAY + TANK.format(1, "v") + "[CURVES]\nv 0 0\nv 3 400\nv 7 2000",
    "speed and head patterns": f"{DAY}{WELL}HEAD three PATTERN s\n[RESERVOIRS]\nH 70 h\n"
    "[PIPES]\nQ H J20 900 100 {roughness}\n[PATTERNS]\ns 1 0 0.9 1.1\nh 1 0.95 1.02",
    "level controls": RUN + "[CONTROLS]\nLINK X CLOSED IF NODE T ABOVE 5\nLINK X OPEN IF NODE T BELOW 3.5",
    "timed controls": RUN + "[CONTROLS]\nLINK X 0.9 AT TIME 2.5\nLINK P3 CLOSED AT CLOCKTIME 11:20 PM",
    "valve controls": f"{DAY}{BESIDE}PRV 66 0\n[CONTROLS]\nLINK X CLOSED AT TIME 3\nLINK X 70 AT TIME 24",
    "rules": RUN
    + "[RULES]\nRULE 1\nIF TANK T LEVEL ABOVE 4.5\nOR SYSTEM DEMAND < 20\nTHEN PUMP X STATUS IS CLOSED\n"
    "RULE 2\nIF SYSTEM CLOCKTIME >= 9 PM\nAND PUMP X STATUS IS CLOSED\n"
    "THEN PUMP X SETTING IS 0.95\nPRIORITY 2\n"
    "RULE 3\nIF SYSTEM TIME > 5.2\nAND JUNCTION J11 PRESSURE > 10\nTHEN PIPE P3 STATUS IS CLOSED\n"
    "ELSE PIPE P3 STATUS IS OPEN",
}
ROUGHNESS = {"H-W": 120, "D-W": 0.1, "C-M": 0.011}


def grid(networks, more, law="H-W", **brief):
    cells = [(row, column) for row in range(3) for column in range(3)]
    links = [("R", "J00")]
    links += [
        (f"J{r}{c}", f"J{r + dr}{c + 1 - dr}")
        for r, c in cells
        for dr in (0, 1)
        if max(r + dr, c + 1 - dr) < 3
    ]
    lines = [
        *(
            "[JUNCTIONS]",
            *(f"J{r}{c} {r + c} {2 + r * c}" for r, c in cells),
            "[RESERVOIRS]",
            "R 72",
            "[PIPES]",
        ),
        *(f"P{n} {a} {b} {200 + 40 * n} 150 {{roughness}} {n % 2}" for n, (a, b) in enumerate(links)),
        *(more, "[OPTIONS]", "Units LPS", f"Headloss {law}", "Accuracy 0.00001", "Trials 200"),
    ]
    model = networks.model("\n".join(lines).format(roughness=ROUGHNESS[law]))
    catalogue = networks.catalogue(125, 150, 200, 300, roughness=ROUGHNESS[law])
    fixed = {"P1": FixedPipe(may_duplicate=True)}
    return prepare(model, Brief(catalogue, min_pressure=-500, fixed_pipes=fixed, **brief), Progress())


def designs_of(problem, seed, count):
    return np.random.default_rng(seed).integers(problem.tables.counts, size=(count, len(problem.largest)))


def compare(problem, seed):
    """One design after another, so that all but the first start from old flows."""
    assert not problem.beyond
    with problem.work() as own, problem.work(in_epanet=True) as epanet:
        for design in designs_of(problem, seed, 4).astype(np.int16):
            for work in own, epanet:
                evaluate(problem.tables, problem.loops, work, design, True)
            assert own.heads == pytest.approx(epanet.heads, abs=0.01)
            assert own.flows == pytest.approx(epanet.flows, abs=2e-4)
            assert own.found[[VIOLATION, LEAST_PRESSURE]] == pytest.approx(
                epanet.found[[VIOLATION, LEAST_PRESSURE]], abs=0.01
            )
            assert own.found[ENERGY_COST] == pytest.approx(epanet.found[ENERGY_COST], rel=2e-3)
        assert own.state.clock["handed"] == 0


@pytest.mark.parametrize("feature", STEADY)
@settings(max_examples=4)
@given(seed=st.integers(0, 10_000), law=st.sampled_from(list(ROUGHNESS)))
def test_steady_states_agree_with_epanet(networks, feature, seed, law):
    loadings = Loading("night", 0.2), Loading("fire", extra={"J21": 0.04})
    compare(grid(networks, STEADY[feature], law, loadings=loadings), seed)


@pytest.mark.parametrize("feature", RUNS)
@settings(max_examples=4)
@given(seed=st.integers(0, 10_000), law=st.sampled_from(list(ROUGHNESS)))
def test_whole_runs_agree_with_epanet(networks, feature, seed, law):
    problem = grid(networks, RUNS[feature], law, whole_run=WholeRun.ALWAYS)
    assert problem.tables.duration
    compare(problem, seed)


def test_a_design_that_does_not_settle_goes_to_epanet(networks):
    problem = grid(networks, "[JUNCTIONS]\nend 0 0\n[PUMPS]\nX J22 end POWER 5")
    with problem.work() as own, problem.work(in_epanet=True) as epanet:
        for work in own, epanet:
            evaluate(problem.tables, problem.loops, work, problem.largest, True)
        assert own.state.clock["handed"] == 1
        assert own.found.tolist() == epanet.found.tolist() and own.found[VIOLATION] == 0


def test_what_the_solver_lacks_is_left_to_epanet(networks):
    problem = grid(networks, "[CONTROLS]\nLINK P3 CLOSED IF NODE R ABOVE 1")
    assert problem.beyond == ("unusual controls or rules",)
    designs = designs_of(problem, 0, 3)
    assert (problem.evaluate(designs, Progress()) == problem.evaluate(designs, Progress(), True)).all()


def test_findings_do_not_depend_on_the_threads(networks, monkeypatch):
    problem, found = grid(networks, RUNS["level controls"]), []
    for threads in 1, 3:
        monkeypatch.setattr(problem_module, "THREADS", threads)
        found.append(problem.evaluate(designs_of(problem, 0, 100), Progress()).tolist())
    assert found[0] == found[1]
