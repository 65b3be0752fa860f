"""Mains whose friction and surge follow from the textbook's formulas."""

from __future__ import annotations

import math

import numpy as np

from ..errors import present
from ..hydraulics.basis import DesignBasis, Detail
from ..hydraulics.catalogue import PipeType
from ..hydraulics.optimiser.bound import lower_bound
from ..hydraulics.profile import Alignment
from ..hydraulics.rerouting import with_refined_route
from ..hydraulics.sampling import Aligner
from ..hydraulics.study import MainStudy, design_main, least_lifecycle_cost
from ..progress import Progress
from ..routing.options import RouteOptions
from ..routing.planning import distinct_routes
from ..routing.surface import CostSurface
from ..terminals import Terminal
from .answer import Answer, friction
from .routing_cases import GRID

_FLOW, _BORE, _ROUGHNESS, _LENGTH = 0.05, 0.3, 130.0, 4000.0
_ENDS = Terminal("Source", 525.0, 1525.0), Terminal("Town", 525 + _LENGTH, 1525.0, demand=_FLOW)
_PIPE_PRICE = 150.0
_PIPE = PipeType("DN300", _BORE, _PIPE_PRICE, _ROUGHNESS)
_DEEP = 100.0  # m of pressure, under which the returning wave parts no column
_TOO_SMALL = PipeType("DN100", 0.1, 50.0, _ROUGHNESS)  # The flow would run at 6 m/s.


def _centres() -> np.ndarray:
    return GRID.points(np.indices(GRID.shape).transpose(1, 2, 0))


def _planned(detail: Detail, progress: Progress) -> MainStudy:
    """The stages of `planpipeline`, for a main that is pumped over a hill."""
    x, y = _centres().transpose(2, 0, 1)
    ground = 100 + 0.01 * x + 70 * np.exp(-((x - 2500) ** 2 + (y - 1500) ** 2) / 700**2)
    surface, options = CostSurface(GRID, np.ones(GRID.shape), ground), RouteOptions(count=2)
    basis = DesignBasis((_TOO_SMALL, _PIPE), detail=detail, land_weight=0.5)
    align = Aligner(_ENDS, surface.heights, 50.0)
    routes = distinct_routes(surface, _ENDS, options, progress.part(0, 0.1))
    routes = with_refined_route(routes, _ENDS, surface, options, 100.0, align, basis, progress.part(0.1, 0.5))
    return design_main([align(route) for route in routes[:2]], basis, progress=progress.part(0.5, 1))


def _friction_of(detail: Detail, progress: Progress) -> Answer:
    study = _planned(detail, progress.part(0, 0.8))
    design = study.design(study.recommended.number, progress.part(0.8, 1))
    length = float(design.alignment.legs[0].chainage[-1])
    fittings = 1 + study.basis.rate("minor losses") / 100 if study.basis.is_full else 1
    return Answer(design.figures.headloss, fittings * friction(length, _FLOW, _BORE, _ROUGHNESS), 0.01)


def full_main(progress: Progress) -> Answer:
    return _friction_of(Detail.FULL, progress)


def simple_main(progress: Progress) -> Answer:
    return _friction_of(Detail.SIMPLE, progress)


def _downhill(progress: Progress) -> Alignment:
    """A straight line that falls 20 m, which needs no pump."""
    surface = CostSurface(GRID, np.ones(GRID.shape), 200 - 0.005 * _centres()[..., 0])
    route = distinct_routes(surface, _ENDS, RouteOptions(count=1), progress.quiet())[0]
    return Aligner(_ENDS, surface.heights, 50.0)(route)


def _bound(alignment: Alignment, basis: DesignBasis, cost: float, progress: Progress) -> Answer:
    """Given the least cost itself, the bound would return it without a search."""
    return Answer(lower_bound(alignment, basis, 1.5 * cost, progress), cost, 0.01)


def simple_bound(progress: Progress) -> Answer:
    """With one pipe that will do, and no works, the least cost is that pipe's."""
    return _bound(_downhill(progress), DesignBasis((_TOO_SMALL, _PIPE)), _PIPE_PRICE * _LENGTH, progress)


def full_bound(progress: Progress) -> Answer:
    """With nothing to choose, the bound must meet the cost of the design, which other kernels find."""
    alignment, basis = _downhill(progress), DesignBasis((_TOO_SMALL, _PIPE), detail=Detail.FULL)
    study = design_main([alignment], basis, progress=progress.part(0, 0.5))
    return _bound(alignment, basis, study.recommended.figures.lifecycle_cost, progress.part(0.5, 1))


def joukowsky(progress: Progress) -> Answer:
    """A valve that shuts at once raises the head by a·V/g, and packing then wins the friction back."""
    basis = DesignBasis((_PIPE,), detail=Detail.FULL, source_pressure=_DEEP)
    alignment = _downhill(progress)
    surge = present(least_lifecycle_cost(alignment, basis, progress).surge)
    still = float(alignment.legs[0].ground[0]) + _DEEP
    velocity = _FLOW / (math.pi * _BORE**2 / 4)
    return Answer(float(surge.bare[0].high[-1]) - still, basis.wave_speed * velocity / 9.81, 0.03)
