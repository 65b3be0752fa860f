"""The sizes of a town's pipes: ample ones by rule, and from those down to the cheapest that taper."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..epanet.model import Model
from ..epanet.simulation import State, simulate
from ..errors import InputError
from ..hydraulics.catalogue import PipeType
from ..hydraulics.headloss import friction_slope, velocity
from ..messages import tr
from ..progress import Progress
from ..sizing.brief import Brief, FixedPipe
from ..sizing.study import size_network
from .feeding import OLD_ROUGHNESS
from .pipework import Pipework
from .plan import TownPlan
from .service import AMPLE_SLOPE, Service
from .tapering import cheapest_tapered, feeders_of, tapered

_ROUNDS = 4
_TRICKLE = 1e-6  # m³/s


@dataclass(frozen=True, eq=False)
class Sized:
    """`pipes` is by link, and a valve has the pipe before it. `state` is EPANET's in the busiest hour.

    Its arrays are in the order of the pipework.
    """

    pipes: list[PipeType]
    model: Model
    state: State

    @property
    def diameters(self) -> np.ndarray:
        return np.array([pipe.diameter for pipe in self.pipes])


class Sizer:
    """`static` is the head by node with no water drawn, which sets each pipe's class."""

    def __init__(self, plan: TownPlan, pipework: Pipework, static: np.ndarray, service: Service) -> None:
        self.pipework, self.service = pipework, service
        self.is_new = ~plan.is_existing[pipework.pipe] & ~pipework.is_valve
        pressures = static[pipework.ends].max(axis=1) - pipework.elevations[pipework.ends].min(axis=1)
        ratings = sorted({pipe.rating for pipe in service.pipes})
        if (pressures[self.is_new] > ratings[-1]).any():
            raise InputError(
                tr(
                    "A pipe would carry {pressure:.0f} m, more than any of the catalogue is rated for. Add a "
                    "stronger class, or lower the source.",
                    pressure=pressures[self.is_new].max(),
                )
            )
        ranges = [_range(service.pipes, rating) for rating in ratings]
        roughness = np.nan_to_num(plan.roughness, nan=OLD_ROUGHNESS)
        self.offers = [
            (PipeType("existing", plan.diameters[pipe], 0.0, roughness[pipe]),)
            if plan.is_existing[pipe]
            else ranges[min(rank, len(ranges) - 1)]
            for pipe, rank in zip(pipework.pipe, np.searchsorted(ratings, pressures))
        ]

    def solved(self, pipes: list[PipeType], progress: Progress) -> Sized:
        work = self.pipework
        pipes = [
            pipes[own] if is_valve else pipe for pipe, own, is_valve in zip(pipes, work.pipe, work.is_valve)
        ]
        diameters, roughness = np.array([(pipe.diameter, pipe.roughness) for pipe in pipes]).T
        model = work.model(diameters, roughness, self.service.peak_factor)
        found, (nodes, links) = simulate(model, progress.quiet())[0], work.positions(model)
        by_node = ("heads", "pressures", "demands", "node_leakage")
        state = State(**{name: own[nodes if name in by_node else links] for name, own in vars(found).items()})
        return Sized(pipes, model, state)

    def ample(self, progress: Progress) -> Sized:
        """Pipes that lose little head, for the flows that they then carry."""
        total = self.pipework.demands.sum() * self.service.peak_factor
        sized = self.solved(self._carrying(np.full(len(self.offers), total)), progress)
        flows = np.zeros(len(self.offers))
        for turn in range(_ROUNDS):
            # The first rounds let a trunk form, and the others only widen, so that they settle.
            flows = np.maximum(np.abs(sized.state.flows), flows * (turn >= _ROUNDS / 2))
            pipes = self._carrying(flows)
            sized = self.solved(tapered(pipes, self.offers, self._feeders(sized)), progress)
        return sized

    def cheapest(self, ample: Sized, least: np.ndarray, progress: Progress) -> Sized:
        """No pipe is wider than in `ample`, which must keep the `least` pressure (m) of each node."""
        work, service = self.pipework, self.service
        fastest = max(service.max_velocity, 1.001 * ample.state.velocities[~work.is_valve].max())
        offers = [
            tuple(
                pipe
                for pipe in own
                if pipe == widest
                or (pipe.diameter < widest.diameter and velocity(flow, pipe.diameter) <= service.max_velocity)
            )
            # Where an existing pipe is too fast, the search's own limit is too loose for the new ones.
            for own, widest, flow in zip(
                self.offers, ample.pipes, ample.state.flows * (fastest > service.max_velocity)
            )
        ]
        new = np.flatnonzero(self.is_new & ~work.is_closed)
        if all(len(offers[link]) == 1 for link in new):
            return ample
        groups = {own: str(number) for number, own in enumerate(dict.fromkeys(offers[link] for link in new))}
        kept = np.flatnonzero((~self.is_new | work.is_closed) & ~work.is_valve)
        brief = Brief(
            tuple(service.pipes),
            max_velocity=fastest,
            node_limits={name: (low, None) for name, low in zip(work.node_names, least.tolist())},
            fixed_pipes={work.link_names[link]: FixedPipe() for link in kept},
            pipe_groups={work.link_names[link]: groups[offers[link]] for link in new},
            group_catalogues={name: own for own, name in groups.items()},
        )
        usual = _usual_evaluations(work)
        study = size_network(
            ample.model,
            brief,
            evaluations=service.evaluations or usual,
            seed=service.seed,
            progress=progress.part(0, 0.8),
        )
        links = work.positions(study.problem.model)[1]
        found = cheapest_tapered(
            study, links, self._feeders(ample), service.evaluations or usual, progress.part(0.8, 1)
        )
        pipes = list(ample.pipes)
        for link in new:
            pipes[link] = found[link] or pipes[link]
        return self.solved(pipes, progress)

    def _feeders(self, sized: Sized) -> np.ndarray:
        work, flows = self.pipework, sized.state.flows
        return feeders_of(work.ends, flows * (np.abs(flows) > _TRICKLE), self.is_new, work.is_valve)

    def _carrying(self, flows: np.ndarray) -> list[PipeType]:
        """By link, the narrowest pipe that is ample for its flow, or else the widest."""
        pipes = [own[-1] for own in self.offers]
        links_of: dict[int, list[int]] = {}
        for link, own in enumerate(self.offers):
            links_of.setdefault(id(own), []).append(link)
        for links in links_of.values():
            own, flow = self.offers[links[0]], flows[links, None]
            bores, roughness = np.array([(pipe.diameter, pipe.roughness) for pipe in own]).T
            fits = friction_slope(flow, bores, roughness) <= AMPLE_SLOPE
            fits &= velocity(flow, bores) <= 0.8 * self.service.max_velocity
            fits[:, -1] = True
            for link, option in zip(links, fits.argmax(axis=1)):
                pipes[link] = own[option]
        return pipes


def _range(pipes: list[PipeType], pressure: float) -> tuple[PipeType, ...]:
    """Those rated for `pressure`, the narrowest first, without any that a wider one beats in price."""
    kept: list[PipeType] = []
    for pipe in sorted(pipes, key=lambda pipe: (-pipe.diameter, pipe.price)):
        if pipe.rating >= pressure and (not kept or pipe.price < kept[-1].price):
            kept.append(pipe)
    return tuple(kept[::-1])


def _usual_evaluations(pipework: Pipework) -> int:
    """Fewer where each takes long: with many links, and above all with many valves."""
    effort = len(pipework.ends) + 3 * pipework.is_valve.sum() ** 2
    return int(np.clip(2e7 / effort, 500, 30_000))
