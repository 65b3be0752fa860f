import itertools
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from qanat.engine.errors import CancelledError, InputError
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, FixedPipe, Loading, Objective
from qanat.engine.sizing.export import sized_document
from qanat.engine.sizing.problem import prepare
from qanat.engine.sizing.study import Method, size_network
from qanat.engine.sizing.tables import HEAD_LOSS, LEAST_PRESSURE, RESILIENCE

SIZES = (100, 150, 200, 300)
PUMP_AND_TANK = (
    "[TANKS]\nT 40 4 0 9 10 0\n[PIPES]\n5 T C 300 100 120\n[PUMPS]\npump R B HEAD c\n[CURVES]\nc 10 5"
)


def written(study, number):
    return sized_document(study.problem.roles, study.problem.pipes(study.design(number))).content


def study_of(networks, more="", evaluations=20_000, method=Method.ANNEALING, **brief):
    model = networks.model(networks.ring(more))
    return size_network(
        model,
        Brief(networks.catalogue(*SIZES), **brief),
        method=method,
        evaluations=evaluations,
        progress=Progress(),
    )


@pytest.mark.parametrize("more", ["", "[TANKS]\nT 40 4 0 9 10 0\n[PIPES]\n5 T C 300 100 120", PUMP_AND_TANK])
def test_the_front_equals_brute_force_over_epanet(networks, more):
    text, lengths, points = networks.ring(more), (800, 600, 500, 900, 300)[: 4 + bool(more)], []
    for sizes in itertools.product(SIZES, repeat=len(lengths)):
        pieces = text.split(" 100 120")
        content = "".join(f"{piece} {size} 120" for piece, size in zip(pieces, sizes)) + pieces[-1]
        pressure, resilience = networks.judged(content.encode(), 20)
        if pressure >= 20:
            points.append((sum(length * size**1.5 / 40 for length, size in zip(lengths, sizes)), resilience))
    expected = sorted(p for p in points if not any(q[0] <= p[0] + 1e-6 and q[1] > p[1] for q in points))
    study = study_of(networks, more, energy_price=0)
    assert np.column_stack([study.costs, study.found[:, RESILIENCE]]) == pytest.approx(
        np.array(expected), rel=1e-4
    )
    assert not study.problem.beyond


@given(st.integers(0, 10_000), st.sampled_from(["H-W", "D-W"]), st.sampled_from(["LPS", "GPM", "CMH"]))
def test_the_compiled_solver_agrees_with_epanet_on_random_grids(networks, seed, law, units):
    random, roughness = np.random.default_rng(seed), 120 if law == "H-W" else 0.1
    side = int(random.integers(2, 6))
    cells = list(np.ndindex(side, side))
    links = [
        (f"J{r}{c}", f"J{r + dr}{c + dc}")
        for r, c in cells
        for dr, dc in ((0, 1), (1, 0))
        if max(r + dr, c + dc) < side
    ]
    links += [("R1", "J00"), ("J11", "R2"), ("J01", "dead"), ("R1", "R2")]
    text = "\n".join(
        [
            *(
                "[JUNCTIONS]",
                "dead 3 0.5",
                *(f"J{r}{c} {random.uniform(0, 9)} {random.choice([0, 0.1, 4])}" for r, c in cells),
            ),
            *("[RESERVOIRS]", "R1 90", "R2 88", "[PIPES]"),
            *(
                f"P{n} {a} {b} {random.uniform(50, 900)} 12 {roughness} {random.choice([0, 5])}"
                for n, (a, b) in enumerate(links)
            ),
            *("[OPTIONS]", f"Units {units}", f"Headloss {law}", "Accuracy 0.00001", "Flowchange 0.001"),
        ]
    )
    loadings = (Loading("fire", 1.5, extra={"J10": 0.02}),)
    brief = Brief(
        networks.catalogue(80, 150, 400, roughness=roughness),
        min_pressure=1,
        loadings=loadings,
        fixed_pipes={"P0": FixedPipe(0.1, may_duplicate=True)},
    )
    problem = prepare(networks.model(text), brief, Progress())
    designs = random.integers(problem.tables.counts, size=(6, len(problem.largest)))
    assert not problem.beyond
    assert problem.evaluate(designs, Progress()) == pytest.approx(
        problem.evaluate(designs, Progress(), in_epanet=True), rel=2e-3, abs=2e-3
    )


def test_every_design_survives_the_fire_in_its_own_file(networks):
    fire = Loading("fire", multiplier=1.2, extra={"B": 0.06}, min_pressure=10)
    study = study_of(networks, loadings=(fire,), objective=Objective.HEAD_LOSS)
    assert study.costs[0] > study_of(networks).costs[0] and (np.diff(study.found[:, HEAD_LOSS]) < 0).all()
    for number in range(1, len(study.costs) + 1):
        burning = (
            written(study, number)
            .replace(b"10 20", b"10 24")
            .replace(b"12 15", b"12 78")
            .replace(b"8 25", b"8 30")
        )
        assert networks.judged(burning, 10)[0] >= 10


def test_duplicates_are_added_only_where_they_are_built(networks):
    study = study_of(networks, duplicate_all=True)
    for number in (1, len(study.costs)):
        lines = written(study, number).decode().splitlines()
        added = [line.split() for line in lines if re.match(r"\d_2 ", line)]
        assert [line for line in lines if not re.match(r"\d_2 ", line)] == networks.ring().splitlines()
        assert sum(float(row[3]) * float(row[4]) ** 1.5 / 40 for row in added) == pytest.approx(
            study.costs[number - 1]
        )
        assert networks.judged(written(study, number), 20)[0] == pytest.approx(
            study.found[number - 1, LEAST_PRESSURE], abs=1e-3
        )
        assert (len(added) == 4) == (number > 1)


def test_limits_by_node_and_on_velocity_hold(networks):
    study = study_of(networks, node_limits={"B": (30, 33)}, max_velocity=1.0)
    for number in range(1, len(study.costs) + 1):
        model = networks.model(written(study, number).decode())
        with model.open() as project:
            project.solve()
            assert 30 <= project.node_values(11)[1] <= 33 and project.link_values(9).max() <= 1


@pytest.mark.parametrize("method", Method)
def test_each_method_repeats_and_keeps_its_budget(networks, method):
    first, second = (study_of(networks, PUMP_AND_TANK, 1000, method) for _ in range(2))
    assert np.array_equal(first.designs, second.designs) and first.evaluations <= 1000


def test_no_feasible_design_names_the_node_and_the_gap(networks):
    with pytest.raises(InputError, match=r"pressure at 'B' is 35\.\d+ m, under the least of 39 m"):
        study_of(networks, min_pressure=39)


def test_the_time_limit_and_cancel_both_stop_a_long_search(networks):
    model, brief = networks.model(networks.ring()), Brief(networks.catalogue(*SIZES))
    progress = Progress()
    assert size_network(model, brief, evaluations=10**12, seconds=0.5, progress=progress).evaluations < 10**9
    assert "time limit" in progress.warnings[0]
    seen = []
    with pytest.raises(CancelledError):
        size_network(
            model,
            brief,
            evaluations=10**12,
            progress=Progress(seen.append, is_cancelled=lambda: len(seen) > 9),
        )
