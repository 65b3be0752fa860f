"""A designed gas network: its pipes and stations, and their state in every period."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .case import Case
from .tables import BUILT, CORRIDOR, FAULT, LINES, SIZE, THROTTLED, stages_of, tables_of, work_for


@dataclass(frozen=True, eq=False)
class Pipe:
    """One line between two places, which are nodes or stations, over the km `span` of its corridor.

    It is `built` in that period, counted from 1, or 0 if it exists. By period: its flow from `start` to
    `end`, and the pressures at those two ends, which are NaN while it carries nothing. `heights` are
    those of the ends (m).
    """

    corridor: int
    span: tuple[float, float]
    start: str
    end: str
    length: float
    diameter: float
    built: int
    flows: np.ndarray
    pressures: np.ndarray
    heights: tuple[float, float] = (0.0, 0.0)


@dataclass(frozen=True, eq=False)
class Station:
    """At `site` km along its corridor, with `existing` units.

    The rest is by period; `units` are those that stand.
    """

    name: str
    corridor: int
    site: float
    existing: int
    units: np.ndarray
    is_active: np.ndarray
    flows: np.ndarray
    inlets: np.ndarray
    outlets: np.ndarray

    @property
    def built(self) -> int:
        return 0 if self.existing else int(np.argmax(self.units > 0)) + 1

    def status(self, period: int) -> str:
        """The values are stored in layers."""
        if not self.units[period]:
            return "not built"
        return "active" if self.is_active[period] else "bypassed" if self.flows[period] else "closed"


@dataclass(frozen=True, eq=False)
class Design:
    """`supplies` and `pressures` are by period and node, and `costs` by the items that `tables` lists."""

    case: Case
    pipes: list[Pipe]
    stations: list[Station]
    supplies: np.ndarray
    pressures: np.ndarray
    costs: np.ndarray

    @property
    def build_cost(self) -> float:
        return float(self.costs[:BUILT].sum())

    @property
    def new_km(self) -> float:
        return sum(pipe.length for pipe in self.pipes if pipe.built)

    @property
    def new_units(self) -> int:
        return int(sum(station.units[-1] - station.existing for station in self.stations))

    def power(self, period: int) -> float:
        """Of all running stations (MW)."""
        return sum(
            self.case.gas.power(each.flows[period], each.outlets[period] / each.inlets[period])
            for each in self.stations
            if each.is_active[period]
        )

    @property
    def regulators(self) -> list[str]:
        """The node of each: one for each end of a corridor, and each source, that is ever throttled."""
        nodes = {name: node for node, name in enumerate(self.case.names)}
        ends = {
            (name, pipe.corridor)
            for pipe in self.pipes
            for name, bars in zip((pipe.start, pipe.end), pipe.pressures.T)
            if name in nodes and (np.abs(bars - self.pressures[:, nodes[name]]) > THROTTLED).any()
        }
        is_held = ((self.supplies > 1e-7) & (self.pressures < self.case.limits[1] - THROTTLED)).any(axis=0)
        return sorted([name for name, _ in ends] + [self.case.names[at] for at in np.flatnonzero(is_held)])


def design_of(case: Case, rows: np.ndarray, shares: np.ndarray) -> Design:
    from .evaluation_kernel import evaluate
    from .flow_kernel import STILL

    tables, stages = tables_of(case), stages_of(case)
    work = work_for(tables, len(rows))
    evaluate(tables, rows, shares, work, False)
    pressures = np.where(np.isfinite(work.pressures), work.pressures, np.nan)[stages]
    pipes: list[Pipe] = []
    stations: list[Station] = []
    for row, index in sorted(enumerate(rows[:, CORRIDOR].tolist()), key=lambda pair: pair[1]):
        corridor, flows = (
            case.corridors[index],
            work.flows[stages, row] * (np.abs(work.flows[stages, row]) > STILL),
        )
        existing = dict(corridor.stations)
        kept = [
            at
            for at in range(work.counts[row])
            if work.units[:, row, at].any() or work.sites[row, at] in existing
        ]
        sites, outlets = (
            [0.0, *work.sites[row, kept].tolist(), corridor.length],
            work.outlets[:, row, kept][stages],
        )
        drives = flows / np.where(flows != 0, work.conductances[stages, row], 1)
        ends = np.array(
            [
                _along(np.diff(sites), tables.climbs[index] / corridor.length, *now)
                for now in zip(drives, work.tips[stages, row], outlets)
            ]
        )
        heights = np.interp(sites, (0, corridor.length), case.heights[[corridor.start, corridor.end]])
        names = [case.names[corridor.start]]
        for position, at in enumerate(kept):
            standing, sides = (
                existing.get(sites[position + 1], 0),
                np.array([ends[:, position, 1], ends[:, position + 1, 0]]),
            )
            units = np.maximum.accumulate(np.maximum(work.units[stages, row, at], standing)).astype(int)
            names.append(_free_name(f"CS{len(stations) + 1}", case.names))
            stations.append(
                Station(
                    names[-1],
                    index,
                    sites[position + 1],
                    standing,
                    units,
                    outlets[:, position] > 0,
                    np.abs(flows),
                    *np.sort(sides, axis=0),
                )
            )
        names.append(case.names[corridor.end])
        lines = [(diameter, length / corridor.length, 0) for diameter, length in corridor.existing]
        for size, since in zip(rows[row, SIZE : SIZE + LINES], rows[row, SIZE + LINES :]):
            if size >= 0 and len(used := np.flatnonzero((flows != 0) & (stages >= since))):
                lines.append((case.sizes[size].diameter, 1.0, int(used[0]) + 1))
        for diameter, stretch, built in lines:
            own = (
                drives * case.gas.conductance(diameter) / stretch**0.5 * (np.arange(len(stages)) >= built - 1)
            )
            for at, span in enumerate(zip(sites, sites[1:])):
                bars = np.where(own[:, None] != 0, ends[:, at], np.nan)
                pipes.append(
                    Pipe(
                        index,
                        span,
                        names[at],
                        names[at + 1],
                        (span[1] - span[0]) * stretch,
                        diameter,
                        built,
                        own,
                        bars,
                        (heights[at], heights[at + 1]),
                    )
                )
    return Design(case, pipes, stations, work.supplies[stages], np.sqrt(pressures), work.costs[:FAULT].copy())


def _along(
    lengths: np.ndarray, climb: float, drive: float, tips: np.ndarray, outlets: np.ndarray
) -> np.ndarray:
    """The pressure at both ends of each span, from the squared ones of the tips and the running stations."""
    from .station_kernel import carried

    if drive < 0:
        return _along(lengths[::-1], -climb, -drive, tips[::-1], outlets[::-1])[::-1, ::-1]
    found, pressure = [], tips[0] if drive else np.nan
    for length, outlet in zip(lengths, [*outlets, 0]):
        found.append((pressure, carried(pressure, drive**2, climb, length)))
        pressure = outlet or found[-1][1]
    return np.sqrt(found)


def _free_name(name: str, taken: list[str]) -> str:
    return _free_name(name + "'", taken) if name in taken else name
