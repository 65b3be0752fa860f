import itertools
from dataclasses import replace

import numpy as np
import pytest

from qanat.engine import DesignBasis, Detail, Progress, design_main, threads
from qanat.engine.hydraulics.optimiser.cuttings import crests_of, ways_of
from qanat.engine.hydraulics.optimiser.line_choice import LineChoice, Offer
from qanat.engine.hydraulics.optimiser.segments import cut

FORK = [-1, 0, 0]


def forks(mains, seed, count):
    """The same tree over other ground between its nodes, and with other lengths."""
    rng = np.random.default_rng(seed)
    source, junction, *towns = rng.uniform(100, 160, 4)
    ends = [(source, junction), (junction, towns[0]), (junction, towns[1])]
    return [
        mains.alignment([[a, rng.uniform(90, 190), b] for a, b in ends], rng.uniform(900, 1500), parents=FORK)
        for _ in range(count)
    ]


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("is_tied", [False, True])
def test_the_chosen_lines_are_the_best_of_all_combinations(mains, seed, is_tied):
    """Lines that are tied to a place of the junction go together or not at all."""
    basis = DesignBasis(mains.catalogue([150, 250]), head_step=0.05, site_spacing=800)
    trees, land = forks(mains, seed, 2), np.random.default_rng(seed).uniform(0, 500, (3, 2))

    def cost(ranks):
        tree = replace(trees[0], legs=tuple(trees[rank].legs[leg] for leg, rank in enumerate(ranks)))
        return min(design[2] for design in mains.enumerate(tree, basis)) + 100 * land[range(3), ranks].sum()

    def offer(leg, rank):
        place = {"start" if leg else "end": rank} if is_tied else {}
        return Offer(trees[rank].legs[leg], land[leg, rank], **place)

    offers = [[offer(leg, rank) for rank in range(2)] for leg in range(3)]
    chosen = tuple(LineChoice(trees[0], offers, basis).best(100, Progress()))
    allowed = [(0, 0, 0), (1, 1, 1)] if is_tied else list(itertools.product(range(2), repeat=3))
    assert chosen == min(allowed, key=cost)


def test_a_cut_laid_over_its_hill_alone_equals_one_laid_over_the_whole_leg(mains):
    alignment = mains.random(np.random.default_rng(3), [150], relief=4, step=40)
    basis = DesignBasis(mains.catalogue([150, 250]), detail=Detail.FULL)
    segments = cut(alignment, basis)
    ways = ways_of(segments, crests_of(segments, 2))
    assert ways
    for way in ways:
        whole = cut(alignment, basis, [way.cut])
        assert way.costs == pytest.approx(whole.costs[way.first : way.end])
        assert way.pipes.needs == pytest.approx(whole.pipes.needs[way.first : way.end])


def test_the_number_of_cores_changes_no_design(mains, monkeypatch):
    routes = [replace(tree, route=number) for number, tree in enumerate(forks(mains, 1, 2), start=1)]
    basis, found = DesignBasis(mains.catalogue([150, 200, 250], (160, 250)), detail=Detail.FULL), []
    for cores in (1, 4):
        monkeypatch.setattr(threads, "THREADS", cores)
        found.append([design_main(some, basis).options for some in (routes, routes[:1])])
    assert found[0] == found[1]
