"""The least-cost tree, against an integer program of another form and shortest paths."""

from __future__ import annotations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.engine.errors import CancelledError
from qanat.engine.highs import Program
from qanat.engine.progress import Progress
from qanat.engine.streets import steiner
from qanat.engine.streets.steiner import least_cost_tree


def optimum(ends, costs, sources, terminals):
    """One commodity: the sources supply a unit to each terminal, by arcs that are paid for."""
    program, terminals = Program(), set(terminals) - set(sources)
    arcs = [(a, b, cost) for (u, v), cost in zip(ends, costs) for a, b in ((u, v), (v, u)) if a != b]
    if not terminals:
        return 0.0
    paid = [program.variable(cost, high=1, whole=True) for *_, cost in arcs]
    flows = [program.variable() for _ in arcs]
    for flow, arc in zip(flows, paid):
        program.row([(flow, 1), (arc, -len(terminals))], high=0)
    for node in set(np.ravel(ends)) - set(sources):
        need = float(node in terminals)
        program.row(
            [(f, 1 if b == node else -1) for f, (a, b, _) in zip(flows, arcs) if node in (a, b)], need, need
        )
        program.row([(x, 1) for x, (_, b, _) in zip(paid, arcs) if b == node], need, 1)
    solution = program.solve(60, Progress())
    assert solution.is_proven
    return float(np.round(solution.values[paid]) @ [cost for *_, cost in arcs])


def assert_serves(tree, ends, costs, sources, terminals):
    forest = nx.MultiGraph([tuple(pair) for pair in ends[tree.edges]])
    forest.add_nodes_from([*sources, *terminals])
    assert nx.is_forest(forest)
    assert all(len(part & set(sources)) == 1 for part in nx.connected_components(forest))
    assert {node for node, degree in forest.degree if degree == 1} <= {*sources, *terminals}
    assert tree.cost == pytest.approx(costs[tree.edges].sum())


def tangle(seed):
    """A connected multigraph with ties, free edges and self-loops, and a ring that is not joined to it."""
    random = np.random.default_rng(seed)
    count = random.integers(2, 22)
    chain = [(node, random.integers(node)) for node in range(1, count)]
    ring = count + np.array([(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)])
    ends = np.vstack([chain, random.integers(count, size=(random.integers(2 * count), 2)), ring])
    costs = [random.integers(0, 5, len(ends)), random.uniform(1, 3, len(ends))][seed % 2].astype(float)
    sources = random.integers(count, size=random.integers(1, 4))
    return ends, costs, sources, random.integers(count, size=random.integers(count))


def covering(seed):
    """Terminals that touch only other nodes, at like costs: tests and heuristics do least here."""
    random = np.random.default_rng(seed)
    ends = [(0, hub) for hub in range(1, 9)]
    ends += [(terminal, hub) for terminal in range(9, 19) for hub in 1 + random.choice(8, 3, replace=False)]
    return np.array(ends), random.integers(100, 110, len(ends)).astype(float), [0], np.arange(9, 19)


def grid(side, seed):
    nodes = np.arange(side * side).reshape(side, side)
    ends = np.vstack([np.column_stack([each[:-1].ravel(), each[1:].ravel()]) for each in (nodes, nodes.T)])
    return ends, np.random.default_rng(seed).uniform(20, 100, len(ends))


@settings(max_examples=60)
@given(st.sampled_from([tangle, tangle, tangle, covering]), st.integers(0, 10**6))
def test_a_small_tree_is_the_integer_programs_optimum(kind, seed):
    case = kind(seed)
    tree = least_cost_tree(*case, Progress())
    assert_serves(tree, *case)
    assert tree.cost == pytest.approx(optimum(*case), rel=1e-8)
    assert tree.gap == 0


def test_the_optimum_lies_between_the_bound_and_a_tree_that_is_not_proven(monkeypatch):
    monkeypatch.setattr(steiner, "MOST_FLOWS", 0)
    monkeypatch.setattr(steiner, "MOST_ROUNDS", 1)
    gaps = []
    for case in map(covering, range(6)):
        tree = least_cost_tree(*case, Progress())
        assert_serves(tree, *case)
        assert tree.bound - 1e-6 <= optimum(*case) <= tree.cost + 1e-6
        gaps.append(tree.gap)
    assert max(gaps) > 0.01


def test_three_places_are_joined_at_their_best_meeting_point():
    ends, costs = grid(30, 1)
    graph = nx.Graph([(a, b, {"weight": cost}) for (a, b), cost in zip(ends, costs)])
    distances = [nx.single_source_dijkstra_path_length(graph, place) for place in (3, 448, 875)]
    least = min(sum(each[node] for each in distances) for node in graph)
    assert least_cost_tree(ends, costs, [3], [448, 875], Progress()).cost == pytest.approx(least)


@pytest.mark.parametrize("count", [20, 300, 1200])
def test_a_large_tree_is_near_its_bound_and_no_longer_than_networkxs(count):
    ends, costs = grid(40, count)
    terminals = np.random.default_rng(0).choice(1600, count, replace=False)
    tree = least_cost_tree(ends, costs, terminals[:1], terminals, Progress())
    assert_serves(tree, ends, costs, terminals[:1], terminals)
    graph = nx.Graph([(a, b, {"weight": cost}) for (a, b), cost in zip(ends, costs)])
    assert tree.cost <= nx.approximation.steiner_tree(graph, terminals.tolist()).size("weight")
    assert 0 <= tree.gap < 0.05
    assert (least_cost_tree(ends, costs, terminals[:1], terminals, Progress()).edges == tree.edges).all()


def test_no_streets_and_no_consumers_need_no_pipe():
    tree = least_cost_tree(np.empty((0, 2), int), np.empty(0), [0], [], Progress())
    assert (len(tree.edges), tree.cost, tree.gap) == (0, 0, 0)


@pytest.mark.parametrize("terminals", [[2], [1, 2, 3], [5]])
def test_a_terminal_that_no_source_reaches_is_refused(terminals):
    with pytest.raises(ValueError, match="no source"):
        least_cost_tree(np.array([(0, 1), (2, 3)]), np.ones(2), [0], terminals, Progress())


def test_the_search_can_be_cancelled():
    with pytest.raises(CancelledError):
        least_cost_tree(*covering(0), Progress(is_cancelled=lambda: True))
