"""Networks, a pump and a program that are small enough to solve by hand."""

from __future__ import annotations

import math
from itertools import product
from typing import TYPE_CHECKING

import numpy as np

from ..progress import Progress
from .answer import Answer, friction

if TYPE_CHECKING:
    from ..epanet.model import Model

# Each case imports its own subject, so that a package which one lacks does not fail the others.

_TWO_PIPES = b"""[JUNCTIONS]\nA 0 40\nB 0 20\n[RESERVOIRS]\nR 30
[PIPES]\n1 R A 1000 300 130\n2 A B 500 200 130\n[OPTIONS]\nUnits LPS\n"""


def _model() -> Model:
    from ..epanet.document import read_document
    from ..epanet.model import read_model

    return read_model(read_document(_TWO_PIPES, "check.inp"))


def _loss(first: float, second: float) -> float:
    return friction(1000, 0.06, first, 130) + friction(500, 0.02, second, 130)


def epanet_heads(progress: Progress) -> Answer:
    from ..epanet.simulation import simulate

    return Answer(30 - float(simulate(_model(), progress)[0].heads.min()), _loss(0.3, 0.2))


def cheapest_network(progress: Progress) -> Answer:
    """Against all sixteen designs."""
    from ..hydraulics.catalogue import PipeType
    from ..sizing.brief import Brief
    from ..sizing.study import size_network

    bores = 0.15, 0.2, 0.25, 0.3
    catalogue = tuple(PipeType(f"{bore}", bore, 500 * bore, 130.0) for bore in bores)
    front = size_network(_model(), Brief(catalogue, min_pressure=20.0), evaluations=1000, progress=progress)
    least = min(500 * (1000 * a + 500 * b) for a, b in product(bores, repeat=2) if _loss(a, b) <= 10)
    return Answer(float(front.costs[0]), least)


def one_sensor(progress: Progress) -> Answer:
    """Water from every node passes the end of the line."""
    from ..sensors.request import Request
    from ..sensors.study import place_sensors
    from ..sensors.threat import Threat

    request = Request(max_sensors=1, max_entries=1)
    study = place_sensors(_model(), Threat(duration=7200), request, progress=progress)
    return Answer(study.best("DS", entries=1, sensors=1)[1], 100)


def pump_energy(progress: Progress) -> Answer:
    """This pump is thriftiest at its least speed, where the affinity laws give its duty point."""
    from ..pumping.pump import CurvePoints, fit_pump
    from ..pumping.station import Station
    from ..pumping.study import schedule_pump

    flows = np.array([0, 0.1, 0.2, 0.3])
    points = CurvePoints(
        flows=flows, heads=64 - 600 * flows**2, speeds=np.full(4, 3000.0), powers=70 + 300 * flows
    )
    ratio, lift, inflow, hours = 0.95, 40.0, 0.1, 6
    station = Station(fit_pump(points), lift + 1.5, 0.0, 500.0, 1.4, 1.6, min_speed=3000 * ratio)
    flow = math.sqrt((64 * ratio**2 - lift) / 600)
    power = 70 * ratio**3 + 300 * flow * ratio**2
    study = schedule_pump(station, np.full(60 * hours, inflow), progress=progress)
    return Answer(study.schedule.energy, power * hours * inflow / flow, 0.01)


def gas_tree(progress: Progress) -> Answer:
    """Demands that the smallest pipe can carry are met by the shortest tree."""
    from ..gas.case import Case, Corridor, Size
    from ..gas.study import design_gas

    case = Case(
        names=["Field", "City", "Town"],
        demands=np.array([[0.0, 2.0, 1.0]]),
        capacities=np.array([50.0, 0.0, 0.0]),
        costs=np.zeros(3),
        corridors=[Corridor(0, 1, 100.0), Corridor(1, 2, 60.0), Corridor(0, 2, 140.0)],
        sizes=(Size("30 in", 762.0, 7.4), Size("42 in", 1066.8, 10.4)),
    )
    return Answer(design_gas(case, seconds=2, progress=progress).design.build_cost, 7.4 * (100 + 60))


def town_cross(progress: Progress) -> Answer:
    """A source and three houses, on the sides of a grid. No tree is shorter than its width and height."""
    from ..streets.layout import Consumers, Supply, lay_out_town
    from ..streets.ways import Way

    rows = [np.array([(east, north) for east in range(0, 601, 100)], float) for north in range(0, 601, 100)]
    ways = [Way(line) for row in rows for line in (row, np.fliplr(row))]
    houses = Consumers(np.array([[300.0, -10], [610, 300], [300, 610]]), np.full(3, 1e-3))
    plan = lay_out_town(
        ways, [Supply("Tank", 0, 300, 50)], houses, lambda at: np.zeros(len(at)), loops=1, progress=progress
    )
    return Answer(float(plan.lengths[~plan.is_loop].sum()), 600 + 600)


def knapsack(progress: Progress) -> Answer:
    """Against all sixteen loads. Fractions of items would be worth more."""
    from ..highs import Program

    worths, weights, room = (8, 11, 6, 4), (5, 7, 4, 3), 14
    program = Program()
    items = [program.variable(-worth, high=1, whole=True) for worth in worths]
    program.row(zip(items, weights), high=room)
    taken = program.solve(10, progress).values
    best = max(np.dot(load, worths) for load in product((0, 1), repeat=4) if np.dot(load, weights) <= room)
    return Answer(math.nan if taken is None else float(np.dot(taken, worths)), float(best))
