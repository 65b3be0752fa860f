"""The collector as a tree that ends at the reservoir, and what each of its pipes could become."""

from __future__ import annotations

import enum
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..hydraulics.catalogue import PipeType
from ..hydraulics.headloss import HAZEN_WILLIAMS_EXPONENT, friction_slope
from ..messages import listed, tr
from .field import Collector, Terms, Well

_NO_PIPE = 1e12  # the resistance of a pipe that is not laid


class Work(enum.Enum):
    """The values are stored in layers."""

    KEEP = "keep"
    DOUBLE = "double"
    REPLACE = "replace"
    LAY = "lay"
    NONE = "not laid"


@dataclass(frozen=True, eq=False)
class Tree:
    """`places[0]` is the reservoir. Pipe i drains place i + 1 into the earlier place `outlets[i]`.

    `carries` says, by well and pipe, whether its water passes. `options`, their `resistances` and their
    `prices` are by pipe, and the first option changes nothing.
    """

    places: list[str]
    pipes: list[Collector]
    outlets: list[int]
    carries: np.ndarray
    options: list[list[tuple[Work, PipeType | None]]]
    resistances: np.ndarray
    prices: np.ndarray


def tree_of(wells: Sequence[Well], pipes: Sequence[Collector], terms: Terms, reservoir: str = "") -> Tree:
    places, ordered, outlets, left = [reservoir or _reservoir(wells, pipes)], [], [], list(pipes)
    for position, place in enumerate(places):
        for pipe in [pipe for pipe in left if place in (pipe.start, pipe.end)]:
            other = pipe.start if pipe.end == place else pipe.end
            if other in places:
                raise InputError(
                    tr(
                        "Pipe '{name}' closes a loop. The collector must be a tree: merge or remove it.",
                        name=pipe.name,
                    )
                )
            left.remove(pipe)
            places.append(other)
            ordered.append(pipe)
            outlets.append(position)
    if apart := [well.name for well in wells if well.name not in places] + [pipe.name for pipe in left]:
        raise InputError(
            tr(
                "Nothing joins {names} to '{reservoir}'. Check the names at the pipes' ends, or close the "
                "gap.",
                names=listed(apart),
                reservoir=places[0],
            )
        )
    if not terms.catalogue and (unlaid := [pipe.name for pipe in pipes if not pipe.diameter]):
        raise InputError(
            tr(
                "The pipes {names} have no diameter. Give one, or a CATALOGUE to choose from.",
                names=listed(unlaid),
            )
        )
    carries = np.zeros((len(wells), len(ordered)))
    for row, well in enumerate(wells):
        place_index = places.index(well.name)
        while place_index:
            carries[row, place_index - 1], place_index = 1, outlets[place_index - 1]
    options = [_options(pipe, terms.catalogue) for pipe in ordered]
    resistances = np.array(
        [[_resistance(pipe, *option) for option in own] for pipe, own in zip(ordered, options)]
    )
    prices = np.array(
        [[pipe.length * new.price if new else 0.0 for _, new in own] for pipe, own in zip(ordered, options)]
    )
    return Tree(places, ordered, outlets, carries, options, resistances, prices)


def _reservoir(wells: Sequence[Well], pipes: Sequence[Collector]) -> str:
    ends, names = [end for pipe in pipes for end in (pipe.start, pipe.end)], {well.name for well in wells}
    named = {end for end in ends if end.casefold() == "reservoir"}
    loose = named or {end for end in ends if ends.count(end) == 1 and end not in names}
    if not loose:
        loose = {end for end in ends if end not in names}
    if len(loose) != 1:
        raise InputError(
            tr(
                "It is not clear where the collector ends: its ends that are no well are {names}. Name one "
                "in RESERVOIR.",
                names=listed(sorted(loose)) or "''",
            )
        )
    return loose.pop()


def _options(pipe: Collector, catalogue: Sequence[PipeType]) -> list[tuple[Work, PipeType | None]]:
    works = (Work.KEEP, Work.DOUBLE, Work.REPLACE) if pipe.diameter else (Work.NONE, Work.LAY, Work.LAY)
    return [(works[0], None), *((work, new) for work in works[1:] for new in catalogue)]


def bores(pipe: Collector, work: Work, new: PipeType | None) -> list[tuple[float, float]]:
    """The diameter and roughness of each pipe that lies there afterwards."""
    old = [(pipe.diameter, pipe.roughness)] if work in (Work.KEEP, Work.DOUBLE) else []
    return old + ([(new.diameter, new.roughness)] if new else [])


def _resistance(pipe: Collector, work: Work, new: PipeType | None) -> float:
    """The loss (m) at 1 m³/s. Pipes side by side add their flows at one loss."""
    flow = sum(
        float(friction_slope(1.0, *bore)) ** (-1 / HAZEN_WILLIAMS_EXPONENT) for bore in bores(pipe, work, new)
    )
    return pipe.length * flow**-HAZEN_WILLIAMS_EXPONENT if flow else _NO_PIPE
