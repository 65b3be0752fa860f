"""A network's pumps and the tanks that they fill, as the energy's cost needs them."""

from __future__ import annotations

import ctypes

import numpy as np

from ..epanet.model import PUMP, RESERVOIR, TANK, Model
from ..epanet.project import LinkValue, Option, Project
from ..epanet.simulation import State
from ..errors import InputError
from ..hydraulics.economics import HOURS_A_YEAR
from ..hydraulics.headloss import WATER_WEIGHT
from ..messages import tr
from .brief import Brief
from .tables import Pumping

_LEAST_EFFICIENCY = 0.01  # as in EPANET


def kilowatt_worth(brief: Brief) -> float:
    """The present value of drawing 1 kW all the time. Bills fall due at each year's end."""
    if not (0 <= brief.energy_price < np.inf and -0.5 <= brief.discount_rate <= 1 and brief.years >= 1):
        raise InputError(
            tr("Energy needs a price of 0 or more, a discount rate as a fraction, and at least one year.")
        )
    annuity = sum((1 + brief.discount_rate) ** -year for year in range(1, brief.years + 1))
    return float(brief.energy_price * HOURS_A_YEAR * annuity)


def pumping_of(model: Model, brief: Brief, widest: State) -> Pumping:
    """`widest` is the first time step with the widest pipes."""
    links = np.flatnonzero(model.link_kinds == PUMP).astype(np.int32)
    with model.open() as project:
        curves = [_efficiency_curve(project, model, link) for link in links.tolist()]
        weight = WATER_WEIGHT / 1000 * project.number("EN_getoption", Option.SPECIFIC_GRAVITY)
    table = np.ones((2, len(links), max(map(len, curves), default=1)))
    for pump, curve in enumerate(curves):
        table[:, pump] = np.pad(curve, ((0, table.shape[2] - len(curve)), (0, 0)), "edge").T
    is_reservoir = model.node_kinds == RESERVOIR
    # A reservoir that takes water from the pumps stands for a tank.
    is_store = _is_pumped(model, links) & ((model.node_kinds == TANK) | (is_reservoir & (widest.demands > 0)))
    is_source = ~is_store & (~model.is_junction | (widest.demands < 0))
    rise = widest.heads - (widest.heads[is_source].max() if is_source.any() else np.inf)
    return Pumping(
        weight * kilowatt_worth(brief) if len(links) else 0.0,
        links,
        table[0],
        table[1],
        is_store,
        rise.clip(min=0) / table[1].max(initial=_LEAST_EFFICIENCY),
        np.flatnonzero(~model.is_junction[model.ends].all(axis=1)).astype(np.int32),
    )


def _efficiency_curve(project: Project, model: Model, link: int) -> np.ndarray:
    """Rows of flow and efficiency, at the pump's first speed (Sarbu and Borza, as in EPANET)."""
    curve = int(project.number("EN_getlinkvalue", link + 1, LinkValue.EFFICIENCY_CURVE))
    points = [(0.0, project.number("EN_getoption", Option.PUMP_EFFICIENCY) / 100)]
    if curve:
        speed = project.number("EN_getlinkvalue", link + 1, LinkValue.INITIAL_SETTING) or 1.0
        flow, percent, points = ctypes.c_double(), ctypes.c_double(), []
        for point in range(project.integer("EN_getcurvelen", curve)):
            project.call("EN_getcurvevalue", curve, point + 1, ctypes.byref(flow), ctypes.byref(percent))
            points.append((flow.value * model.units.flow * speed, 1 - (1 - percent.value / 100) / speed**0.1))
    return np.array(points).clip([0, _LEAST_EFFICIENCY], [np.inf, 1])


def _is_pumped(model: Model, pumps: np.ndarray) -> np.ndarray:
    """By node, whether pipes and valves join it to a pump's outlet."""
    from scipy.sparse import coo_matrix, csgraph

    ends = np.delete(model.ends, pumps, axis=0)
    graph = coo_matrix((np.ones(len(ends)), tuple(ends.T)), shape=(len(model.node_ids),) * 2)
    _, zones = csgraph.connected_components(graph, directed=False)
    return np.isin(zones, zones[model.ends[pumps, 1]])
