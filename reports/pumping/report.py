"""The report on a pump station."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.messages import tr
from ...engine.pumping.schedule import Duty
from ...engine.pumping.station import MINUTES_A_DAY, Station
from ..frame import Section, page
from ..markup import (
    NOTHING,
    Column,
    amount,
    bullets,
    facts,
    key_figures,
    note,
    number,
    paragraph,
    subheading,
    table,
)
from .charts import curve_chart, day_chart, grid_chart
from .results import PumpResults

_MOST_SPILLS, _MOST_PRICES = 30, 48


def pumping_report(results: PumpResults, warnings: Sequence[str]) -> str:
    sections = [
        _summary(results),
        _overflow(results),
        Section(tr("Schedule"), [day_chart(results)]),
        Section(tr("Pump curves"), [curve_chart(results, kind) for kind in range(len(results.station.sets))]),
        _controller(results),
        _grid(results),
        _basis(results),
    ]
    return page(
        tr("A variable-speed drive at the wet well"), tr("Pump schedule and saving"), sections, warnings
    )


def _summary(results: PumpResults) -> Section:
    best, fixed = results.schedule, results.fixed
    days = len(best.speeds) / MINUTES_A_DAY
    before = results.logged or fixed
    energy, money = (before.energy - best.energy) * 365 / days, (before.cost - best.cost) * 365 / days
    tiles = [
        (
            tr("Energy saved"),
            f"{number(100 * (1 - best.energy / before.energy), 1)}%" if before.energy else NOTHING,
        ),
        (tr("Energy saved a year"), f"{number(energy / 1000, 1)} MWh"),
        (tr("Money saved a year"), amount(money)),
        (
            tr("Simple payback"),
            tr("{years} years", years=number(results.drive_price / money, 1)) if money > 0 else tr("never"),
        ),
    ]
    columns = [
        *(Column("", is_text=True), Column(tr("Energy"), "kWh"), Column(tr("Cost")), Column(tr("Starts"))),
        *(Column(tr("Most starts in an hour")), Column(tr("Last level"), "m"), Column(tr("Overflow"), "m³")),
    ]
    rows = [
        [
            name,
            number(each.energy, 1),
            number(each.cost, 2),
            str(len(each.starts)),
            str(each.most_starts),
            number(each.levels[-1], 2),
            number(each.overflow, 1),
        ]
        for name, each in ((tr("Fixed speed"), fixed), (tr("Variable speed"), best))
    ]
    if results.logged:
        rows.insert(0, [tr("As logged"), number(before.energy, 1), number(before.cost, 2), *[NOTHING] * 4])
    fairness = tr(
        "Both start at {level:g} m. Water left above that level is charged at the run's own mean rate, and "
        "the fixed-speed pump is credited if it ends lower. The year is scaled from {hours:,.0f} hours, and "
        "the drives are priced at {price}.",
        level=best.levels[0],
        hours=24 * days,
        price=amount(results.drive_price),
    )
    cautions = [
        tr(
            "The saving is against the logged power. It includes any error of the curves, and whatever else "
            "the meter feeds."
        )
        if results.logged
        else "",
        tr("That price is illustrative.") if results.is_price_assumed else "",
        tr("The drives are taken to lose nothing; real ones lose about 3%.")
        if results.station.drive_efficiency == 1
        else "",
        tr("The fixed-speed pump makes few cycles, so it is priced at its mean over many such records.")
        if fixed.rates
        else "",
    ]
    return Section(
        tr("Saving"),
        [
            key_figures(tiles),
            table(columns, rows, [len(rows) - 1]),
            note(" ".join(filter(None, [fairness, *cautions]))),
        ],
    )


def _overflow(results: PumpResults) -> Section | None:
    if not (spills := results.schedule.spills()):
        return None
    rows = []
    for first, minutes, volume in sorted(sorted(spills, key=lambda each: -each[2])[:_MOST_SPILLS]):
        day, clock = results.schedule.duty.moment(first)
        rows.append([results.schedule.duty.day_name(day), clock, str(minutes), number(volume, 1)])
    columns = [Column(tr("Day")), Column(tr("From")), Column(tr("For"), "min"), Column(tr("Volume"), "m³")]
    text = tr("Overflows: {count}. These are the largest.", count=len(spills))
    return Section(tr("Overflow"), [paragraph(text), table(columns, rows)])


def _controller(results: PumpResults) -> Section | None:
    if (training := results.training) is None:
        return None
    guard = training.controller.guard
    closed, days = (
        training.closed,
        {"trained": training.trained_days, "tested": len(training.closed.speeds) // MINUTES_A_DAY},
    )
    how = tr(
        "It knows only the level, the last minute's inflow and the time of day. It learnt from {trained} "
        "days, and ran in closed loop on {tested} others.",
        **days,
    )
    drawn = tr(
        "The record is too short to set days aside, so all were drawn from it at random. Real days will "
        "differ more."
    )
    figures = [
        (tr("Energy"), f"{number(closed.energy, 1)} kWh"),
        (tr("Energy of the optimum"), f"{number(training.optimal.energy, 1)} kWh"),
        (tr("Cost above the optimum"), f"{number(100 * training.excess, 2)}%"),
        (tr("Most starts in an hour"), str(closed.most_starts)),
        (tr("Overflow"), f"{number(closed.overflow, 1)} m³"),
        (tr("Overflow of the optimum"), f"{number(training.optimal.overflow, 1)} m³"),
        (tr("Minutes below the bottom level"), str(training.low_minutes)),
        *(
            [(tr("Inflow at which it draws the well down"), f"{number(1000 * guard.storm_flow)} L/s")]
            if guard
            else []
        ),
        (tr("R² of its speed"), number(training.speed_fit, 3)),
        (
            tr("R² of the published speed and power"),
            ", ".join(number(fit, 4) for fit in training.published_fits),
        ),
    ]
    published = tr(
        "The published regressions are given the pump's head and outflow, which already fix its speed, so "
        "their R² says little. Many speeds cost nearly the same, so judge the controller by its energy. Keep "
        "the well's own level switches."
    )
    return Section(
        tr("Controller"), [paragraph(how, drawn if training.drawn else ""), facts(figures), note(published)]
    )


def _grid(results: PumpResults) -> Section | None:
    if not results.grid:
        return None
    daily = tr("kWh a day")
    columns = [
        *(Column("α"), Column("β"), Column("E_ref", daily), Column("E_fixed", daily), Column("E_opt", daily)),
        *(Column("η_fixed"), Column("η_opt"), Column("ε"), Column(tr("Overflow"), tr("m³ a day"))),
    ]
    rows = [
        [
            f"{c.alpha:g}",
            f"{c.beta:g}",
            *map(number, (c.reference, c.fixed, c.optimal)),
            *(number(each, 3) for each in c.ratios),
            number(c.overflow),
        ]
        for c in results.grid
    ]
    meaning = tr(
        "The same pump elsewhere: the peak inflow is its best flow over α, and β of its head at that flow is "
        "static. E_ref is the hydraulic energy of passing the inflow on from the top level, and η is that "
        "over the energy drawn."
    )
    return Section(tr("Scenario grid"), [paragraph(meaning), grid_chart(results), table(columns, rows)])


def _pumps(station: Station) -> list[tuple[str, str]]:
    found = []
    for each in station.sets:
        pump, name = each.pump, f" ({each.name})" if each.name else ""
        low, high = (
            np.array([station.min_speed, station.max_speed]) * pump.rated_speed / station.pump.rated_speed
        )
        speeds = f"{low:g}–{high:g}" if each.has_drive else f"{pump.rated_speed:g}"
        found += [
            (tr("Pumps") + name, f"{each.count} × {speeds} rpm"),
            (
                tr("Best efficiency") + name,
                f"{100 * pump.best_efficiency:.1f}%, {1000 * pump.best_flow:.0f} L/s",
            ),
        ]
    return found


def _prices(duty: Duty) -> list[tuple[str, str]]:
    day = duty.prices[:MINUTES_A_DAY]
    if (duty.prices != np.resize(day, len(duty.prices))).any():
        figures = (duty.prices.min(), duty.prices.mean(), duty.prices.max())
        return [
            (tr("Least, mean and greatest price of a kWh"), "; ".join(f"{each:,.4g}" for each in figures))
        ]
    return sorted(
        (tr("Price of a kWh from {clock}", clock=duty.moment(minute)[1]), f"{day[minute]:,.6g}")
        for minute in np.flatnonzero(day != np.roll(day, 1))[:_MOST_PRICES].tolist()
    ) or [(tr("Energy price, a kWh"), f"{day[0]:,.6g}")]


def _basis(results: PumpResults) -> Section:
    station = results.station
    given = [
        (tr("Static head, from the well's floor"), f"{station.static_head:.4g} m"),
        (tr("Loss coefficient"), f"{station.loss:,.6g} s²/m⁵"),
        (tr("Well"), f"{station.area:g} m², {station.min_level:g}–{station.max_level:g} m"),
        *_pumps(station),
        (tr("Efficiency of a drive"), f"{100 * station.drive_efficiency:g}%"),
        (tr("Least time between starts"), f"{station.start_gap} min"),
        (tr("Least flow in the main"), f"{1000 * station.min_flow:.4g} L/s"),
        (tr("Speed without a drive (rpm)"), number(results.fixed.speeds.max() or np.nan)),
    ]
    duty = results.schedule.duty
    given += _prices(duty)
    method = (
        tr("The schedule is a grey wolf optimiser's, and may be far from the best.")
        if results.level_step is None
        else tr(
            "Dynamic programming found the least cost over the whole record, exactly for a level step of "
            "{step:g} m.",
            step=results.level_step,
        )
    )
    limits = [
        method,
        tr("The schedule knows the whole inflow beforehand, as no operator does."),
        tr("Starting costs no energy, and surge is not modelled."),
    ]
    if duty.prices.min() < 0:
        limits.append(
            tr("Negative prices draw pumping to their hours, but no energy is wasted to earn them.")
        )
    parts = [facts(given), bullets(limits)]
    if results.used is not None:
        names = {"normal": tr("Normal"), "lognormal": tr("Lognormal"), "logistic": tr("Logistic")}
        columns = [
            Column(tr("Distribution"), is_text=True),
            Column(tr("Spread"), "%"),
            *map(Column, ("Kolmogorov-Smirnov", "Anderson-Darling", "χ²")),
        ]
        rows = [
            [
                names[fit.name],
                number(100 * fit.distribution.std(), 1),
                *(number(each, 3) for each in fit.statistics),
            ]
            for fit in results.fits
        ]
        drawn = tr(
            "Minutes were drawn from the shaded distribution, and each reading keeps its volume. Smaller "
            "statistics fit better."
        )
        parts += [
            subheading(tr("From readings to minutes")),
            table(columns, rows, [list(results.fits).index(results.used)]),
            note(drawn),
        ]
    return Section(tr("Basis and limits"), parts)
