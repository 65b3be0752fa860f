"""The tables of a pump station: its curve, inflow, tariff and readings."""

from __future__ import annotations

import numpy as np

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.pumping.inflow import Record, by_minute, daily_prices, spot_prices
from ...engine.pumping.pump import CurvePoints, fit_pump, hydraulic_power
from ...engine.pumping.station import PumpSet
from ..tables import Quantity, Table
from ..tables.times import PERIOD_END, TIME_COLUMNS, dated_times, period_ends, read_times
from ..tables.units import FLOW, LENGTH, POWER, PRESSURE, PRICE_OF_ENERGY, ROTATION, SHARE
from ..tables.vocabulary import FLOW_NAMES, PRICE_NAMES

CURVE_COLUMNS = (
    Quantity("flow_ls", "", FLOW, "L/s", f"{FLOW_NAMES}, capacity"),
    Quantity("head_m", "head, total head, pump head, tdh, هد, ارتفاع", PRESSURE, "m", "h, pressure"),
    Quantity("power_kw", "power, input power, shaft power, kw, hp, bhp, توان", POWER, "kW", "p, p1, p2"),
    Quantity("efficiency", "eff, eta, η, pump efficiency, بازده, راندمان", SHARE),
    Quantity("speed_rpm", "rpm, speed, pump speed, دور, سرعت", ROTATION, "rpm", "n"),
)
INFLOW_COLUMNS = (
    *TIME_COLUMNS,
    Quantity("inflow_ls", "", FLOW, "L/s", f"inflow, influent, ورودی, دبی ورودی, {FLOW_NAMES}"),
)
LOG_COLUMNS = (
    *INFLOW_COLUMNS,
    Quantity("power_kw", "power, station power, active power, logged power, kw, توان", POWER, "kW"),
)
PUMP_NAME = Quantity("pump", "name, pump name, model, type, size, پمپ, نام")
PUMP_COLUMNS = (
    PUMP_NAME,
    Quantity("count", "number, quantity, qty, pumps, units, تعداد"),
    Quantity("drive", "has drive, vfd, vsd, variable speed, inverter, درایو, دور متغیر"),
)
READING_COLUMNS = (
    *INFLOW_COLUMNS,
    Quantity("level_m", "level, water level, well level, تراز, سطح", LENGTH, "m"),
)
TARIFF_COLUMNS = (
    *TIME_COLUMNS,
    PERIOD_END,
    Quantity("price", f"{PRICE_NAMES}, tariff, energy price, تعرفه", PRICE_OF_ENERGY, "/kWh"),
)


def read_curve(table: Table, speed: float) -> CurvePoints:
    """`speed` (rpm) serves rows that have none. Efficiencies are percentages if any is above 1."""
    table.require("flow_ls", "head_m", *(() if table.has("efficiency") else ("power_kw",)))
    flows, heads = (column_of(table, name, gaps=False) for name in ("flow_ls", "head_m"))
    powers, shares, speeds = (column_of(table, name) for name in ("power_kw", "efficiency", "speed_rpm"))
    shares = np.where(shares * flows > 0, shares / (100 if (shares > 1).any() else 1), np.nan)
    powers = np.where(np.isnan(powers), hydraulic_power(flows / 1000, heads) / shares, powers)
    if not table.rows:
        raise InputError(tr("{table} has no rows. Add its readings.", table=table.name))
    return CurvePoints(flows / 1000, heads, np.where(speeds > 0, speeds, speed), powers)


def read_pumps(
    table: Table, curves: Table, speed: float, slow_loss: float, progress: Progress
) -> list[tuple[PumpSet, CurvePoints]]:
    """Each row's pumps, with the rows of `curves` that bear their name, or with all if none has a name."""
    table.require("pump", "drive")
    points, found = read_curve(curves, speed), []
    # A name in a merged cell stands only in its first row.
    names = [row.text("pump") for row in curves.rows]
    for at in range(1, len(names)):
        names[at] = names[at] or names[at - 1]
    if not table.rows:
        raise InputError(tr("{table} has no rows. Add its readings.", table=table.name))
    for row in table.rows:
        name, count = row.text("pump"), row.optional_number("count")
        own = np.array([not any(names) or each.casefold() == name.casefold() for each in names])
        if not own.any():
            raise InputError(
                tr(
                    "{where}: {table} has no curve of the pump '{name}'. Its pumps are: {names}.",
                    where=row.where,
                    table=curves.name,
                    name=name,
                    names=listed(dict.fromkeys(names)),
                )
            )
        if count is not None and (count < 0 or count % 1):
            raise InputError(tr("{where}: the count of pumps must be a whole number.", where=row.where))
        curve = CurvePoints(points.flows[own], points.heads[own], points.speeds[own], points.powers[own])
        try:
            pump = fit_pump(curve, slow_loss, progress)
        except InputError as error:
            raise InputError(f"{name}: {error}") from error
        if count != 0:
            found.append((PumpSet(pump, int(count or 1), row.flag("drive", False), name), curve))
    if not found:
        raise InputError(tr("{table} counts no pump. Give at least one.", table=table.name))
    return found


