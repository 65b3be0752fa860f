import itertools
from dataclasses import replace

import numpy as np
import pytest

from qanat.engine import pareto
from qanat.engine.hydraulics.basis import DesignBasis
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.hydraulics.optimiser.front import exact_front, leg_choices
from qanat.engine.hydraulics.optimiser.segments import cut
from qanat.engine.hydraulics.option import Method, Role
from qanat.engine.hydraulics.study import design_main
from qanat.engine.progress import Progress

PUBLISHED_LENGTHS = [
    (38532.8, 26745.3, 24328.6, 26408.6),
    (42271.5, 22730.3, 23432.7, 23750.8),
    (40175.1, 27793.6, 23319.7, 27427.5),
    (34715.5, 22625.2, 23104.7, 22292.5),
    (35938.5, 22664.5, 23770.2, 23316.4),
]
PUBLISHED_DEMANDS = np.array([2736.6, 1252.08, 818.64, 1011.7]) / 86400
PUBLISHED_LEVELS = (700, 1200, 1300, 1400, 1500)
MARKET_SIZES = range(100, 701, 50)


@pytest.fixture(scope="module")
def published(mains):
    grounds = [np.linspace(low, high, 41) for low, high in zip(PUBLISHED_LEVELS, PUBLISHED_LEVELS[1:])]
    return [
        mains.alignment(grounds, np.array(lengths) / 40, PUBLISHED_DEMANDS, route=number)
        for number, lengths in enumerate(PUBLISHED_LENGTHS, 1)
    ]


def published_basis(millimetres=MARKET_SIZES):
    return DesignBasis(tuple(PipeType(str(mm), mm / 1000, 269.779 * mm + 3000, 110) for mm in millimetres))


def points_of(options):
    return np.array([(option.figures.pipe_cost, option.figures.headloss) for option in options])


def is_dominated(point, others):
    return any(
        other[0] <= point[0] and other[1] <= point[1] and tuple(other) != tuple(point) for other in others
    )


def with_one_pipe_a_leg(study):
    return [
        option
        for option in study.options
        if len({(each.leg, each.pipe) for each in study.design(option.number).stretches})
        == len(study.alignments[0].legs)
    ]


def test_published_routes_lose_the_recomputed_heads_and_the_fourth_is_best(published):
    study = design_main(published, published_basis([300]), progress=Progress())
    losses = [option.figures.headloss for option in study.options if Role.CHEAPEST in option.role]
    assert losses == pytest.approx([213.4, 223.0, 221.3, 190.7, 196.4], abs=0.15)
    assert {option.route for option in study.options if option.on_front} == {4}
    assert study.recommended.route == 4


@pytest.mark.parametrize("seed", range(25))
def test_front_and_its_works_equal_brute_force(mains, seed):
    rng = np.random.default_rng(seed)
    alignment = mains.random(rng, [2, 2, 2], relief=22, step=900)
    basis = DesignBasis(mains.catalogue([150, 250], (70, 400)), station_price=float(rng.choice([7e4, 4e5])))
    designs = sorted(mains.enumerate(alignment, basis, one_pipe_a_leg=True))
    pairs = [design[:2] for design in designs]
    expected = [design for design in designs if not is_dominated(design[:2], pairs)]

    study = design_main([alignment], basis, progress=Progress())
    figures = [each.figures for each in study.options if not each.swept]
    found = [(each.pipe_cost, each.headloss, each.lifecycle_cost) for each in figures]
    if len(found) > len(expected):
        found.remove(min(found, key=lambda design: design[2]))
    assert np.array(found) == pytest.approx(np.array(expected))


def test_front_of_many_sizes_equals_all_combinations(published):
    legs = leg_choices(cut(published[0], published_basis()))
    every = [np.sum(choice, axis=0) for choice in itertools.product(*(leg.points for leg in legs))]
    choices, points = exact_front(legs, Progress())
    assert points == pytest.approx(np.array(every)[pareto.front(every)])
    assert points == pytest.approx(sum(leg.points[column] for leg, column in zip(legs, choices.T)))


def test_a_stronger_class_is_laid_only_in_the_leg_that_needs_it(mains):
    alignment = mains.alignment([[500, 490, 480], [480, 280, 270]])
    study = design_main([alignment], DesignBasis(mains.catalogue([200], (100, 400))), progress=Progress())
    (cheapest,) = (option for option in study.options if Role.CHEAPEST in option.role)
    assert {(each.leg, each.pipe.rating) for each in study.design(cheapest.number).stretches} == {
        (0, 100),
        (1, 400),
    }


def test_routes_share_one_front_and_each_has_its_roles(published):
    study = design_main(published[3:], published_basis(range(150, 501, 50)), progress=Progress())
    points = points_of(study.options).tolist()
    assert [option.number for option in study.options] == list(range(1, len(points) + 1))
    assert [option.on_front for option in study.options] == [
        not is_dominated(point, points) for point in points
    ]
    assert study.recommended.figures.lifecycle_cost == min(
        each.figures.lifecycle_cost for each in study.options
    )
    assert sum(option.recommended for option in study.options) == 1
    for route in (4, 5):
        options = [option for option in study.options if option.route == route]
        for role, figure in (
            (Role.CHEAPEST, "pipe_cost"),
            (Role.LEAST_LOSS, "headloss"),
            (Role.LEAST_LIFECYCLE_COST, "lifecycle_cost"),
        ):
            (holder,) = (option for option in options if role in option.role)
            assert getattr(holder.figures, figure) == min(getattr(each.figures, figure) for each in options)
        (balanced,) = (option for option in options if Role.BALANCED in option.role)
        assert options[0].number < balanced.number < options[-1].number


def test_a_long_front_is_thinned_and_keeps_its_ends(mains):
    alignment = mains.random(np.random.default_rng(1), [2] * 24, relief=5, step=1000, chain=True)
    basis = replace(published_basis(), max_velocity=9, head_step=5)
    _, whole = exact_front(leg_choices(cut(alignment, basis)), Progress())
    points = points_of(
        each for each in design_main([alignment], basis, progress=Progress()).options if not each.swept
    )
    assert len(whole) > 2001 >= len(points) >= 2000
    assert points[[0, -1]] == pytest.approx(whole[[0, -1]])


@pytest.mark.parametrize("method", [Method.MOPSO, Method.NSGA2])
def test_evolution_repeats_and_nears_the_exact_front_without_passing_it(mains, published, method):
    basis = published_basis()

    def study(seed):
        return design_main(
            published[:1], basis, method=method, seed=seed, generations=25, progress=Progress()
        )

    first = study(3)
    assert first.options == study(3).options != study(4).options
    found = points_of(with_one_pipe_a_leg(first))
    _, exact = exact_front(leg_choices(cut(published[0], basis)), Progress())
    assert all(np.all(exact <= point * (1 + 1e-9), axis=1).any() for point in found)
    reference = (exact[-1, 0], 300)
    assert pareto.hypervolume(found, reference) > 0.85 * pareto.hypervolume(exact, reference)
    mains.check(first.design(1), basis)
