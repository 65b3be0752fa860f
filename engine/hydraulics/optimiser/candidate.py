"""A design in waiting: its figures, and what it takes to build it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

from ...progress import Progress
from ...surge.protection import guard_of
from ...surge.records import Device
from ...surge.study import surge_study
from ...surge.zones import zones_of
from ..design import Design, Figures
from ..option import Role
from .plan import design_of
from .plan_kernel import Plan
from .segments import Segments


@dataclass(frozen=True, eq=False)
class Candidate:
    """`devices` protect it from surge, unless it `is_unsafe`. None means that their cost is only an
    allowance.
    """

    figures: Figures
    role: Role
    segments: Segments
    plan: Callable[[], Plan]
    swept: bool = False
    devices: tuple[Device, ...] | None = ()
    is_unsafe: bool = False

    def build(self, progress: Progress) -> Design:
        return finished_design(self.segments, self.plan(), self.devices, progress)


def has_surge(segments: Segments) -> bool:
    return segments.basis.is_full and bool(segments.flows.all())


def with_protection(figures: Figures, cost: float, segments: Segments) -> Figures:
    upkeep = segments.upkeep.works * cost
    return replace(
        figures,
        protection_cost=cost,
        upkeep_cost=figures.upkeep_cost + upkeep,
        lifecycle_cost=figures.lifecycle_cost + cost + upkeep,
    )


def finished_design(
    segments: Segments, plan: Plan, devices: Sequence[Device] | None, progress: Progress
) -> Design:
    """With its study of surge. Its protection is found now if `devices` is None."""
    design, basis = design_of(segments, plan), segments.basis
    if not has_surge(segments):
        return design
    if devices is None:
        devices = [
            each for zone in zones_of(design, basis) for each in guard_of(zone, basis, progress).devices
        ]
    figures = with_protection(design.figures, sum(each.cost for each in devices), segments)
    return replace(design, figures=figures, surge=surge_study(design, basis, devices, progress))
