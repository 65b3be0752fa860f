"""The exact front of a main beside MOPSO and NSGA-II, how time grows with its length, and its lower bound."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from measuring import Scorecard, fastest
from scipy.ndimage import gaussian_filter1d

from qanat.engine import evolution, pareto
from qanat.engine.hydraulics.basis import DesignBasis, Detail
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.hydraulics.optimiser.bound import lower_bound
from qanat.engine.hydraulics.optimiser.front import choice_problem, exact_front, leg_choices
from qanat.engine.hydraulics.optimiser.segments import cut
from qanat.engine.hydraulics.option import Method
from qanat.engine.hydraulics.profile import Alignment, LegProfile
from qanat.engine.hydraulics.study import design_main, least_lifecycle_cost
from qanat.engine.progress import Progress

SIZES = (80, 100, 125, 150, 200, 250, 300, 350, 400, 500, 600, 800)
BASIS = DesignBasis(
    tuple(
        PipeType(f"{size} {rating}", size / 1000, (20 + size**1.3 / 10) * factor, 130, rating)
        for size in SIZES
        for rating, factor in ((160, 1), (250, 1.2), (400, 1.5))
    )
)


def main(km: int, legs: int, seed: int) -> Alignment:
    """Rolling ground, sampled every 40 m, with 150 L/s shared among the towns."""
    random, samples = np.random.default_rng(seed), 25 * km
    hills, bumps = (gaussian_filter1d(random.normal(size=samples + 1), width) for width in (120, 6))
    ground = 500 + 90 * hills / hills.std() + 6 * bumps / bumps.std()
    cuts = np.round((np.arange(legs + 1) + np.r_[0, random.uniform(-0.3, 0.3, legs - 1), 0]) * samples / legs)
    profiles = []
    for index, (first, last) in enumerate(zip(cuts.astype(int), cuts.astype(int)[1:])):
        along = 40.0 * np.arange(last - first + 1)
        points = np.column_stack([40.0 * first + along, 0 * along])
        profiles.append(
            LegProfile(str(index), str(index + 1), points, along, ground[first : last + 1], 0.15 / legs)
        )
    return Alignment(1, tuple(profiles))


def race(card: Scorecard, legs: int) -> None:
    alignment = main(100, legs, legs)
    choices = leg_choices(cut(alignment, BASIS))
    seconds, (_, exact) = fastest(lambda: exact_front(choices, Progress()))
    times = {}
    for name, evolve in (("MOPSO", evolution.mopso), ("NSGA-II", evolution.nsga2)):
        run = partial(
            evolve, choice_problem(choices), seed=1, population=100, generations=200, progress=Progress()
        )
        times[name], found = fastest(run, 2)
        rivals = exact[np.searchsorted(exact[:, 0], found.objectives[:, 0] * (1 + 1e-9), side="right") - 1]
        corner = tuple(1.1 * exact.max(axis=0))
        share = pareto.hypervolume(found.objectives, corner) / pareto.hypervolume(exact, corner)
        card.note(
            f"{legs} legs, {name}: {times[name]:.2f} s, {len(found.objectives)} designs, {share:.2%} of the "
            f"hypervolume"
        )
        holds = bool((rivals <= found.objectives * (1 + 1e-9)).all())
        card.require(
            f"{legs} legs: the exact front ({len(exact)} designs) matches or beats all of {name}'s", holds
        )
    card.at_most(
        f"{legs} legs: the exact search ({seconds:.4f} s) over NSGA-II's", seconds / times["NSGA-II"], 0.1
    )
    for method in (Method.EXACT, Method.NSGA2):
        whole, _ = fastest(partial(design_main, [alignment], BASIS, method=method, progress=Progress()), 2)
        card.note(f"{legs} legs, all of design_main with {method.name}: {whole:.2f} s")


def growth(card: Scorecard) -> None:
    def seconds(km: int, seed: int) -> float:
        return fastest(partial(design_main, [main(km, 4, seed)], BASIS, progress=Progress()), 2)[0]

    times = {km: float(np.mean([seconds(km, seed) for seed in range(3)])) for km in (100, 1000)}
    card.note(f"design_main, mean of three mains: 100 km {times[100]:.2f} s, 1,000 km {times[1000]:.2f} s")
    card.at_most("time for 1,000 km over that for 100 km", times[1000] / times[100], 15)


def gaps(card: Scorecard, detail: Detail) -> None:
    basis, found = replace(BASIS, detail=detail), []
    for seed in range(8):
        alignment = main(60, 4, seed)
        cost = least_lifecycle_cost(alignment, basis).figures.lifecycle_cost
        seconds, bound = fastest(partial(lower_bound, alignment, basis, 1.01 * cost, Progress()), 2)
        found.append((100 * (1 - bound / cost), seconds))
    (least, _), (mean, seconds), (most, _) = np.min(found, 0), np.mean(found, 0), np.max(found, 0)
    card.note(f"{detail.name}, 8 mains of 60 km: gaps of {least:.2f} to {most:.2f}%, each in {seconds:.2f} s")
    card.require(f"{detail.name}: no design costs less than its lower bound", least >= 0)
    card.at_most(f"{detail.name}: the mean gap to the lower bound (%)", mean, 2)


if __name__ == "__main__":
    card = Scorecard("Designing a main")
    for count in (4, 30):
        race(card, count)
    growth(card)
    for each in Detail:
        gaps(card, each)
    card.finish()
