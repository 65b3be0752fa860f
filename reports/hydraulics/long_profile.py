"""The ground and the grade line along the recommended design."""

from __future__ import annotations

import itertools
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...engine.epanet.network import OUTLETS, NodeKind, side_by_side, works_names
from ...engine.hydraulics.design import Design, Stretch, Works
from ...engine.hydraulics.details.fittings import Fitting, FittingKind, fittings_of
from ...engine.hydraulics.details.pressures import inverts_of
from ...engine.hydraulics.details.surge_screen import VAPOUR_PRESSURE, surge_of
from ...engine.hydraulics.profile import Alignment
from ...engine.messages import tr
from ...engine.surge.schedule import leg_envelopes, named_devices, stretch_envelopes
from ..drawing import Chart, Marker, Pen, drawn
from ..drawing.svg import DASH_DOT, DASHED, DOTTED
from ..figures import INK, SOFT, TEXT_SIZE
from ..frame import Section
from ..markup import Html, paragraph
from .results import MainResults
from .symbols import BARE, PROTECTED, mark

_WATER, _LIMIT, _TUNNEL, _EXISTING = "#0072b2", "#cc3311", "#5b2a86", "#ee7733"
_EARTH = "#8a6d3b"
_CROWD = 100  # fittings, from which their marks are drawn smaller
_LABELLED_SHARE = 0.03  # of the profile's length, for a diameter to have room


class _OnLeg(NamedTuple):
    """What stands on one leg. `devices` are the samples with protection from surge."""

    stretches: list[Stretch]
    works: list[tuple[Works, str]]
    fittings: list[Fitting]
    devices: list[int]


def main_profile_section(results: MainResults) -> Section:
    """The longest path from the source."""
    return Section(tr("Long profile"), _profiles(results, runs(results.design.alignment)[:1]))


def profile_section(results: MainResults) -> Section:
    text = tr(
        "The pressure at any point is the height of the grade line above the ground. The line falls with "
        "friction, rises at a pump station, and drops at a break-pressure tank. The shut-off line is the "
        "head when the flow is stopped. The lower chart shows the pressures between their limits, and the "
        "band that an unchecked surge would sweep."
    )
    if results.design.is_full:
        text = tr(
            "The pressure at any point is the height of the grade line above the pipe's invert. The line "
            "falls with friction and minor losses, rises at a station or a booster, and drops at a "
            "break-pressure tank or a reducing valve. The shut-off line is the head when the flow is "
            "stopped. The lower chart shows the pressures between their limits, and the envelopes of "
            "surge with and without protection. Those are of a loss of power where pumps drive the water, "
            "and elsewhere of closing a valve: in its stated time, or at once."
        )
    figures = _profiles(results, runs(results.design.alignment))
    return Section(tr("Profiles of all branches"), [paragraph(text), *figures])


def runs(alignment: Alignment) -> list[list[int]]:
    """The legs as unbranched runs: the longest path from the source, and then the branches."""
    parents = alignment.parents
    reach = [leg.length for leg in alignment.legs]
    follower: dict[int, int] = {}
    for index, parent in reversed(list(enumerate(parents))):
        if parent not in follower or reach[index] >= reach[follower[parent]]:
            follower[parent] = index
            if parent >= 0:
                reach[parent] = alignment.legs[parent].length + reach[index]
    found = [[follower[-1]], *([index] for index, parent in enumerate(parents) if follower[parent] != index)]
    for run in found:
        while run[-1] in follower:
            run.append(follower[run[-1]])
    return found


def _profiles(results: MainResults, chosen: list[list[int]]) -> list[Html]:
    design = results.design
    on_legs: dict[int, _OnLeg] = defaultdict(lambda: _OnLeg([], [], [], []))
    for stretch in design.stretches:
        on_legs[stretch.leg].stretches.append(stretch)
    for works, name in works_names(design).items():
        on_legs[works.leg].works.append((works, name))
    for fitting in fittings_of(design, results.study.basis.fitting_relief):
        on_legs[fitting.leg].fittings.append(fitting)
    for _, device in named_devices(design) if design.surge else ():
        on_legs[device.leg].devices.append(device.sample)
    return [_profile(results, {leg: on_legs[leg] for leg in run}) for run in chosen]


