"""From a town's plan to a network that works: tanks, pressure zones, sizes and a bill."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..deferred import csgraph, sparse
from ..epanet.model import Model
from ..epanet.simulation import State
from ..errors import InputError
from ..hydraulics.catalogue import PipeType
from ..hydraulics.details.quantities import Item
from ..hydraulics.economics import nominal_diameter
from ..messages import listed, tr
from ..progress import Progress
from .bill import pipe_items, works_items
from .bursts import mean_dry_demand
from .feeding import feeding_of
from .pipe_sizes import Sized, Sizer
from .pipework import Pipework, pipework_of
from .plan import TownPlan
from .service import TRANSIT_PRESSURE, Service
from .tanks import Tank, proposed_tanks
from .zones import Zones, pressure_zones

_MARGIN = 0.02  # m, for the solvers' tolerance
_SPARE = 2.0  # m that narrower pipes may take from a node that is short of pressure anyway
_VALVE_SIZES = np.array([25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600]) / 1000


@dataclass(frozen=True, eq=False)
class TownSupply:
    """A sized network. `pipes` and `state`, EPANET's in the busiest hour, are in the `pipework`'s order.

    `statuses` is by consumer: `served`, `over pressure`, `too high` or `not connected`. `dry` is the mean
    demand (m³/s) that one burst cuts off, with the valves in place. `valve_sizes` (m) is by valve.
    """

    plan: TownPlan
    service: Service
    tanks: list[Tank]
    zones: Zones
    pipework: Pipework
    pipes: list[PipeType]
    model: Model
    state: State
    statuses: np.ndarray
    valve_sizes: np.ndarray
    dry: float
    bill: list[Item]

    @property
    def cost(self) -> float:
        return sum(item.amount or 0.0 for item in self.bill)

    @property
    def pressures(self) -> np.ndarray:
        """At each consumer's ground (m), in the busiest hour."""
        return _at_consumers(self.plan, self.state.heads)

    @property
    def static_pressures(self) -> np.ndarray:
        return _at_consumers(self.plan, self.zones.static)

    @property
    def is_served(self) -> np.ndarray:
        return np.isin(self.statuses, ("served", "over pressure"))


def supply_town(
    plan: TownPlan, service: Service, origins: np.ndarray | None = None, progress: Progress | None = None
) -> TownSupply:
    """The plan zoned, sized, and solved by EPANET.

    Args:
        plan: the layout.
        service: the limits and prices.
        origins: x, y and ground level of where each source gets its water, if not at its own node.
        progress: gets progress and warnings, and may cancel.
    """
    progress = progress or Progress()
    plan, used = _for_epanet(plan, progress)
    feeding = feeding_of(plan, service)
    tanks = proposed_tanks(plan, feeding, service, None if origins is None else origins[used])
    levels = np.array([source.head for source in plan.sources], float)
    levels[[tank.source for tank in tanks]] = [tank.level for tank in tanks]
    zones = pressure_zones(plan, feeding, levels, service)
    pipework = pipework_of(plan, feeding, zones)
    sizer = Sizer(plan, pipework, zones.heads[pipework.zone], service)
    sized = sizer.ample(progress.part(0, 0.1))
    statuses = _statuses(plan, pipework, zones, sized, service)
    if service.evaluations != 0:
        least = _least_pressures(plan, pipework, sized.state, statuses, service)
        sized = sizer.cheapest(sized, least, progress.part(0.1, 0.95))
    # A standby valve must carry what its zone's own does.
    inflows = feeding.flows[[*(each.node for each in plan.sources), *(each.node for each in zones.valves)]]
    wanted = [nominal_diameter(inflows[zones.zone[valve.node]]) for valve in zones.valves]
    sizes = _VALVE_SIZES[np.abs(_VALVE_SIZES - np.array(wanted)[:, None]).argmin(axis=1)]
    bill = [
        *pipe_items(plan, pipework, sized.pipes, service),
        *works_items(
            plan, sizes.tolist(), sized.diameters[pipework.is_closed].tolist(), tanks, statuses, service
        ),
    ]
    dry = mean_dry_demand(plan, zones)
    supply = TownSupply(
        plan,
        service,
        tanks,
        zones,
        pipework,
        sized.pipes,
        sized.model,
        sized.state,
        statuses,
        sizes,
        dry,
        bill,
    )
    _tell(supply, progress)
    return supply


def _for_epanet(plan: TownPlan, progress: Progress) -> tuple[TownPlan, list[int]]:
    """Without sources that have no pipe, and with no demand at a source. Also the positions of those kept."""
    if not len(plan.ends):
        raise InputError(tr("Every consumer is at a source, so there is no network to lay."))
    is_piped = np.bincount(plan.ends.ravel(), minlength=len(plan.points)) > 0
    number = np.where(is_piped, np.cumsum(is_piped) - 1, -1)
    used = sorted(
        {each.node: at for at, each in list(enumerate(plan.sources))[::-1] if is_piped[each.node]}.values()
    )
    if idle := [each.name for at, each in enumerate(plan.sources) if at not in used]:
        progress.warn(
            tr("These sources feed no pipe of their own, and are left out: {names}.", names=listed(idle))
        )
    drawn, is_source = number.copy(), np.zeros(len(number), bool)
    is_source[[source.node for source in plan.sources]] = True
    for node in np.flatnonzero(is_source & is_piped):
        pipes = np.flatnonzero((plan.ends == node).any(axis=1) & ~is_source[plan.ends].all(axis=1))
        if len(pipes):
            drawn[node] = number[plan.ends[pipes[plan.lengths[pipes].argmin()]].sum() - node]
    old = plan.connections
    elevations = np.where(
        np.isnan(old.elevations) & (old.nodes >= 0), plan.elevations[old.nodes], old.elevations
    )
    return replace(
        plan,
        points=plan.points[is_piped],
        elevations=plan.elevations[is_piped],
        demands=np.bincount(drawn[is_piped], plan.demands[is_piped], is_piped.sum()),
        ends=number[plan.ends],
        sources=[replace(plan.sources[at], node=int(number[plan.sources[at].node])) for at in used],
        connections=replace(old, nodes=np.where(old.nodes >= 0, drawn[old.nodes], -1), elevations=elevations),
    ), used


