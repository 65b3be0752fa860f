import numpy as np
import pytest

from qanat.engine import pareto
from qanat.engine.hydraulics.basis import DesignBasis
from qanat.engine.hydraulics.optimiser.coupled_front import coupled_front
from qanat.engine.hydraulics.optimiser.front import completed, leg_choices
from qanat.engine.hydraulics.optimiser.plan import design_of, figures_of
from qanat.engine.hydraulics.optimiser.segments import cut
from qanat.engine.hydraulics.option import Method, Role
from qanat.engine.hydraulics.study import design_main
from qanat.engine.progress import Progress


def below_a_spring(mains, rng, legs, intervals, step, reach=3):
    """A tree that falls from its source, and then rises and falls."""
    parents = [-1, *(int(rng.integers(max(index - reach, 0), index)) for index in range(1, legs))]
    grounds = [np.linspace(600, 520, intervals + 1)]
    for parent in parents[1:]:
        rises = rng.normal(-1, 16, intervals) / np.sqrt(intervals)
        grounds.append(np.minimum(grounds[parent][-1] + np.append(0, np.cumsum(rises)), 565))
    return mains.alignment(grounds, step * rng.uniform(1, 2, legs), rng.uniform(0.002, 0.012, legs), parents)


@pytest.mark.parametrize("seed", range(24))
def test_the_front_and_its_works_equal_brute_force(mains, seed):
    rng = np.random.default_rng(seed)
    alignment = below_a_spring(mains, rng, 3, 2, 900)
    catalogue = mains.catalogue([100, 150, 250], (70, 160))
    basis = DesignBasis(catalogue, max_pump_head=(0, 0, 12)[seed % 3], min_velocity=0)
    every = np.array(mains.enumerate(alignment, basis, one_pipe_a_leg=True, shared_head=True)).reshape(-1, 3)

    segments, progress = cut(alignment, basis), Progress()
    rows, points = coupled_front(segments, leg_choices(segments), progress)
    expected = every[pareto.front(every[:, :2])]
    assert points == pytest.approx(expected[:, :2]) and not progress.warnings
    costs = [figures_of(segments, completed(segments, each)).lifecycle_cost for each in rows]
    assert costs == pytest.approx(expected[:, 2])


@pytest.mark.parametrize("method", [Method.EXACT, Method.NSGA2])
def test_a_main_that_climbs_on_upstream_head_has_a_front(mains, method):
    basis, progress = DesignBasis(mains.catalogue([150, 200, 250, 300]), max_pump_head=0), Progress()
    alignment = mains.alignment([[500, 450, 400], [400, 430, 460]])
    study = design_main([alignment], basis, method=method, progress=progress)
    assert len(study.options) > 3 and any(Role.BALANCED in each.role for each in study.options)
    assert len(progress.warnings) == (method is not Method.EXACT)
    for option in study.options:
        mains.check(study.design(option.number), basis)


def test_a_thinned_front_says_so_and_stays_near_the_exact_one(mains):
    alignment = below_a_spring(mains, np.random.default_rng(2), 6, 4, 500)
    basis = DesignBasis(mains.catalogue(range(80, 400, 40), (100, 160)), max_pump_head=0, min_velocity=0)
    segments, whole, thinned = cut(alignment, basis), Progress(), Progress()
    _, exact = coupled_front(segments, leg_choices(segments), whole, most=20_000)
    _, found = coupled_front(segments, leg_choices(segments), thinned, most=100)
    assert not whole.warnings and "thinned" in thinned.warnings[0]
    reference = tuple(1.1 * exact.max(axis=0))
    assert 0.98 < pareto.hypervolume(found, reference) / pareto.hypervolume(exact, reference) <= 1


def test_a_large_tree_gets_a_front_of_feasible_designs(mains):
    alignment = below_a_spring(mains, np.random.default_rng(3), 45, 10, 100, reach=8)
    catalogue = mains.catalogue(np.geomspace(60, 900, 20).round(), (100, 160, 250))
    basis = DesignBasis(catalogue, max_pump_head=0, min_velocity=0)
    segments = cut(alignment, basis)
    rows, points = coupled_front(segments, leg_choices(segments), Progress())
    assert len(rows) > 100
    for each, point in zip(rows[::20], points[::20]):
        design = design_of(segments, completed(segments, each))
        mains.check(design, basis)
        assert (design.figures.pipe_cost, design.figures.headloss) == pytest.approx(tuple(point))
