import itertools
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, FixedPipe, Loading, WholeRun
from qanat.engine.sizing.problem import prepare
from qanat.engine.sizing.study import size_network
from qanat.engine.sizing.tables import VIOLATION
from qanat.engine.sizing.tree_program import least_cost_of_tree


def random_tree(random, law, feature):
    """Four pipes. A pump or a reducing valve stands between N1 and X, which may feed the later nodes."""
    junctions = [
        f"N{node} {random.uniform(0, 25):.1f} {random.uniform(1, 12):.1f} P{node % 2}" for node in range(1, 5)
    ]
    feeding = {
        "pump": "[PUMPS]\np N1 X HEAD c\n[CURVES]\nc 20 12",
        "valve": "[VALVES]\nv N1 X 100 PRV 52 3",
    }.get(feature)
    pipes, parents = [], ["R"]
    for node in range(1, 5):
        ends = random.permutation(["X" if feeding and node == 2 else random.choice(parents), f"N{node}"])
        length, roughness = random.uniform(200, 1500), 120 if law == "H-W" else 0.1
        pipes.append(f"{node} {ends[0]} {ends[1]} {length:.0f} 80 {roughness} 1.5")
        parents.append(f"N{node}")
    return "\n".join(
        [
            *(
                "[JUNCTIONS]",
                *junctions,
                "X 0 0" if feeding else "",
                "[RESERVOIRS]",
                "R 65",
                "[PIPES]",
                *pipes,
            ),
            *(feeding or "", "[PATTERNS]", "P0 1 1.6 0.4", "P1 1 0.5 1.5", "[TIMES]", "Duration 2:00"),
            *("[OPTIONS]", "Units LPS", f"Headloss {law}", "Accuracy 0.00001", "[END]"),
        ]
    )


@settings(max_examples=40)
@given(
    st.integers(0, 10_000),
    st.sampled_from(["H-W", "D-W"]),
    st.sampled_from(["plain", "pump", "valve", "duplicates", "run", "fire"]),
    st.sampled_from([{}, {"max_velocity": 1.5}, {"node_limits": {"N4": (None, 36)}}]),
)
def test_the_least_cost_equals_that_of_trying_every_design_in_epanet(networks, seed, law, feature, limits):
    model = networks.model(random_tree(np.random.default_rng(seed), law, feature))
    brief = Brief(
        networks.catalogue(65, 100, 150, 250, roughness=120 if law == "H-W" else 0.1),
        fixed_pipes=dict.fromkeys("13" * (feature == "duplicates"), FixedPipe(may_duplicate=True)),
        whole_run=WholeRun.ALWAYS if feature == "run" else WholeRun.NEVER,
        loadings=(Loading("fire", extra={"N3": 0.02}, min_pressure=10),) * (feature == "fire"),
        **limits,
    )
    problem = prepare(model, brief, Progress())
    every = np.array(list(itertools.product(*map(range, problem.tables.counts))))
    holds = problem.evaluate(every, Progress(), in_epanet=True)[:, VIOLATION] == 0
    least = least_cost_of_tree(problem, math.inf, Progress())
    if holds.any():
        expected = problem.costs(every[holds]).min()
        assert [least.bound, *problem.costs(least.designs)] == pytest.approx([expected, expected])
    else:
        assert least is None


@pytest.mark.parametrize(
    "more",
    [
        "",
        "[STATUS]\n4 Closed\n[RESERVOIRS]\nS 45\n[PIPES]\n5 S C 100 100 120",
        "[STATUS]\n4 Closed\n[EMITTERS]\nB 0.5",
        "[STATUS]\n4 Closed\n[CONTROLS]\nLINK 4 OPEN IF NODE C BELOW 25",
    ],
)
def test_nothing_is_proven_where_flows_depend_on_sizes(networks, more):
    problem = prepare(networks.model(networks.ring(more)), Brief(networks.catalogue(100, 300)), Progress())
    assert least_cost_of_tree(problem, math.inf, Progress()) is None


@pytest.mark.parametrize("seed", [1, 2])
def test_a_study_proves_the_least_cost_with_a_fire_at_each_hydrant(networks, seed):
    model = networks.model(random_tree(np.random.default_rng(seed), "H-W", "plain"))
    pipes, nodes = networks.catalogue(65, 100, 150, 250), ("N1", "N2", "N3", "N4")
    fires = tuple(Loading(node, extra={node: 0.025}, min_pressure=14) for node in nodes)
    problem = prepare(model, Brief(pipes, loadings=fires), Progress())
    every = np.array(list(itertools.product(range(4), repeat=4)))
    holds = problem.evaluate(every, Progress(), in_epanet=True)[:, VIOLATION] == 0
    study = size_network(
        model, Brief(pipes, hydrants=dict.fromkeys(nodes, 0.025), fire_pressure=14), evaluations=10
    )
    assert (study.costs[0], study.gap) == (pytest.approx(problem.costs(every[holds]).min()), 0)
    assert study.costs[0] > size_network(model, Brief(pipes), evaluations=10).costs[0]