def _at_consumers(plan: TownPlan, heads: np.ndarray) -> np.ndarray:
    nodes = plan.connections.nodes
    return np.where(nodes >= 0, heads[nodes] - plan.connections.elevations, np.nan)


def _statuses(plan: TownPlan, pipework: Pipework, zones: Zones, ample: Sized, service: Service) -> np.ndarray:
    """A consumer is too high if ample pipes do not serve it, or its water would have to be siphoned."""
    is_full = ample.state.pressures >= 0
    starts, ends = pipework.ends[is_full[pipework.ends].all(axis=1) & ample.state.is_open].T
    graph = sparse.coo_matrix((np.ones(len(starts)), (starts, ends)), (len(is_full),) * 2)
    parts = csgraph.connected_components(graph, directed=False)[1]
    is_reached, nodes = np.isin(parts, parts[pipework.is_source]), plan.connections.nodes
    return np.select(
        [
            nodes < 0,
            ~is_reached[nodes] | (_at_consumers(plan, ample.state.heads) < service.min_pressure + _MARGIN),
            _at_consumers(plan, zones.static) > service.max_pressure + 1e-6,
        ],
        ["not connected", "too high", "over pressure"],
        "served",
    )


def _least_pressures(
    plan: TownPlan, pipework: Pipework, ample: State, statuses: np.ndarray, service: Service
) -> np.ndarray:
    """By node: what its consumers need, or nearly what ample pipes give if that is less."""
    spare = np.where(ample.pressures >= 0, np.maximum(ample.pressures - _SPARE, 0), ample.pressures - _SPARE)
    least = np.minimum(np.minimum(spare, ample.pressures - _MARGIN), TRANSIT_PRESSURE)
    joined = plan.connections.nodes >= 0
    nodes = plan.connections.nodes[joined]
    needs = plan.connections.elevations[joined] + service.min_pressure - pipework.elevations[nodes]
    np.maximum.at(
        least, nodes, np.where(statuses[joined] == "too high", np.minimum(needs, spare[nodes]), needs)
    )
    return least


def tank_sentence(supply: TownSupply, tank: Tank) -> str:
    name = supply.plan.sources[tank.source].name
    values = {"name": name, "volume": tank.volume, "level": tank.level, "tower": tank.tower}
    what = (
        tr(
            "'{name}' gets a tank of {volume:,.0f} m³ on a {tower:.0f} m tower, with its water at "
            "{level:.1f} m.",
            **values,
        )
        if tank.tower
        else tr(
            "'{name}' gets a tank of {volume:,.0f} m³ on the ground, with its water at {level:.1f} m.",
            **values,
        )
    )
    how = tr(
        "It is {distance:,.0f} m from the source, and needs a lift of {lift:.0f} m from the ground there, "
        "before friction. Its pumps and rising main are not in the bill.",
        distance=tank.distance,
        lift=max(tank.lift, 0),
    )
    return f"{what} {how}"


def _tell(supply: TownSupply, progress: Progress) -> None:
    service, statuses, work = supply.service, supply.statuses, supply.pipework
    for tank in supply.tanks:
        progress.info(tank_sentence(supply, tank))
    if (high := statuses == "too high").any():
        progress.warn(
            tr(
                "Consumers too high to get {least:g} m, or behind ground that is: {count:,}. The worst has "
                "{pressure:.0f} m. CONNECTIONS marks them, and the pipes carry their water. They need a "
                "booster or a higher source.",
                least=service.min_pressure,
                count=int(high.sum()),
                pressure=supply.pressures[high].min(),
            )
        )
    if (over := statuses == "over pressure").any():
        progress.warn(
            tr(
                "Consumers above {most:g} m, on or near pipes that must keep their head for higher ground: "
                "{count:,}. The worst has {pressure:.0f} m. CONNECTIONS marks them, and each is billed a "
                "reducing valve of its own.",
                most=service.max_pressure,
                count=int(over.sum()),
                pressure=supply.static_pressures[over].max(),
            )
        )
    if len(fast := np.flatnonzero((supply.state.velocities > 1.001 * service.max_velocity) & ~work.is_valve)):
        progress.warn(
            tr(
                "These pipes are too narrow to keep to {limit:g} m/s, and cost pressure: {names}.",
                limit=service.max_velocity,
                names=listed(work.link_names[link] for link in fast),
            )
        )
    progress.info(
        tr(
            "EPANET confirms the pressure of {count:,} consumers. Pressure zones: {zones}.",
            count=int((supply.is_served & (supply.pressures >= service.min_pressure - _MARGIN)).sum()),
            zones=len(supply.zones.heads),
        )
    )
