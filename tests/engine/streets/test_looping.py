"""Loops, against bursting every pipe in turn and trying every set of streets."""

from __future__ import annotations

from itertools import combinations
from typing import NamedTuple

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.engine.errors import CancelledError
from qanat.engine.progress import Progress
from qanat.engine.streets.looping import closing_loops


class Case(NamedTuple):
    ends: np.ndarray
    costs: np.ndarray
    lengths: np.ndarray
    laid: np.ndarray
    sources: list
    demands: np.ndarray
    allowance: float


def village(seed, spare=8):
    """A tree of 12 nodes, at times with a loop or second source, and `spare` streets by two more nodes."""
    random = np.random.default_rng(seed)
    pipes = [(node, random.integers(max(node - 3, 0), node)) for node in range(1, 12)]
    sources = [0, 1 + random.integers(11)][: random.integers(1, 3)]
    if len(sources) == 2:
        del pipes[sources[1] - 1]
    pipes += random.integers(12, size=(random.integers(2), 2)).tolist()
    ends = np.vstack([pipes, random.choice([*range(12), *[12, 13] * 3], (spare, 2))])
    lengths, demands = random.uniform(20, 100, len(ends)), np.append(random.integers(0, 9, 12), [0, 0])
    laid = np.arange(len(ends)) < len(pipes)
    return Case(ends, lengths, lengths, laid, sources, demands.astype(float), random.uniform(50, 250))


def dry(case, added):
    def cut_off(burst):
        pipes = [pair for edge, pair in enumerate(case.ends.tolist()) if is_pipe[edge] and edge != burst]
        wet, count = set(case.sources), 0
        while len(wet) > count:
            count = len(wet)
            wet.update(node for a, b in pipes if a in wet or b in wet for node in (a, b))
        return case.demands.sum() - case.demands[list(wet)].sum()

    is_pipe, sites = case.laid | added, np.flatnonzero(case.laid)
    return np.average([cut_off(site) for site in sites], weights=case.lengths[sites])


def least_dry(case):
    """More pipe never does harm, so only the sets to which no street can be added are tried."""
    spare, least = np.flatnonzero(~case.laid), np.inf
    for count in range(len(spare) + 1):
        for chosen in combinations(spare, count):
            added = np.isin(np.arange(len(case.ends)), chosen)
            left = case.allowance - case.lengths[added].sum()
            if 0 <= left < case.lengths[~case.laid & ~added].min(initial=np.inf):
                least = min(least, dry(case, added))
    return least


def shares_of_best_gain(seeds, spare):
    for case in (village(seed, spare) for seed in seeds):
        loops = closing_loops(*case, Progress())
        best = loops.dry_before - least_dry(case)
        yield (loops.dry_before - loops.dry_after) / best if best > 1e-9 else 1.0


@settings(max_examples=30)
@given(st.integers(0, 10**6))
def test_the_figures_are_those_of_bursting_each_pipe_and_no_street_is_idle(seed):
    case = village(seed, 12)
    loops = closing_loops(*case, Progress())
    assert not (loops.edges & case.laid).any()
    assert case.lengths[loops.edges].sum() <= case.allowance
    assert loops.dry_before == pytest.approx(dry(case, np.zeros_like(case.laid)))
    assert loops.dry_after == pytest.approx(dry(case, loops.edges))
    for edge in np.flatnonzero(loops.edges):
        assert dry(case, loops.edges & (np.arange(len(case.ends)) != edge)) > loops.dry_after + 1e-9


def test_the_loops_gain_nearly_as_much_as_the_best_set_of_streets():
    shares = list(shares_of_best_gain(range(20), 8))
    assert 0.9 < min(shares) <= max(shares) < 1 + 1e-9
    assert np.mean(shares) > 0.99


@pytest.mark.release
def test_the_loops_gain_nearly_as_much_in_many_larger_cases():
    shares = np.array(list(shares_of_best_gain(range(1000, 1300), 11)))
    print(f"Best in {(shares > 1 - 1e-9).sum()}; mean {shares.mean():.4f}; worst {shares.min():.4f}")
    assert shares.mean() > 0.99


@settings(max_examples=20)
@given(st.integers(0, 10**6))
def test_loops_keep_off_barred_streets_and_within_a_zone(seed):
    case, random = village(seed, 16)._replace(allowance=1000), np.random.default_rng(seed)
    barred, zones = random.random(len(case.ends)) < 0.2, random.integers(2, size=14)
    loops = closing_loops(*case, Progress(), barred=barred, zones=zones)
    assert not (loops.edges & barred).any()
    assert loops.dry_after == pytest.approx(dry(case, loops.edges))
    for part in nx.connected_components(nx.Graph(case.ends[loops.edges].tolist())):
        assert len({zones[node] for node in part if node < 12}) == 1


def horseshoe(allowance, costs=(100, 100, 100, 30, 40, 40)):
    """Three pipes in a row, and two ways back to the source: direct, or by a further node."""
    ends = np.array([(0, 1), (1, 2), (2, 3), (3, 0), (3, 4), (4, 0)])
    lengths, demands = np.array([100.0, 100, 100, 30, 40, 40]), np.array([0.0, 1, 1, 1, 0])
    return Case(ends, np.array(costs, float), lengths, np.arange(6) < 3, [0], demands, allowance)


@pytest.mark.parametrize(
    ("allowance", "edges", "after"), [(0, [], 2), (29, [], 2), (30, [3], 0), (1e9, [3], 0)]
)
def test_a_loop_is_laid_whole_or_not_at_all(allowance, edges, after):
    loops = closing_loops(*horseshoe(allowance), Progress())
    assert (np.flatnonzero(loops.edges).tolist(), loops.dry_before, loops.dry_after) == (edges, 2, after)


def test_a_loop_goes_round_a_dear_street():
    loops = closing_loops(*horseshoe(100, (100, 100, 100, 900, 40, 40)), Progress())
    assert np.flatnonzero(loops.edges).tolist() == [4, 5]


def test_pipes_that_no_source_reaches_count_for_nothing():
    case = horseshoe(30)
    case = Case(
        np.vstack([case.ends, (5, 6)]),
        *(np.append(each, 500) for each in case[1:3]),
        np.append(case.laid, True),
        [0],
        np.append(case.demands, [7, 7]),
        30,
    )
    loops = closing_loops(*case, Progress())
    assert (loops.dry_before, loops.dry_after) == (2, 0)


def test_the_search_can_be_cancelled():
    with pytest.raises(CancelledError):
        closing_loops(*horseshoe(30), Progress(is_cancelled=lambda: True))
