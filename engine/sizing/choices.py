"""The pipes that each link may be, and their hydraulic constants."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Optional

import numpy as np

from ..epanet.model import positions
from ..errors import InputError
from ..hydraulics.catalogue import PipeType
from ..hydraulics.headloss import EPANET_GRAVITY, FOOT, friction_slope
from ..messages import listed, tr
from ..progress import Progress
from . import tables as column
from .brief import Brief
from .pipe_roles import PipeRoles

Choices = list[list[Optional[PipeType]]]
_SAME_SIZE = 5e-4  # m


def pipe_choices(roles: PipeRoles, brief: Brief, pressures: np.ndarray, progress: Progress) -> Choices:
    """By link, narrowest first: of each size, the cheapest class rated for the link's greatest pressure."""
    model, choices, unpriced = roles.model, [], []
    for link, (pressure, catalogue) in enumerate(zip(pressures, _catalogues(roles, brief, progress))):
        by_price = sorted(catalogue, key=lambda pipe: -pipe.price)
        sizes = {pipe.diameter: pipe for pipe in by_price if pipe.rating >= pressure}
        offered: list[PipeType | None] = [sizes[size] for size in sorted(sizes)]
        if model.law == "C-M":
            offered = [replace(sizes[size], roughness=model.roughness[link]) for size in sorted(sizes)]
        if not model.is_pipe[link]:
            offered = [None]
        elif link in roles.fixed:
            rule = roles.fixed[link]
            size = rule.diameter or model.diameters[link]
            bought = [
                pipe
                for pipe in sizes.values()
                if abs(pipe.diameter - size) < _SAME_SIZE and not rule.existing
            ]
            if not rule.existing and not bought:
                unpriced.append(model.link_names[link])
            name = "existing" if rule.existing else "fixed"
            roughness = bought[0].roughness if bought and model.law != "C-M" else model.roughness[link]
            offered = [PipeType(name, size, bought[0].price if bought else 0.0, roughness)]
        elif not offered:
            raise InputError(
                tr(
                    "Pipe '{name}' may carry {pressure:.0f} m, more than any pipe of the catalogue is rated "
                    "for. Add a stronger class.",
                    name=model.link_names[link],
                    pressure=pressure,
                )
            )
        choices.append([None, *offered] if roles.optional[link] else offered)
    if unpriced:
        progress.warn(
            tr(
                "The catalogue lacks the size of the fixed pipes {names}, so they add no cost.",
                names=listed(unpriced),
            )
        )
    if model.law == "C-M":
        progress.warn(
            tr(
                "The network uses Chezy-Manning friction, so pipes keep the roughness that the file gives "
                "them."
            )
        )
    return choices


def _catalogues(roles: PipeRoles, brief: Brief, progress: Progress) -> list[Sequence[PipeType]]:
    """By link, the pipes of its group."""
    model, names = roles.model, roles.model.link_names
    stray = tr("The pipe groups name {names}, which the network does not have. Check the ids.")
    groups = dict(zip(positions(brief.pipe_groups, names, stray), brief.pipe_groups.values()))
    beside = {frozenset(model.ends[link].tolist()): group for link, group in groups.items()}
    for link in np.flatnonzero(roles.optional).tolist():
        if group := beside.get(frozenset(model.ends[link].tolist())):
            groups.setdefault(link, group)
    bought = [
        link
        for link in np.flatnonzero(model.is_pipe).tolist()
        if link not in roles.fixed or not roles.fixed[link].existing
    ]
    if unknown := {groups[link] for link in bought if link in groups} - set(brief.group_catalogues):
        raise InputError(
            tr(
                "The catalogue has no rows of the groups {names}. Add them, or check the spelling.",
                names=listed(sorted(unknown)),
            )
        )
    if unused := set(brief.group_catalogues) - set(groups.values()):
        progress.warn(tr("No pipe is in the catalogue's groups {names}.", names=listed(sorted(unused))))
    loose = [names[link] for link in bought if link not in groups and link not in roles.fixed]
    if loose and brief.group_catalogues and not brief.catalogue:
        raise InputError(
            tr(
                "The pipes {names} are in no group. Give them one, or add catalogue rows without a group.",
                names=listed(loose),
            )
        )
    return [brief.group_catalogues.get(groups.get(link, ""), brief.catalogue) for link in range(len(names))]


def option_table(roles: PipeRoles, choices: Choices, viscosity: float) -> np.ndarray:
    model = roles.model
    table = np.zeros((len(choices), max(map(len, choices)), column.FILE_ROUGHNESS + 1))
    table[..., column.RATING] = math.inf
    places = [(link, option) for link, own in enumerate(choices) for option, pipe in enumerate(own) if pipe]
    links, options = np.array(places, dtype=int).reshape(-1, 2).T
    rows = [
        (pipe.diameter, pipe.price, pipe.roughness, pipe.rating) for own in choices for pipe in own if pipe
    ]
    width, price, roughness, rating = np.array(rows, dtype=float).reshape(-1, 4).T
    length, area = model.lengths[links], math.pi / 4 * width**2
    velocity_head = 1 / (2 * EPANET_GRAVITY * area**2)
    if model.law == "D-W":
        slope = velocity_head / width
    elif model.law == "C-M":  # EPANET's constants are for feet
        slope = (roughness / 1.49 / FOOT / area) ** 2 * (width / FOOT / 4) ** -1.333
    else:
        slope = friction_slope(1.0, width, roughness)
    is_open = (
        model.is_open[links]
        | roles.optional[links]
        | np.array([link not in roles.fixed for link in links], bool)
    )
    for index, values in {
        column.DIAMETER: width * is_open,
        column.COST: price * length,
        column.RESISTANCE: length * slope,
        column.MINOR: model.minor_losses[links] * velocity_head,
        column.ROUGHNESS: roughness / 1000 / width / 3.7,
        column.REYNOLDS: width / area / viscosity,
        column.PER_AREA: 1 / area,
        column.RATING: rating,
        column.FILE_DIAMETER: width / model.units.diameter,
        column.FILE_ROUGHNESS: roughness / model.roughness_unit,
    }.items():
        table[links, options, index] = values
    return table