def read_inflow(table: Table, progress: Progress) -> Record:
    times, date = dated_times(table)
    return by_minute(times, inflows_of(table), table.name, progress, date)


def read_power(table: Table, progress: Progress) -> np.ndarray | None:
    """The logged kW of each minute, if there are any. A column that cannot be used only gets a warning."""
    try:
        if not table.has("power_kw") or np.isnan(powers := column_of(table, "power_kw")).all():
            return None
        return by_minute(
            read_times(table), powers, f"{table.name} ({table.header('power_kw')})", progress
        ).flows
    except InputError as error:
        progress.warn(tr("The logged power is left out. {cause}", cause=error))
        return None


def inflows_of(table: Table) -> np.ndarray:
    """In m³/s, and NaN where the cell is empty."""
    table.require("inflow_ls")
    return column_of(table, "inflow_ls") / 1000


def read_prices(table: Table, record: Record) -> np.ndarray:
    """The price of a kWh from the record's first minute on: a series if it spans days, or else one day's."""
    (times, date), prices = dated_times(table), _prices(table)
    if np.ptp(times) <= 1440:
        return np.roll(read_tariff(table), -record.clock)
    days = (date - record.date).days if date and record.date else 0
    if (series := spot_prices(times + 1440 * days, prices, record)) is not None:
        return series
    clocks = times.round(6) % 1440
    if len(set(clocks)) == len(set(zip(clocks, prices))):
        return np.roll(read_tariff(table), -record.clock)
    raise InputError(
        tr(
            "The prices of {table} do not cover the whole inflow. Give prices for all its dates, or for one "
            "day that repeats.",
            table=table.name,
        )
    )


def _prices(table: Table) -> np.ndarray:
    table.require("price")
    return np.array([row.number("price") for row in table.rows])


def read_tariff(table: Table) -> np.ndarray:
    """The price of a kWh in each minute of a day."""
    prices, times = _prices(table), read_times(table).round(6) % 1440
    if len(set(times)) < len(set(zip(times, prices))):
        raise InputError(
            tr(
                "{table} gives two prices for one time of day. Give the start of each period once.",
                table=table.name,
            )
        )
    ends = period_ends(table)
    for row, start, end in zip(table.rows, times, () if ends is None else ends):
        # A period may end in the minute before the next, as 07:00-18:59 does.
        lasts, until_next = (end - start - 1) % 1440 + 1, ((times - start - 1) % 1440 + 1).min()
        if not 0 <= until_next - lasts <= 1:
            raise InputError(
                tr(
                    "{where}: this period does not end where the next begins. Give every time of day one "
                    "price.",
                    where=row.where,
                )
            )
    return daily_prices(times, prices)


def column_of(table: Table, column: str, gaps: bool = True) -> np.ndarray:
    """Numbers that cannot be negative. With `gaps`, an empty cell or a missing column gives NaN."""
    values = np.array(
        [row.optional_number(column) if gaps else row.number(column) for row in table.rows], dtype=float
    )
    if (values < 0).any():
        at = int(np.argmax(values < 0))
        raise InputError(
            tr(
                "{where}: '{column}' is {value:g}, which is negative. Correct it, or empty the cell if it "
                "marks a gap.",
                where=table.rows[at].where,
                column=column,
                value=values[at],
            )
            if gaps
            else tr(
                "{where}: '{column}' is {value:g}. Negative values cannot be used, so enter 0 or more.",
                where=table.rows[at].where,
                column=column,
                value=values[at],
            )
        )
    return values