def _profile(results: MainResults, run: dict[int, _OnLeg]) -> Html:
    design = results.design
    legs = [design.alignment.legs[index] for index in run]
    offsets = dict(zip(run, np.cumsum([0.0, *(leg.length for leg in legs)])))
    distance = np.concatenate([offsets[index] + leg.chainage for index, leg in zip(run, legs)]) / 1000
    ground = np.concatenate([leg.ground for leg in legs])
    invert = np.concatenate([design.lays[index].invert for index in run])
    stretches = [stretch for on_leg in run.values() for stretch in on_leg.stretches]
    ends = np.array([offsets[s.leg] + np.array([s.start, s.end]) for s in stretches]) / 1000
    heads = np.array([(stretch.inlet_head, stretch.outlet_head) for stretch in stretches])
    shutoff = np.repeat([stretch.shutoff_head for stretch in stretches], 2)

    length = 0.0, distance[-1]
    levels = Chart("", tr("Level (m)"), x_range=length)
    pressures = Chart("", tr("Pressure (m)"), x_range=length)
    top = max(heads.max(), shutoff.max(), ground.max())
    if design.surge:
        envelopes = np.hstack([leg_envelopes(design.surge, index) for index in run])
        top = max(top, envelopes.max())
        _draw_envelopes(levels, distance, envelopes)
        devices = [(leg, sample) for leg, on_leg in run.items() for sample in on_leg.devices]
        _draw_on_invert(
            levels,
            design,
            offsets,
            devices,
            Marker("diamond", 4, PROTECTED, 0.5),
            tr("Surge protection"),
            6.5,
        )
    span = max(top - invert.min(), 10)
    floor = invert.min() - 0.17 * span
    levels.y_range = floor, top + 0.08 * span
    levels.band(distance, floor, ground, "#e8dcc5")
    levels.line(distance, ground, Pen(_EARTH, 0.8), tr("Ground"))
    if design.is_full:
        levels.line(distance, invert, Pen(INK, 0.5), tr("Invert"))
        _draw_tunnels(levels, distance, invert, np.concatenate([design.lays[index].laying for index in run]))
        _draw_existing(levels, design, stretches, offsets)
    levels.line(ends.ravel(), heads.ravel(), Pen(_WATER, 1.7), tr("Grade line"), layer=4)
    levels.line(ends.ravel(), shutoff, Pen(SOFT, 0.8, DASHED), tr("Shut-off"))

    places = [(legs[0].start, 0.0, ground[0])]
    places += [
        (leg.end, (offsets[index] + leg.length) / 1000, leg.ground[-1]) for index, leg in zip(run, legs)
    ]
    terminals = [terminal.name for terminal in results.terminals]
    for name, x, y in places:
        if name in terminals:
            mark(levels, NodeKind.SOURCE if name == terminals[0] else NodeKind.DELIVERY, x, y)
        foot = floor + 0.07 * span
        levels.line(x, [foot, y], Pen(SOFT, 0.8, DOTTED))
        levels.name(name, x, foot, bold=True)
    for works, name in (each for on_leg in run.values() for each in on_leg.works):
        _draw_works(levels, works, name, (offsets[works.leg] + works.chainage) / 1000)
    _draw_fittings(levels, design, [each for on_leg in run.values() for each in on_leg.fittings], offsets)
    _draw_pressures(pressures, results, stretches, offsets)
    band = _diameters(length, ends, [round(stretch.pipe.diameter * 1000) for stretch in stretches])
    caption = tr("From {start} to {end}.", start=legs[0].start, end=legs[-1].end)
    return drawn([[levels], [pressures], [band]], [178, 89, 13], caption, 5 if design.is_full else 6)


def _draw_envelopes(chart: Chart, distance: np.ndarray, envelopes: np.ndarray) -> None:
    high, low, *bare = envelopes
    for heads in bare:
        chart.line(distance, heads, Pen(BARE, 0.7), tr("Surge, unprotected"), layer=2.1)
    chart.band(distance, low, high, PROTECTED, 0.15, layer=1.5)
    for heads in (high, low):
        chart.line(distance, heads, Pen(PROTECTED, 0.8), tr("Surge, protected"), layer=2.2)


def _draw_on_invert(
    chart: Chart,
    design: Design,
    offsets: dict[int, float],
    places: list[tuple[int, int]],
    marker: Marker,
    label: str,
    layer: float = 3,
) -> None:
    """`places` are legs and samples."""
    if places:
        x = [(offsets[leg] + design.alignment.legs[leg].chainage[sample]) / 1000 for leg, sample in places]
        chart.marks(x, [design.lays[leg].invert[sample] for leg, sample in places], marker, label, layer)


