import importlib.util
import itertools
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.benchmarks.plain_epanet import contaminated, every_layout, tied
from qanat.engine.epanet.document import read_document
from qanat.engine.epanet.model import read_model
from qanat.engine.errors import CancelledError, InputError
from qanat.engine.progress import Progress
from qanat.engine.sensors.bounds import tail_bound
from qanat.engine.sensors.covering import least_worst
from qanat.engine.sensors.impacts import MEAN, TAIL, WORST, Harm, goal_of
from qanat.engine.sensors.placement import Method, place, value_of
from qanat.engine.sensors.study import Request, place_sensors
from qanat.engine.sensors.threat import Threat, scenarios_of

ROOT = Path(__file__).resolve().parents[3]
SHIPPED = Path(importlib.util.find_spec("wntr").submodule_search_locations[0], "library", "networks")


def shipped(name):
    return read_model(read_document((SHIPPED / f"{name}.inp").read_bytes(), name, Progress()))


@pytest.mark.parametrize(
    ("name", "threat"),
    [("Net3", Threat()), ("Net2", Threat(43_200, 600, 10, 2, 3600, (0, 21_600))), ("ky4", Threat(21_600))],
)
def test_plumes_traced_and_combined_are_epanets(name, threat):
    model = shipped(name)
    entries = model.node_names[: model.is_junction.sum()][:: model.is_junction.sum() // 4][:4]
    study = place_sensors(model, threat, Request(1, 2, entries, objectives=["AN"]), progress=Progress())
    for events in study.events.values():
        for index, (start, *nodes) in enumerate(events.scenarios.tolist()):
            expected, volumes = contaminated(model, threat, nodes, threat.starts[start])
            touched, arrivals, consumed = events.plumes.of(index)
            found = np.full(len(model.node_ids), threat.steps + 1)
            found[touched] = np.minimum(arrivals, threat.steps + 1)
            assert found[: len(expected)].tolist() == expected.tolist()
            assert consumed == pytest.approx(volumes, rel=2e-3)
    if name == "ky4":
        assert study.traced < sum(len(events.scenarios) for events in study.events.values())


def test_ties_and_the_weighted_choice_equal_brute_force_over_epanet():
    model, threat = shipped("Net1"), Threat(delay=1800)
    study = place_sensors(model, threat, Request(3), progress=Progress())
    runs = {
        n: [contaminated(model, threat, nodes) for nodes in itertools.combinations(range(9), n)]
        for n in (1, 2)
    }
    wholes = {"N": 9, "V": contaminated(model, threat, range(9))[1][-1]}
    for size in (1, 2, 3):
        weighted, optima = 0, []
        for entries, beta in ((1, 2), (2, 1)):
            layouts, values = every_layout(runs[entries], size, delay=6)
            for name, column in values.items():
                found = study.placements[name, entries, size]
                assert (found.layouts.tolist(), found.value) == (
                    tied(layouts, column),
                    pytest.approx(column.min(), rel=1e-5),
                )
            for name, alpha in {"MN": 2, "MV": 4, "AN": 1, "AV": 3}.items():
                weighted = weighted + alpha * beta * 100 * values[name] / wholes[name[1]]
                optima += tied(layouts, values[name])
        assert study.placements["FO", 2, size].layouts.tolist() == tied(layouts, weighted)
        among = [layout in optima for layout in layouts.tolist()]
        assert study.placements["FO_TIED", 2, size].value == pytest.approx(weighted[among].min(), rel=1e-5)


@given(st.integers(0, 10**6), st.sets(st.sampled_from([MEAN, WORST, TAIL]), min_size=1), st.integers(1, 4))
def test_every_method_brackets_the_optimum(seed, kinds, size):
    random = np.random.default_rng(seed)
    table = np.where(random.random((14, 9)) < 0.4, random.integers(0, 9, (14, 9)), 9).astype(float)
    orders = [np.argsort(row, kind="stable")[: (row < 9).sum()] for row in table]
    values = np.concatenate([row[order] for row, order in zip(table, orders)])
    harm = Harm(
        np.cumsum([0, *map(len, orders)]), np.concatenate(orders).astype(np.int32), values, np.full(14, 9.0)
    )
    layouts = np.array(list(itertools.combinations(range(9), size)))
    harms = -np.sort(-table[:, layouts].min(axis=2), axis=0)
    terms = {MEAN: harms.mean(axis=0), WORST: harms[0], TAIL: (harms[:3].sum(axis=0) + harms[3] / 2) / 3.5}
    expected, goal = sum(terms[kind] for kind in kinds), goal_of([(harm, kind, 1) for kind in kinds], 9, 0.25)
    found = {
        method: place(goal, size, np.empty(0, int), 200, 20, Progress(), method=method) for method in Method
    }
    assert found[Method.ENUMERATION].layouts.tolist() == tied(layouts, expected)
    assert (found[Method.PROGRAM].value, found[Method.PROGRAM].gap) == (pytest.approx(expected.min()), 0)
    assert found[Method.SEARCH].bound - 1e-7 <= expected.min() <= found[Method.SEARCH].value + 1e-7
    capped = place(goal, size, np.empty(0, int), 2, 0, Progress())
    assert capped.has_all_ties == (len(tied(layouts, expected)) <= 2) and capped.value == pytest.approx(
        expected.min()
    )


@settings(max_examples=10)
@given(st.integers(0, 10**6), st.integers(1, 2), st.integers(1, 3))
def test_covers_find_the_least_sum_of_worst_cases_and_the_tail_is_bounded_closely(seed, count, size):
    random = np.random.default_rng(seed)
    tables = np.where(random.random((count, 20, 9)) < 0.7, random.random((count, 20, 9)), 1.0)
    harms = []
    for table in tables:
        orders = [np.argsort(row)[: (row < 1).sum()] for row in table]
        values = np.concatenate([row[order] for row, order in zip(table, orders)])
        bounds = np.cumsum([0, *map(len, orders)])
        harms.append(Harm(bounds, np.concatenate(orders).astype(np.int32), values, np.ones(20)))
    left = tables[:, :, np.array(list(itertools.combinations(range(9), size)))].min(axis=3)
    weights = random.uniform(0.5, 3, count)
    least = (weights @ left.max(axis=1)).min()
    goal = goal_of([(harm, WORST, weight) for harm, weight in zip(harms, weights)], 9, 0.25)
    layouts, bound = least_worst(goal, np.arange(size), np.zeros(count), 30, Progress())
    assert (value_of(goal, layouts[-1]), bound) == pytest.approx((least, least))
    goal, least = goal_of([(harms[0], TAIL, 1)], 9, 0.25), np.sort(left[0], axis=0)[-5:].mean(axis=0).min()
    bound, _ = tail_bound(goal, layouts[-1], value_of(goal, layouts[-1]), 30, Progress())
    assert 0.5 * least < bound <= least + 1e-9


def test_sensors_that_add_nothing_and_nodes_that_cannot_count_are_named():
    progress = Progress()
    place_sensors(shipped("Net1"), Threat(), Request(3, 1, ["10", "9"], objectives=["AT"]), progress=progress)
    assert "left out: '9'" in progress.warnings[0] and "More sensors than 1 bring no" in progress.warnings[1]


def test_a_network_that_is_not_yet_sized_is_refused():
    text = b"[JUNCTIONS]\nA 0 1\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R A 100 0.0001 120\n"
    with pytest.raises(InputError, match=r"'1'\. Size the network first"):
        place_sensors(
            read_model(read_document(text, "n", Progress())), Threat(), Request(), progress=Progress()
        )


def test_installed_sensors_and_lists_of_nodes_are_kept_to():
    model = shipped("Net1")
    request = Request(1, 1, ["10", "11", "21"], ["12", "22", "31", "9"], ["22"], ["AN"])
    study = place_sensors(model, Threat(), request, progress=Progress())
    layouts, values = every_layout([contaminated(model, Threat(), [node]) for node in (0, 1, 4)], 2)
    allowed = [layout in ([2, 5], [5, 7]) for layout in layouts.tolist()]
    assert study.placements["AN", 1, 1].value == pytest.approx(values["AN"][allowed].min())
    with pytest.raises(InputError, match="'77' are not nodes"):
        place_sensors(model, Threat(), Request(installed=["77"]), progress=Progress())


def test_a_sample_of_scenarios_has_no_repeats_and_follows_its_seed():
    first, total = scenarios_of(range(500), 3, 2, 300, 1)
    assert (
        total == 2 * 500 * 499 * 498 // 6
        and len(np.unique(first, axis=0)) == 300
        and (np.diff(first[:, 1:]) > 0).all()
    )
    assert np.array_equal(first, scenarios_of(range(500), 3, 2, 300, 1)[0])


def test_a_cancelled_run_resumes_and_a_new_budget_simulates_nothing(tmp_path):
    model, request = shipped("Net3"), Request(2, 2, objectives=["AV"], max_scenarios=1500)
    with pytest.raises(CancelledError):
        place_sensors(
            model,
            Threat(),
            request,
            store=tmp_path,
            progress=Progress(is_cancelled=lambda: len(list(tmp_path.iterdir())) > 5),
        )
    min(tmp_path.iterdir()).write_bytes(b"damaged")
    fresh, resumed = (
        place_sensors(model, Threat(), request, store=store, progress=Progress())
        for store in (None, tmp_path)
    )
    assert 0 < resumed.traced < fresh.traced
    assert resumed.placements["AV", 2, 2].value == fresh.placements["AV", 2, 2].value
    larger = Request(3, 2, objectives=["MN"], max_scenarios=1500)
    assert place_sensors(model, Threat(delay=600), larger, store=tmp_path, progress=Progress()).traced == 0
    assert (
        place_sensors(model, Threat(threshold=1), Request(1, 1), store=tmp_path, progress=Progress()).traced
        == 92
    )


@pytest.mark.release
def test_a_cluster_with_only_the_engine_gives_the_same_though_a_worker_is_killed(tmp_path):
    from distributed import Client, LocalCluster

    source = tmp_path / "source"
    source.mkdir()
    subprocess.run(
        ["cp", "-r", *(ROOT / name for name in ("engine", "pyproject.toml", "README.md")), source], check=True
    )
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", tmp_path / "site", source],
        check=True,
    )
    folders = {path.parent.name for path in (tmp_path / "site" / "qanat").rglob("__init__.py")}
    assert folders == {path.parent.name for path in (ROOT / "engine").rglob("__init__.py")}
    paths = [
        str(tmp_path / "site"),
        *(path for path in sys.path if "site-packages" in path or "numpy" in path),
    ]
    model, request = shipped("Net3"), Request(2, 2, objectives=["AV"])
    with LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None) as cluster:
        command = [
            sys.executable,
            "-m",
            "distributed.cli.dask_worker",
            cluster.scheduler_address,
            "--no-nanny",
            "--no-dashboard",
        ]
        options = ["--nthreads", "1", "--host", "127.0.0.1"]
        workers = [
            subprocess.Popen(
                [*command, *options], cwd=tmp_path, env={**os.environ, "PYTHONPATH": os.pathsep.join(paths)}
            )
            for _ in range(2)
        ]

        def kill_midway(fraction):
            if 0.32 < fraction < 0.45:
                workers[0].send_signal(signal.SIGKILL)

        try:
            with Client(cluster) as client:
                client.wait_for_workers(2, timeout=60)
            remote = place_sensors(
                model, Threat(), request, scheduler=cluster.scheduler_address, progress=Progress(kill_midway)
            )
            assert workers[0].wait(5) == -signal.SIGKILL
        finally:
            for worker in workers:
                worker.kill()
    local = place_sensors(model, Threat(), request, progress=Progress())
    assert all(map(np.array_equal, remote.events[2].plumes, local.events[2].plumes))
