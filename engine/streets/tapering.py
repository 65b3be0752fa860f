"""Sizes that taper: no new pipe is wider than the one that feeds it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..hydraulics.catalogue import PipeType
from ..progress import Progress
from ..sizing.tables import COST, DIAMETER, FINDINGS, VIOLATION

if TYPE_CHECKING:
    from ..sizing.study import NetworkStudy

_SAME_SIZE = 1.05  # the bores of one size differ by less from class to class


def feeders_of(ends: np.ndarray, flows: np.ndarray, is_new: np.ndarray, is_valve: np.ndarray) -> np.ndarray:
    """By new pipe, the new pipe that brings it most water, through any valve; -1 if there is none."""
    tails, heads = np.where((flows < 0)[:, None], ends[:, ::-1], ends).T
    inflow = np.full(ends.max() + 1, -1)
    for link in np.argsort(np.abs(flows), kind="stable"):
        if flows[link]:
            inflow[heads[link]] = link
    feeders = inflow[tails]
    feeders = np.where((feeders >= 0) & is_valve[feeders], feeders[feeders], feeders)
    return np.where(is_new & (feeders >= 0) & is_new[feeders], feeders, -1)


def tapered(
    pipes: Sequence[PipeType], offers: Sequence[Sequence[PipeType]], feeders: np.ndarray
) -> list[PipeType]:
    """With each feeder widened, as far as its `offers` allow, to the pipes that it feeds."""
    pipes = list(pipes)
    for link in range(len(pipes)):
        while (above := feeders[link]) >= 0:
            least = max(pipes[link].diameter / _SAME_SIZE, pipes[above].diameter)
            wider = next((pipe for pipe in offers[above] if pipe.diameter >= least), pipes[above])
            if wider.diameter == pipes[above].diameter:
                break
            pipes[above], link = wider, above
    return pipes


def cheapest_tapered(
    study: NetworkStudy, links: np.ndarray, feeders: np.ndarray, trials: int, progress: Progress
) -> list[PipeType | None]:
    """The study's cheapest design made to taper, and then narrowed wherever the limits allow.

    `links` are the study's positions of the links to which `feeders` and the result belong. Its widest design
    must taper. EPANET confirms the result.
    """
    problem = study.problem
    offers = [problem.choices[link] for link in links]
    found = problem.pipes(study.design(1))
    start = problem.largest
    start[links] = [
        own.index(pipe)
        for own, pipe in zip(offers, tapered([found[link] for link in links], offers, feeders))
    ]
    fed_by = np.full(len(links), -1)
    fed_by[links] = np.where(feeders >= 0, links[feeders], -1)
    tried = [_narrowed(study, design, fed_by, trials, progress) for design in (start, problem.largest)]
    designs = np.array([*tried, start, problem.largest])
    holds = problem.evaluate(designs, progress.quiet(), in_epanet=True)[:, VIOLATION] == 0
    best = problem.pipes(
        designs[np.where(holds, problem.costs(designs), 1e300).argmin() if holds.any() else -1]
    )
    return [best[link] for link in links]


def _narrowed(
    study: NetworkStudy, design: np.ndarray, feeders: np.ndarray, trials: int, progress: Progress
) -> np.ndarray:
    """One size at a time from the tips inwards, the greatest saving for each metre first.

    It ends with the round in which its `trials` run out.
    """
    from ..sizing.evaluation_kernel import evaluate_all

    problem, design = study.problem, design.copy()
    options, every = problem.tables.options, np.arange(len(design))
    found, is_open = np.empty((1, FINDINGS)), design > 0
    with problem.work() as work:
        while True:
            fed = np.zeros(len(design) + 1)
            np.maximum.at(fed, feeders, options[every, design, DIAMETER])
            may = is_open & (design > 0) & (options[every, design - 1, DIAMETER] * _SAME_SIZE >= fed[:-1])
            if not len(links := np.flatnonzero(may)) or trials <= 0:
                return design
            trials -= len(links)
            savings = options[links, design[links], COST] - options[links, design[links] - 1, COST]
            for link in links[np.argsort(-savings / problem.model.lengths[links], kind="stable")]:
                progress.check()
                design[link] -= 1
                evaluate_all(problem.tables, problem.loops, work, design[None], found)
                if found[0, VIOLATION] != 0:
                    design[link] += 1
                    is_open[link] = False