def _draw_tunnels(chart: Chart, distance: np.ndarray, invert: np.ndarray, laying: np.ndarray) -> None:
    for first, after in np.flatnonzero(np.diff(laying == "tunnel", prepend=False, append=False)).reshape(
        -1, 2
    ):
        portals = slice(max(first - 1, 0), after + 1)
        chart.line(distance[portals], invert[portals], Pen(_TUNNEL, 3.5), tr("Tunnel"))


def _draw_existing(chart: Chart, design: Design, stretches: list[Stretch], offsets: dict[int, float]) -> None:
    for stretch in (each for each in stretches if each.is_existing or each.beside):
        samples, _, inverts = inverts_of(design, stretch)
        along = (offsets[stretch.leg] + design.alignment.legs[stretch.leg].chainage[samples]) / 1000
        chart.line(along, inverts, Pen(_EXISTING, 1.6, DASHED), tr("Existing pipe"))


def _draw_works(chart: Chart, works: Works, name: str, x: float) -> None:
    head = works.level + works.pump_head
    chart.line(x, [works.level, max(head, works.inlet_head)], Pen(_WATER, 1.7))
    mark(chart, OUTLETS[works.kind], x, head)
    chart.name(name, x, head)


def _draw_fittings(chart: Chart, design: Design, fittings: list[Fitting], offsets: dict[int, float]) -> None:
    size = 1.8 if len(fittings) > _CROWD else 2.8
    for kind, marker, label in (
        (FittingKind.AIR_VALVE, Marker("circle", size, "white", 0.4), tr("Air valve")),
        (FittingKind.WASHOUT, Marker("square", size, _EARTH, 0.4), tr("Washout")),
    ):
        places = [(each.leg, each.sample) for each in fittings if each.kind is kind]
        _draw_on_invert(chart, design, offsets, places, marker, label)


def _draw_pressures(
    chart: Chart, results: MainResults, stretches: list[Stretch], offsets: dict[int, float]
) -> None:
    design, basis, parts = results.design, results.study.basis, []
    for stretch in stretches:
        leg = design.alignment.legs[stretch.leg]
        samples, heads, inverts = inverts_of(design, stretch)
        wave = surge_of(design, stretch, basis.wave_speed).head
        rated = min(own.pipe.rating for own in side_by_side(stretch))
        along = (offsets[stretch.leg] + leg.chainage[samples]) / 1000
        parts.append(np.broadcast_arrays(along, heads - inverts, stretch.shutoff_head - inverts, rated, wave))
    distance, flowing, still, rating, waves = np.concatenate(parts, axis=1)
    if design.surge:
        _draw_surge_pressures(chart, design, stretches, distance)
    else:
        low = np.maximum(flowing - waves, VAPOUR_PRESSURE)
        chart.band(distance, low, flowing + waves, _WATER, 0.1, tr("Surge"))
    chart.line(distance, flowing, Pen(_WATER, 1))
    chart.line(distance, still, Pen(SOFT, 0.7, DASHED))
    if np.isfinite(rating).any():
        chart.line(distance, rating, Pen(_LIMIT, 1.1), tr("Pipe rating"))
    chart.level(basis.min_pressure, Pen(_LIMIT, 1, DOTTED), tr("Least pressure"))


def _draw_surge_pressures(
    chart: Chart, design: Design, stretches: list[Stretch], distance: np.ndarray
) -> None:
    pressures = [stretch_envelopes(design, each) - inverts_of(design, each)[2] for each in stretches]
    _draw_envelopes(chart, distance, np.hstack(pressures))
    by_stretch = [min(own.pipe.surge_limit for own in side_by_side(each)) for each in stretches]
    limits = np.repeat(by_stretch, [each.shape[1] for each in pressures])
    if np.isfinite(limits).any():
        chart.line(distance, limits, Pen(_LIMIT, 0.8, DASH_DOT), tr("Rating with surge"))


def _diameters(length: tuple[float, float], ends: np.ndarray, diameters: list[int]) -> Chart:
    title = tr("Distance along the pipe (km)")
    band = Chart(title, x_range=length, y_range=(0, 1), y_ticks=[(0.5, "Ø mm")], has_grid=False)
    widest = max(diameters)
    for diameter, group in itertools.groupby(zip(diameters, ends), key=lambda pair: pair[0]):
        spans = [span for _, span in group]
        start, end = spans[0][0], spans[-1][1]
        band.band([start, end], 0, 1, _WATER, 0.1 + 0.3 * diameter / widest)
        band.line(end, [0, 1], Pen("white", 1))
        if end - start > _LABELLED_SHARE * length[1]:
            band.text(str(diameter), (start + end) / 2, 0.5, TEXT_SIZE - 1)
    return band
