"""How near a design comes to its limits in each loading, by EPANET."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..epanet.project import Time
from ..epanet.simulation import state_of
from ..messages import listed, tr
from ..progress import Progress
from .brief import Loading
from .loadings import run_loading
from .whole_run import duration_of, peak_state, refill_heads

if TYPE_CHECKING:
    from .hydrants import HydrantFlow
    from .problem import Problem

_TOO_FAST = 5.0  # m/s


@dataclass(frozen=True)
class Margin:
    """The node or pipe that is nearest a limit, or furthest beyond it, and in a run the `hour` of that."""

    name: str
    value: float
    limit: float
    hour: float | None = None


@dataclass(frozen=True)
class Margins:
    """`drained` is the tank that ends a run furthest below its due level.

    `suction` is the lowest pressure.
    """

    loading: str
    low: Margin
    high: Margin
    fast: Margin
    suction: Margin
    drained: Margin | None
    warnings: tuple[str, ...]

    def faults(self) -> list[str]:
        low, high, fast, drained = self.low, self.high, self.fast, self.drained
        texts = {
            tr("the pressure at '{name}' is {value:.2f} m, under the least of {limit:.6g} m", **vars(low)): (
                low if low.value < low.limit else None
            ),
            tr(
                "the pressure at '{name}' is {value:.2f} m, over the greatest of {limit:.6g} m", **vars(high)
            ): (high if high.value > high.limit else None),
            tr(
                "the velocity in '{name}' is {value:.2f} m/s, over the greatest of {limit:g} m/s",
                **vars(fast),
            ): (fast if fast.value > fast.limit else None),
        }
        found = [
            text if margin.hour is None else tr("at hour {hour:.4g}, {fault}", hour=margin.hour, fault=text)
            for text, margin in texts.items()
            if margin
        ]
        if drained and drained.value < drained.limit:
            found.append(
                tr("tank '{name}' ends at a level of {value:.2f} m, under {limit:.2f} m", **vars(drained))
            )
        return found


def margins_of(problem: Problem, design: np.ndarray) -> list[Margins]:
    tables = problem.tables
    return [
        _margins(problem, design, loading, case, tables.refills if loading.is_run else None)
        for case, loading in enumerate(problem.loadings)
    ]


def cautions(problem: Problem, design: np.ndarray, progress: Progress) -> list[str]:
    """What a design does wrong where it was not held to limits: at idle nodes, or later in the file's run."""
    model, found, margins = problem.model, [], margins_of(problem, design)
    if (lowest := min(margins, key=lambda each: each.suction.value)).suction.value < 0:
        found.append(
            tr(
                "The pressure at '{name}' falls to {value:.1f} m in the loading '{loading}'.",
                loading=lowest.loading,
                **vars(lowest.suction),
            )
        )
    fastest = max((each.fast for each in margins), key=lambda each: each.value)
    if fastest.value > _TOO_FAST and fastest.limit == np.inf:
        found.append(
            tr(
                "The velocity in '{name}' reaches {value:.1f} m/s. MAX_VELOCITY can limit it.",
                **vars(fastest),
            )
        )
    if not problem.tables.duration and duration_of(model):
        with problem.project(run_loading(), problem.largest) as project:
            refills = refill_heads(model, peak_state(project, model, progress)[1], progress.quiet())
        if faults := _margins(problem, design, run_loading(), 0, refills).faults():
            found.append(
                tr(
                    "The design fails later in the file's run: {faults}. Set WHOLE_RUN to size for every "
                    "period.",
                    faults="; ".join(faults),
                )
            )
    return found


def tell_of_energy(problem: Problem, progress: Progress) -> None:
    brief = problem.brief
    if not problem.tables.pumping.worth:
        return
    progress.info(
        tr(
            "The cost includes the pumps' energy, at {price:g} a kWh for {years} years, discounted at "
            "{rate:g}%.",
            price=brief.energy_price,
            years=brief.years,
            rate=100 * brief.discount_rate,
        )
    )
    if not problem.tables.duration and duration_of(problem.model):
        progress.warn(
            tr(
                "Energy is priced as if the file's first time step lasted all year. Set WHOLE_RUN to price "
                "every period."
            )
        )


def fire_cautions(flows: Mapping[str, HydrantFlow]) -> list[str]:
    if not (fast := {name: each.velocity for name, each in flows.items() if each.velocity > _TOO_FAST}):
        return []
    return [
        tr(
            "During a fire at {names}, the velocity in a pipe reaches up to {value:.1f} m/s.",
            names=listed(fast),
            value=max(fast.values()),
        )
    ]


def _margins(
    problem: Problem, design: np.ndarray, loading: Loading, case: int, refills: np.ndarray | None
) -> Margins:
    model, tables = problem.model, problem.tables
    names, links, junctions = model.node_names, model.link_names, slice(tables.junctions)
    lows, highs = ((limits[case] - model.elevations)[junctions] for limits in (tables.lows, tables.highs))
    periods, warnings = [], list[str]()
    with problem.project(loading, design) as project:
        for clock in project.periods(warnings):
            state, hour = state_of(project, model), clock / 3600 if loading.is_run else None
            pressures = state.pressures[junctions]
            low, high = int(np.argmin(pressures - lows)), int(np.lexsort((-pressures, highs - pressures))[0])
            fast, least = int(np.argmax(state.velocities * model.is_pipe)), int(pressures.argmin())
            periods.append(
                (
                    Margin(names[low], pressures[low], lows[low], hour),
                    Margin(names[high], pressures[high], highs[high], hour),
                    Margin(links[fast], state.velocities[fast], tables.speeds[case], hour),
                    Margin(names[least], pressures[least], 0, hour),
                )
            )
            # Once a tank has run dry, EPANET's pressures mean nothing.
            if not loading.is_run or pressures[low] < min(lows[low], 0):
                break
        has_ended = clock >= project.time(Time.DURATION)
    drained = None
    if refills is not None and has_ended and np.isfinite(refills).any():
        tank = int(np.argmin(state.heads - refills))
        drained = Margin(names[tank], state.pressures[tank], refills[tank] - model.elevations[tank])
    under, over, speeds, suctions = zip(*periods)
    return Margins(
        loading.name,
        min(under, key=lambda each: each.value - each.limit),
        min(over, key=lambda each: (each.limit - each.value, -each.value)),
        max(speeds, key=lambda each: each.value),
        min(suctions, key=lambda each: each.value),
        drained,
        tuple(warnings),
    )


def shortfall(problem: Problem, nearest: np.ndarray, evaluations: int) -> str:
    """Which limits the design that came closest still breaks, where, and by how much."""
    lines = []
    for each in margins_of(problem, nearest):
        if (faults := each.faults()) or each.warnings:
            lines.append(
                tr(
                    "Loading '{name}': {faults}.",
                    name=each.loading,
                    faults="; ".join(faults or each.warnings[:1]),
                )
            )
    first = tr(
        "None of the {count:,} designs tried keeps every limit. This is the nearest.", count=evaluations
    )
    last = tr(
        "Ease the limits, here or in NODE_LIMITS, add wider pipes, or allow more evaluations. If the node "
        "has no demand, turn on DEMAND_NODES_ONLY."
    )
    if problem.tables.duration:
        last += " " + tr("WHOLE_RUN can confine the limits to the first time step.")
    return "\n".join([first, *(lines or [tr("A pipe's pressure rating is exceeded.")]), last])
