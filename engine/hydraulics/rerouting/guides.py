"""What a design would pay for a metre of a leg, wherever that lay."""

from __future__ import annotations

import numpy as np

from ...errors import present
from ...routing.surface import CostSurface
from .. import economics
from ..basis import DesignBasis
from ..catalogue import PipeType
from ..design import Design, Stretch
from ..trench.earthworks import trench_price


def kilowatt_price(basis: DesignBasis) -> float:
    return basis.power_price + economics.kilowatt_use(basis)[1]


def usual_stretch(design: Design, index: int) -> Stretch:
    return max((each for each in design.stretches if each.leg == index), key=lambda each: each.length)


def metre_prices(design: Design, index: int, surface: CostSurface, basis: DesignBasis) -> np.ndarray:
    """What a metre of the leg would cost in each cell: its friction, and pipe of the class that the depth
    asks.

    A cell takes the shut-off head of the stretch that lies abreast of it.
    """
    elevation = present(surface.elevation)
    leg, stretches = design.alignment.legs[index], [each for each in design.stretches if each.leg == index]
    usual = usual_stretch(design, index)
    classes = sorted(
        (pipe.rating, pipe.price)
        for pipe in {*basis.catalogue, usual.pipe}
        if _is_same_size(pipe, usual.pipe)
    )
    ratings, prices = np.array(classes).T
    # Beyond the highest class a tank or a station is needed, for which half as much again stands in.
    prices = np.append(np.minimum.accumulate(prices[::-1])[::-1], 1.5 * prices[-1])
    chord, grid = leg.points[-1] - leg.points[0], surface.grid
    starts = leg.points[np.searchsorted(leg.chainage, [each.start - 1e-6 for each in stretches])]
    abreast = np.maximum.accumulate(starts @ chord)[1:]
    x = grid.left + (np.arange(grid.columns) + 0.5) * grid.cell_size
    y = grid.top - (np.arange(grid.rows) + 0.5) * grid.cell_size
    nearest = np.searchsorted(abreast, np.add.outer(y * chord[1], x * chord[0]))
    depths = np.array([each.shutoff_head for each in stretches])[nearest] - elevation
    friction = sum(each.inlet_head - each.outlet_head for each in stretches) / leg.length
    kilowatt = kilowatt_price(basis) if design.figures.stations else 0.0
    pumping = kilowatt * friction * float(economics.power_per_metre(np.array(usual.flow), basis))
    return prices[np.searchsorted(ratings, depths)] + pumping + trench_price(usual.pipe, basis)


def _is_same_size(pipe: PipeType, other: PipeType) -> bool:
    """The classes of one size differ in their bore where the wall is known."""
    return pipe.outside == other.outside if pipe.outer_diameter else pipe.diameter == other.diameter
