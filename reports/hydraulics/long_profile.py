"""The ground and the grade line along the recommended design."""

from __future__ import annotations

import itertools
from typing import TYPE_CHECKING

import numpy as np

from ...engine.epanet.network import OUTLETS, NodeKind, side_by_side, works_names
from ...engine.hydraulics.design import Design, Stretch
from ...engine.hydraulics.details.fittings import FittingKind, fittings_of
from ...engine.hydraulics.details.pressures import inverts_of
from ...engine.hydraulics.details.surge_screen import VAPOUR_PRESSURE, surge_of
from ...engine.hydraulics.profile import Alignment
from ...engine.messages import tr
from ...engine.surge.schedule import leg_envelopes, named_devices, stretch_envelopes
from ..figures import INK, SOFT, TEXT_SIZE, embedded, legend_below, new_figure, style_chart
from ..frame import Section
from ..markup import Html, paragraph
from .results import MainResults
from .symbols import BARE, PROTECTED, Labels, mark

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_WATER, _LIMIT, _TUNNEL, _EXISTING = "#0072b2", "#cc3311", "#5b2a86", "#ee7733"
_CROWD = 100  # fittings, from which their marks are drawn smaller
_LABELLED_SHARE = 0.03  # of the profile's length, for a diameter to have room


def main_profile_section(results: MainResults) -> Section:
    """The longest path from the source."""
    return Section(tr("Long profile"), [_profile(results, runs(results.design.alignment)[0])])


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
    figures = [_profile(results, legs) for legs in runs(results.design.alignment)]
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


def _profile(results: MainResults, run: list[int]) -> Html:
    design = results.design
    legs = [design.alignment.legs[index] for index in run]
    offsets = dict(zip(run, np.cumsum([0.0, *(leg.length for leg in legs)])))
    distance = np.concatenate([offsets[index] + leg.chainage for index, leg in zip(run, legs)]) / 1000
    ground = np.concatenate([leg.ground for leg in legs])
    invert = np.concatenate([design.lays[index].invert for index in run])
    stretches = [stretch for index in run for stretch in design.stretches if stretch.leg == index]
    ends = np.array([offsets[s.leg] + np.array([s.start, s.end]) for s in stretches]) / 1000
    heads = np.array([(stretch.inlet_head, stretch.outlet_head) for stretch in stretches])
    shutoff = np.repeat([stretch.shutoff_head for stretch in stretches], 2)

    figure = new_figure(5.4)
    axes, pressures, band = figure.subplots(3, 1, sharex=True, gridspec_kw={"height_ratios": (14, 7, 1)})
    top = max(heads.max(), shutoff.max(), ground.max())
    if design.surge:
        envelopes = np.hstack([leg_envelopes(design.surge, index) for index in run])
        top = max(top, envelopes.max())
        _draw_envelopes(axes, distance, envelopes)
        _draw_devices(axes, design, offsets)
    span = max(top - invert.min(), 10)
    floor = invert.min() - 0.17 * span
    axes.fill_between(distance, floor, ground, color="#e8dcc5", linewidth=0)
    axes.plot(distance, ground, color="#8a6d3b", linewidth=0.8, label=tr("Ground"))
    if design.is_full:
        axes.plot(distance, invert, color=INK, linewidth=0.5, label=tr("Invert"))
        _draw_tunnels(axes, distance, invert, np.concatenate([design.lays[index].laying for index in run]))
        _draw_existing(axes, design, stretches, offsets)
    axes.plot(ends.ravel(), heads.ravel(), color=_WATER, linewidth=1.7, label=tr("Grade line"), zorder=4)
    axes.plot(ends.ravel(), shutoff, "--", color=SOFT, linewidth=0.8, label=tr("Shut-off"))
    axes.set(xlim=(0, distance[-1]), ylim=(floor, top + 0.08 * span))
    style_chart(axes, "", tr("Level (m)"))

    places = [(legs[0].start, 0.0, ground[0])]
    places += [
        (leg.end, (offsets[index] + leg.length) / 1000, leg.ground[-1]) for index, leg in zip(run, legs)
    ]
    labels = Labels(axes)
    terminals = [terminal.name for terminal in results.terminals]
    for name, x, y in places:
        if name in terminals:
            mark(axes, NodeKind.SOURCE if name == terminals[0] else NodeKind.DELIVERY, x, y)
        foot = floor + 0.07 * span
        axes.plot([x, x], [foot, y], ":", color=SOFT, linewidth=0.8)
        labels.add(name, x, foot, bold=True)
    _draw_works(axes, labels, design, offsets)
    _draw_diameters(band, ends, [round(stretch.pipe.diameter * 1000) for stretch in stretches])
    _draw_fittings(axes, results, offsets)
    _draw_pressures(pressures, results, stretches, offsets)
    legend_below(
        axes,
        5 if design.is_full else 6,
        [*axes.get_legend_handles_labels()[0], *pressures.get_legend_handles_labels()[0]],
    )
    labels.place()
    return embedded(figure, tr("From {start} to {end}.", start=legs[0].start, end=legs[-1].end))


def _draw_envelopes(axes: Axes, distance: np.ndarray, envelopes: np.ndarray) -> None:
    high, low, *bare = envelopes
    axes.plot(
        distance, np.transpose(bare), color=BARE, linewidth=0.7, label=tr("Surge, unprotected"), zorder=2.1
    )
    axes.fill_between(distance, low, high, color=PROTECTED, alpha=0.15, linewidth=0, zorder=1.5)
    axes.plot(
        distance,
        np.transpose([high, low]),
        color=PROTECTED,
        linewidth=0.8,
        label=tr("Surge, protected"),
        zorder=2.2,
    )


