"""A design as unbranched lines, each with one chainage that runs on through its junctions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....engine.epanet.network import works_names
from ....engine.hydraulics.basis import DesignBasis
from ....engine.hydraulics.design import Design, Stretch, Works
from ....engine.hydraulics.details.fittings import fittings_of
from ....engine.hydraulics.details.pressures import inverts_of, pressures_of
from ....engine.messages import tr
from ....engine.routing.analysis.crossings import Crossing
from ....engine.surge.records import DeviceKind
from ....engine.surge.schedule import leg_envelopes, named_devices, size_text

PLACE, CROSSING = "place", "crossing"
_SAME_CROSSING = 1.0  # m
PROTECTED, _BARE = "#009e73", "#e69f00"


class Trace(NamedTuple):
    """A further line on the profiles: for each leg, a level (m) at each sample. `layer` is its CAD layer."""

    layer: str
    title: str
    colour: str
    levels: Sequence[np.ndarray]


def surge_traces(design: Design) -> list[Trace]:
    if design.surge is None:
        return []
    by_leg = [leg_envelopes(design.surge, index) for index in range(len(design.lays))]
    looks = (
        ("SURGE_MAX", tr("Highest surge, protected (m)"), PROTECTED),
        ("SURGE_MIN", tr("Lowest surge, protected (m)"), PROTECTED),
        ("BARE_MAX", tr("Highest surge, unprotected (m)"), _BARE),
        ("BARE_MIN", tr("Lowest surge, unprotected (m)"), _BARE),
    )
    return [Trace(*look, levels) for look, levels in zip(looks, zip(*by_leg))]


def device_feature(kind: DeviceKind) -> str:
    """Its kind of feature, which keeps an air valve against surge apart from an ordinary one."""
    return f"surge {kind.value}"


class Feature(NamedTuple):
    """`kind` is `PLACE`, `CROSSING`, a `device_feature`, or the value of a kind of works or fitting. Lines
    start at `branches`.
    """

    kind: str
    name: str
    chainage: float
    detail: str = ""
    branches: tuple[int, ...] = ()


class Span(NamedTuple):
    start: float
    end: float
    text: str


@dataclass(frozen=True, eq=False)
class MainLine:
    """The arrays hold each stretch's own samples, so a chainage comes twice where two stretches meet.

    `offsets` is the chainage at which each of the line's legs starts.
    """

    number: int
    start: str
    end: str
    offsets: dict[int, float]
    stretches: list[Stretch]
    chainage: np.ndarray
    points: np.ndarray
    ground: np.ndarray
    invert: np.ndarray
    head: np.ndarray
    traces: list[tuple[Trace, np.ndarray]]
    tunnels: list[Span]
    pipes: list[Span]
    tests: list[Span]
    legs: list[Span]
    features: list[Feature]

    @property
    def length(self) -> float:
        return float(self.chainage[-1])

    @property
    def title(self) -> str:
        return tr("Line {number}: {start} to {end}", number=self.number, start=self.start, end=self.end)

    def at(self, values: np.ndarray, chainage: float) -> float:
        return float(np.interp(chainage, self.chainage, values))

    def point(self, chainage: float) -> np.ndarray:
        return np.array([self.at(each, chainage) for each in self.points.T])

    def between(self, values: np.ndarray, start: float, end: float) -> np.ndarray:
        """Rows of a chainage and its value, from the value that leaves `start` to that which reaches
        `end`.
        """
        first, last = np.searchsorted(self.chainage, start, "right"), np.searchsorted(self.chainage, end)
        arriving = np.interp(-end, -self.chainage[::-1], values[::-1])
        inner = np.column_stack([self.chainage[first:last], values[first:last]])
        return np.vstack([(start, self.at(values, start)), inner, (end, arriving)])

    def path(self, start: float, end: float) -> np.ndarray:
        """Rows of x, y and the invert."""
        return np.column_stack(
            [self.between(each, start, end)[:, 1] for each in (*self.points.T, self.invert)]
        )


@dataclass(frozen=True, eq=False)
class Handover:
    """`runs` lists the legs of each line. `crossings` are those found on the map, beside the priced ones."""

    design: Design
    number: int
    basis: DesignBasis
    runs: Sequence[Sequence[int]]
    crossings: Sequence[Crossing] = ()
    traces: Sequence[Trace] = ()

    @property
    def title(self) -> str:
        source = self.design.alignment.legs[0].start
        towns = [leg.end for leg in self.design.alignment.legs if leg.demand]
        if len(towns) == 1:
            return tr("Water main from {source} to {town}", source=source, town=towns[0])
        return tr("Water main from {source} to {count} delivery points", source=source, count=len(towns))

    @cached_property
    def lines(self) -> list[MainLine]:
        return [self._line(number, run) for number, run in enumerate(self.runs, start=1)]

    def locate(self, leg: int, chainage: float) -> tuple[int, float]:
        """The number of the line that holds a place on a leg, and the chainage along it."""
        line = next(line for line in self.lines if leg in line.offsets)
        return line.number, line.offsets[leg] + float(chainage)

    def _line(self, number: int, run: Sequence[int]) -> MainLine:
        design, legs = self.design, self.design.alignment.legs
        offsets = dict(zip(run, np.cumsum([0.0, *(legs[index].length for index in run)]).tolist()))
        stretches = [each for index in run for each in design.stretches if each.leg == index]
        samples, heads, inverts = zip(*(inverts_of(design, each) for each in stretches))

        def gathered(by_leg: Sequence[np.ndarray]) -> np.ndarray:
            return np.concatenate([by_leg[each.leg][own] for each, own in zip(stretches, samples)])

        def spans(texts: Sequence[str]) -> list[Span]:
            found: list[Span] = []
            for each, text in zip(stretches, texts):
                start = (
                    found.pop().start if found and found[-1].text == text else offsets[each.leg] + each.start
                )
                found.append(Span(start, offsets[each.leg] + each.end, text))
            return found

        chainage = gathered([leg.chainage + offsets.get(index, 0) for index, leg in enumerate(legs)])
        is_tunnel = gathered([lay.laying == "tunnel" for lay in design.lays])
        portals = np.flatnonzero(np.diff(is_tunnel, prepend=False, append=False)).reshape(-1, 2)
        features = [
            Feature(PLACE, legs[run[0]].start, 0.0, branches=self._branches(-1) if number == 1 else ())
        ]
        for index in run:
            features += [
                each._replace(chainage=each.chainage + offsets[index]) for each in self._on_leg(index)
            ]
        return MainLine(
            number,
            legs[run[0]].start,
            legs[run[-1]].end,
            offsets,
            stretches,
            chainage,
            gathered([leg.points for leg in legs]),
            gathered([leg.ground for leg in legs]),
            np.concatenate(inverts),
            np.concatenate(heads),
            [(trace, gathered(trace.levels)) for trace in self.traces],
            [Span(chainage[first], chainage[after - 1], tr("Tunnel")) for first, after in portals],
            spans([pipe_name(each) for each in stretches]),
            spans([f"{np.ceil(pressures_of(design, each).test):.0f}" for each in stretches]),
            spans([str(each.leg + 1) for each in stretches]),
            sorted(features, key=lambda each: each.chainage),
        )

    def _branches(self, leg: int) -> tuple[int, ...]:
        parents = self.design.alignment.parents
        return tuple(number for number, run in enumerate(self.runs[1:], start=2) if parents[run[0]] == leg)

    @cached_property
    def _fittings(self) -> list[tuple[int, Feature]]:
        legs = self.design.alignment.legs
        return [
            (each.leg, Feature(each.kind.value, each.name, float(legs[each.leg].chainage[each.sample])))
            for each in fittings_of(self.design, self.basis.fitting_relief)
        ]

    def _on_leg(self, index: int) -> Iterator[Feature]:
        design, leg = self.design, self.design.alignment.legs[index]
        for works, name in works_names(design).items():
            if works.leg == index:
                yield Feature(works.kind.value, name, works.chainage, _duty(works))
        for name, device in named_devices(design):
            if device.leg == index:
                yield Feature(
                    device_feature(device.kind),
                    f"{name}, {size_text(device)}",
                    float(leg.chainage[device.sample]),
                )
        yield from (feature for own, feature in self._fittings if own == index)
        found = list(self._crossed(index))
        yield from found
        for charge in leg.charges:
            if charge.is_crossing and all(
                abs(charge.start - each.chainage) > _SAME_CROSSING for each in found
            ):
                yield Feature(
                    CROSSING, ": ".join(filter(None, (charge.criterion, charge.label))), charge.start
                )
        volume = sum(each.volume for each in design.storages if each.leg == index)
        stored = tr("Storage {volume:,.0f} m³", volume=np.ceil(volume)) if volume else ""
        yield Feature(PLACE, leg.end, leg.length, stored, self._branches(index))

    def _crossed(self, index: int) -> Iterator[Feature]:
        """Found by place, since a design leaves out the legs of its route that carry no water."""
        leg = self.design.alignment.legs[index]
        starts, steps = leg.points[:-1], np.diff(leg.points, axis=0)
        for each in self.crossings:
            if each.route != self.design.alignment.route:
                continue
            offsets = each.passage.point - starts
            shares = ((offsets * steps).sum(axis=1) / (steps**2).sum(axis=1)).clip(0, 1)
            gaps = np.hypot(*(offsets - shares[:, None] * steps).T)
            at = int(gaps.argmin())
            if gaps[at] < _SAME_CROSSING / 10:
                name = ": ".join(filter(None, (each.criterion, each.name or each.feature_class)))
                yield Feature(CROSSING, name, float(np.interp(shares[at], (0, 1), leg.chainage[at : at + 2])))


def pipe_name(stretch: Stretch) -> str:
    if stretch.is_existing:
        return tr("{pipe}, existing", pipe=stretch.pipe.name)
    if stretch.beside is not None:
        return tr("{pipe}, beside {existing}", pipe=stretch.pipe.name, existing=stretch.beside.name)
    return stretch.pipe.name


def chainage_text(chainage: float) -> str:
    """1250 m is 1+250."""
    kilometres, metres = divmod(round(chainage), 1000)
    return f"{kilometres}+{metres:03d}"


def _duty(works: Works) -> str:
    if works.is_station:
        return f"{works.flow * 1000:,.1f} L/s, {works.pump_head:.0f} m, {works.power_kw:,.1f} kW"
    return tr("Level {level:.1f} m", level=works.level)
