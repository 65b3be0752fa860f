"""Leaving out the legs that would carry no water."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from ..messages import listed, tr
from ..progress import Progress
from ..routing.route import Route
from ..terminals import Terminal
from .profile import Alignment

Legged = TypeVar("Legged", Route, Alignment)


def wet_route(route: Route, terminals: Sequence[Terminal], progress: Progress) -> Route:
    return _reaching(route, {each.name for each in terminals[1:] if each.demand}, progress)


def wet_alignment(alignment: Alignment, progress: Progress) -> Alignment:
    return _reaching(alignment, {leg.end for leg in alignment.legs if leg.demand}, progress)


def _reaching(tree: Legged, wet: set[str], progress: Progress) -> Legged:
    for leg in reversed(tree.legs):
        if leg.end in wet:
            wet.add(leg.start)
    kept = tuple(leg for leg in tree.legs if leg.end in wet)
    if len(kept) in (0, len(tree.legs)):
        return tree
    starts = {leg.start for leg in tree.legs}
    progress.warn(
        tr(
            "No pipe is laid to {names}, since no water is drawn there or beyond. To have one, give a "
            "demand.",
            names=listed(sorted({leg.end for leg in tree.legs} - wet - starts)),
        )
    )
    return replace(tree, legs=kept)
