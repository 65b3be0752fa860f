"""The tables of a pump station: its curve, inflow, tariff and readings."""

from __future__ import annotations

import numpy as np

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.pumping.inflow import Record, by_minute, daily_prices
from ...engine.pumping.pump import CurvePoints, hydraulic_power
from ..tables import Quantity, Table
from ..tables.times import PERIOD_END, TIME_COLUMNS, period_ends, read_times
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


def read_inflow(table: Table, progress: Progress) -> Record:
    return by_minute(read_times(table), inflows_of(table), table.name, progress)


def inflows_of(table: Table) -> np.ndarray:
    """In m³/s, and NaN where the cell is empty."""
    table.require("inflow_ls")
    return column_of(table, "inflow_ls") / 1000


def read_tariff(table: Table) -> np.ndarray:
    """The price of a kWh in each minute of a day."""
    table.require("price")
    times, prices = read_times(table).round(6) % 1440, column_of(table, "price", gaps=False)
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
