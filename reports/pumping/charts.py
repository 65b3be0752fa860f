"""The charts of a pump station."""

from __future__ import annotations

import numpy as np

from ...engine.messages import tr
from ...engine.palette import part_colour
from ...engine.pumping.pump import hydraulic_power
from ...engine.pumping.scenario_grid import ALPHAS, BETAS
from ...engine.pumping.station import MINUTES_A_DAY
from ..figures import ACCENT, INK, SOFT, TEXT_SIZE, embedded, legend_below, new_figure, style_chart
from ..markup import Html
from .results import PumpResults

_FIXED, _WATER, _LOGGED, _MOST_DOTS = "#e69f00", "#0072b2", "#cc79a7", 1500


def day_chart(results: PumpResults) -> Html:
    """The day of greatest inflow."""
    best, fixed, station = results.schedule, results.fixed, results.station
    day = int(np.add.reduceat(best.duty.inflows, np.arange(0, len(best.speeds), MINUTES_A_DAY)).argmax())
    shown = np.arange(day * MINUTES_A_DAY, min((day + 1) * MINUTES_A_DAY, len(best.speeds)))
    hours = (shown - shown[0] + best.duty.clock) / 60
    figure = new_figure(7)
    flows, levels, speeds, powers = figure.subplots(4, 1, sharex=True)
    flows.plot(hours, 1000 * best.duty.inflows[shown], color=INK, linewidth=0.7, label=tr("Inflow"))
    for schedule, colour, label in ((fixed, _FIXED, tr("Fixed speed")), (best, _WATER, tr("Variable speed"))):
        levels.plot(
            hours,
            schedule.levels[shown],
            color=colour,
            linewidth=0.4 if schedule is fixed else 0.9,
            label=label,
        )
        means = np.add.reduceat(schedule.powers[shown], np.arange(0, len(shown), 60)) / np.diff(
            [*range(0, len(shown), 60), len(shown)]
        )
        powers.step([*hours[::60], hours[-1]], [*means, means[-1]], where="post", color=colour, linewidth=1.2)
    if results.logged:
        powers.plot(hours, results.logged.powers[shown], color=_LOGGED, linewidth=1, label=tr("As logged"))
    is_on = best.pumps[shown] > 0
    for axes, values in ((flows, 1000 * best.outflows), (speeds, best.speeds), (powers, best.powers)):
        axes.plot(hours[is_on], values[shown][is_on], ".", color=_WATER, ms=1.2, alpha=0.6)
    for limit in (station.min_level, station.max_level):
        levels.axhline(limit, color=SOFT, linestyle=":", linewidth=0.8)
    for axes, title in (
        (flows, tr("Flow (L/s)")),
        (levels, tr("Level (m)")),
        (speeds, tr("Speed (rpm)")),
        (powers, tr("Power (kW)")),
    ):
        style_chart(axes, tr("Hour of the day") if axes is powers else "", title)
    speeds.set_ylim(0.95 * station.min_speed, 1.03 * station.max_speed)
    powers.set(xlim=(hours[0], hours[0] + len(hours) / 60), ylim=(0, None))
    powers.xaxis.get_major_locator().set_params(steps=[1, 2, 3, 6, 10])
    powers.xaxis.set_major_formatter(lambda hour, _: f"{hour % 24 if hour > 24 else hour:g}")
    legend_below(
        flows, 4, [line for axes in (flows, levels, powers) for line in axes.get_legend_handles_labels()[0]]
    )
    return embedded(
        figure,
        tr(
            "Day {day}, which has the most inflow. Dots are minutes of pumping, and steps are each hour's "
            "mean power.",
            day=best.duty.day_name(day + 1),
        ),
    )


