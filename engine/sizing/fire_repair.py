"""Widening a design's pipes until every hydrant gives its fire flow."""

from __future__ import annotations

import numpy as np

from ..epanet.project import LinkValue, NodeValue, Project
from ..progress import Progress
from .fire_kernel import Fires, fire_margin
from .hydrants import Hydrants
from .problem import Problem
from .tables import COST, DIAMETER, FILE_DIAMETER, FILE_ROUGHNESS

_CONVEYANCE, _LOSS = 2.63, 1.852  # the powers of diameter and of flow, by Hazen and Williams
_PROBE = 0.1  # of the fire flow
_LEAST_GAIN = 1e-6  # m
_SWEEPS, _STEPS = 6, 60


def repaired(
    hydrants: Hydrants, design: np.ndarray, progress: Progress
) -> tuple[np.ndarray | None, list[int]]:
    """A design that EPANET passes at every hydrant, if one is found, and the hydrants that needed pipes.

    The worst is served first, so those that its pipes serve too are not among them.
    """
    design, served = design.copy(), list[int]()
    for _ in range(_SWEEPS):
        with hydrants.opened(design) as (project, fires):
            margins = hydrants.margins(fires, progress)
            if margins.min() >= 0:
                return design, served
            for hydrant in np.argsort(margins, kind="stable")[: (margins < 0).sum()].tolist():
                for _ in range(_STEPS):
                    progress.check()
                    if (margin := fire_margin(fires, hydrant, hydrants.flows[hydrant])[0]) >= 0:
                        break
                    served += [hydrant] * (hydrant not in served)
                    gains = _gains(hydrants, project, fires, hydrant, design)
                    if not _widen(hydrants.problem, project, design, gains, -margin):
                        return None, served
                else:
                    return None, served
    return None, served


def _gains(
    hydrants: Hydrants, project: Project, fires: Fires, hydrant: int, design: np.ndarray
) -> np.ndarray:
    """By link and option, about how much head (m) the hydrant would gain.

    That is the loss saved, times the share of a little more fire flow that would come that way.
    """
    problem, flow = hydrants.problem, hydrants.flows[hydrant]
    model, links = problem.model, np.arange(len(design))
    heads, flows = project.node_values(NodeValue.HEAD), project.link_values(LinkValue.FLOW)
    fire_margin(fires, hydrant, (1 + _PROBE) * flow)
    shares = (project.link_values(LinkValue.FLOW) - flows) * model.units.flow / (_PROBE * flow)
    starts, ends = model.ends.T
    saved = (heads[starts] - heads[ends]) * model.units.length * shares
    # Pipes side by side share their loss, so one that is not built yet has a gain too.
    _, street = np.unique(model.ends.min(axis=1) * len(heads) + model.ends.max(axis=1), return_inverse=True)
    sizes = problem.tables.options[..., DIAMETER] ** _CONVEYANCE
    whole = np.bincount(street, sizes[links, design])[street, None]
    wider = whole + (sizes - sizes[links, design, None]).clip(0)
    return (
        np.bincount(street, saved)[street, None]
        * (1 - (whole / wider.clip(1e-30)) ** _LOSS)
        * (wider > whole)
    )


def _widen(problem: Problem, project: Project, design: np.ndarray, gains: np.ndarray, lack: float) -> bool:
    """Take the best buys, for up to half of what is lacking. False if no pipe would help."""
    options, links = problem.tables.options, np.arange(len(design))
    prices = options[..., COST] - options[links, design, COST][:, None]
    rates = np.where(gains > _LEAST_GAIN, prices / gains.clip(_LEAST_GAIN, max(lack, _LEAST_GAIN)), np.inf)
    best = rates.argmin(axis=1)
    links = np.argsort(rates[links, best], kind="stable")[: np.isfinite(rates).any(axis=1).sum()]
    for link in links[: max(int(np.searchsorted(gains[links, best[links]].cumsum(), lack / 2)), 1)]:
        design[link], option = best[link], options[link, best[link]]
        project.put("EN_setlinkvalue", link + 1, LinkValue.DIAMETER, value=option[FILE_DIAMETER])
        project.put("EN_setlinkvalue", link + 1, LinkValue.ROUGHNESS, value=option[FILE_ROUGHNESS])
        if problem.roles.optional[link]:
            project.put("EN_setlinkvalue", link + 1, LinkValue.INITIAL_STATUS, value=1)
    return len(links) > 0