def _draw_devices(axes: Axes, design: Design, offsets: dict[int, float]) -> None:
    for _, each in named_devices(design):
        if each.leg in offsets:
            x = (offsets[each.leg] + design.alignment.legs[each.leg].chainage[each.sample]) / 1000
            look = {"mfc": PROTECTED, "mec": INK, "mew": 0.5, "ms": 4, "zorder": 6.5, "clip_on": False}
            axes.plot(x, design.lays[each.leg].invert[each.sample], "D", label=tr("Surge protection"), **look)


def _draw_tunnels(axes: Axes, distance: np.ndarray, invert: np.ndarray, laying: np.ndarray) -> None:
    for first, after in np.flatnonzero(np.diff(laying == "tunnel", prepend=False, append=False)).reshape(
        -1, 2
    ):
        portals = slice(max(first - 1, 0), after + 1)
        axes.plot(distance[portals], invert[portals], color=_TUNNEL, linewidth=3.5, label=tr("Tunnel"))


def _draw_existing(axes: Axes, design: Design, stretches: list[Stretch], offsets: dict[int, float]) -> None:
    for stretch in (each for each in stretches if each.is_existing or each.beside):
        samples, _, inverts = inverts_of(design, stretch)
        along = (offsets[stretch.leg] + design.alignment.legs[stretch.leg].chainage[samples]) / 1000
        axes.plot(along, inverts, "--", color=_EXISTING, linewidth=1.6, label=tr("Existing pipe"))


def _draw_works(axes: Axes, labels: Labels, design: Design, offsets: dict[int, float]) -> None:
    for works, name in works_names(design).items():
        if works.leg in offsets:
            x, head = (offsets[works.leg] + works.chainage) / 1000, works.level + works.pump_head
            axes.plot([x, x], [works.level, max(head, works.inlet_head)], color=_WATER, linewidth=1.7)
            mark(axes, OUTLETS[works.kind], x, head)
            labels.add(name, x, head)


def _draw_fittings(axes: Axes, results: MainResults, offsets: dict[int, float]) -> None:
    legs = results.design.alignment.legs
    fittings = [
        each
        for each in fittings_of(results.design, results.study.basis.fitting_relief)
        if each.leg in offsets
    ]
    for kind, marker, colour, label in (
        (FittingKind.AIR_VALVE, "o", "white", tr("Air valve")),
        (FittingKind.WASHOUT, "s", "#8a6d3b", tr("Washout")),
    ):
        places = [
            (
                (offsets[each.leg] + legs[each.leg].chainage[each.sample]) / 1000,
                results.design.lays[each.leg].invert[each.sample],
            )
            for each in fittings
            if each.kind is kind
        ]
        if places:
            axes.plot(
                *np.transpose(places),
                marker,
                mfc=colour,
                mec=INK,
                mew=0.4,
                ms=1.8 if len(fittings) > _CROWD else 2.8,
                label=label,
                zorder=3,
            )


def _draw_pressures(
    axes: Axes, results: MainResults, stretches: list[Stretch], offsets: dict[int, float]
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
        _draw_surge_pressures(axes, design, stretches, distance)
    else:
        low = np.maximum(flowing - waves, VAPOUR_PRESSURE)
        axes.fill_between(
            distance, low, flowing + waves, color=_WATER, alpha=0.1, linewidth=0, label=tr("Surge")
        )
    axes.plot(distance, flowing, color=_WATER, linewidth=1)
    axes.plot(distance, still, "--", color=SOFT, linewidth=0.7)
    if np.isfinite(rating).any():
        axes.plot(
            distance,
            np.where(np.isfinite(rating), rating, np.nan),
            color=_LIMIT,
            linewidth=1.1,
            label=tr("Pipe rating"),
        )
    axes.axhline(basis.min_pressure, color=_LIMIT, linestyle=":", linewidth=1, label=tr("Least pressure"))
    style_chart(axes, "", tr("Pressure (m)"))


def _draw_surge_pressures(axes: Axes, design: Design, stretches: list[Stretch], distance: np.ndarray) -> None:
    pressures = [stretch_envelopes(design, each) - inverts_of(design, each)[2] for each in stretches]
    _draw_envelopes(axes, distance, np.hstack(pressures))
    by_stretch = [min(own.pipe.surge_limit for own in side_by_side(each)) for each in stretches]
    limits = np.repeat(by_stretch, [each.shape[1] for each in pressures])
    if np.isfinite(limits).any():
        known = np.where(np.isfinite(limits), limits, np.nan)
        axes.plot(distance, known, "-.", color=_LIMIT, linewidth=0.8, label=tr("Rating with surge"))


def _draw_diameters(band: Axes, ends: np.ndarray, diameters: list[int]) -> None:
    style_chart(band, tr("Distance along the pipe (km)"), "")
    band.grid(False)
    band.set(ylim=(0, 1), yticks=[0.5], yticklabels=["Ø mm"])
    for diameter, group in itertools.groupby(zip(diameters, ends), key=lambda pair: pair[0]):
        spans = [span for _, span in group]
        start, end = spans[0][0], spans[-1][1]
        band.axvspan(start, end, facecolor=_WATER, alpha=0.1 + 0.3 * diameter / max(diameters), linewidth=0)
        band.axvline(end, color="white", linewidth=1)
        if end - start > _LABELLED_SHARE * ends.max():
            band.text(
                (start + end) / 2, 0.45, str(diameter), ha="center", va="center", fontsize=TEXT_SIZE - 1
            )