def curve_chart(results: PumpResults, kind: int) -> Html:
    """Of one of the station's sets."""
    station, best, own = results.station, results.schedule, results.station.sets[kind]
    points, pump = results.curves[kind] if results.curves else results.points, own.pump
    limits = np.linspace(station.min_speed, station.max_speed, 4) / station.pump.rated_speed
    figure = new_figure(3.9)
    heads, powers, shares = figure.subplots(1, 3, gridspec_kw={"width_ratios": (2, 1, 1)})
    for speed in pump.rated_speed * (limits if own.has_drive else np.ones(1)):
        flows = np.linspace(0, pump.last_flow * speed / pump.rated_speed)
        heads.plot(1000 * flows, pump.head_at(flows, speed), color=SOFT, linewidth=0.7)
        heads.annotate(
            f"{speed:,.0f} rpm",
            (2, pump.head_at(0, speed)),
            fontsize=TEXT_SIZE - 1.5,
            color=SOFT,
            va="bottom",
        )
    for schedule, colour, label in (
        (results.fixed, _FIXED, tr("Fixed speed")),
        (best, _WATER, tr("Variable speed")),
    ):
        on = np.flatnonzero(station.lineups[schedule.rows, kind])
        on = on[:: 1 + len(on) // _MOST_DOTS]
        pumps, means = schedule.rows[on], (schedule.levels[on] + schedule.levels[on + 1]) / 2
        speeds = schedule.speeds[on]
        each, rpm = station.shares(pumps, station.flow(pumps, speeds, means), speeds)[kind]
        heads.plot(
            1000 * each,
            pump.head_at(each, rpm),
            "o",
            color=colour,
            ms=2.5,
            mew=0,
            label=label,
        )
    flows, ratios = np.linspace(0, pump.last_flow), points.speeds / pump.rated_speed
    drawn = pump.power_at(flows, pump.rated_speed)
    powers.plot(1000 * flows, drawn, color=ACCENT, linewidth=1, label=tr("Fitted"))
    shares.plot(
        1000 * flows,
        100 * hydraulic_power(flows, pump.head_at(flows, pump.rated_speed)) / drawn,
        color=ACCENT,
        linewidth=1,
    )
    for axes, values, title in (
        (heads, points.heads / ratios**2, tr("Head (m)")),
        (powers, points.powers / ratios**3, tr("Power (kW)")),
        (shares, 100 * hydraulic_power(points.flows, points.heads) / points.powers, tr("Efficiency (%)")),
    ):
        axes.plot(
            1000 * points.flows / ratios,
            values,
            "o",
            mfc="white",
            mec=INK,
            mew=0.7,
            ms=4,
            label=tr("Catalogue"),
        )
        style_chart(axes, tr("Flow of one pump (L/s)"), title)
        axes.set(xlim=(0, None), ylim=(0, 1.08 * axes.get_ylim()[1]))
    legend_below(heads, 4, [*heads.get_legend_handles_labels()[0], *powers.get_legend_handles_labels()[0]])
    return embedded(
        figure,
        (f"{own.name}: " if own.name else "")
        + tr(
            "The operating points on the pump's curves, and the fit at {speed:,.0f} rpm.",
            speed=pump.rated_speed,
        ),
    )


def grid_chart(results: PumpResults) -> Html:
    axes = new_figure(2.9).subplots()
    for rank, beta in enumerate(BETAS):
        ratios = np.array([cell.ratios[2] for cell in results.grid if cell.beta == beta])
        bars = axes.bar(
            np.arange(len(ALPHAS)) + 0.26 * (rank - 1),
            np.nan_to_num(ratios),
            0.24,
            color=part_colour(rank),
            label=f"β = {beta:g}",
        )
        for bar, ratio in zip(bars, ratios):
            text = f"{ratio:.2f}" if np.isfinite(ratio) else tr("not feasible")
            axes.annotate(
                text, (bar.get_x() + 0.12, bar.get_height()), ha="center", va="bottom", fontsize=TEXT_SIZE - 1
            )
    axes.set_xticks(range(len(ALPHAS)), [f"α = {alpha:g}" for alpha in ALPHAS])
    axes.axhline(1, color=INK, linewidth=0.6)
    axes.margins(y=0.12)
    style_chart(axes, "", "ε")
    axes.grid(False, axis="x")
    legend_below(axes, 3, axes.containers)
    return embedded(axes.figure, tr("The energy at fixed speed over that of the optimum."))
