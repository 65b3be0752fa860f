"""The tables of a pump station: its curve, inflow, tariff and readings."""

from __future__ import annotations

import numpy as np

from ..engine.errors import InputError
from ..engine.messages import tr
from ..engine.progress import Progress
from ..engine.pumping.inflow import Record, by_minute, daily_prices
from ..engine.pumping.pump import CurvePoints, hydraulic_power
from .tables import Table
from .tables.times import TIME_COLUMNS, read_times

CURVE_COLUMNS = ("flow_ls", "head_m", "power_kw", "efficiency", "speed_rpm")
INFLOW_COLUMNS = (*TIME_COLUMNS, "flow_ls", "inflow_ls", "level_m")
TARIFF_COLUMNS = (*TIME_COLUMNS, "price")


def read_curve(table: Table, speed: float) -> CurvePoints:
    """`speed` (rpm) serves rows that have none. Efficiencies are percentages if any is above 1."""
    efficiency = "efficiency_pct" if table.has("efficiency_pct") else "efficiency"
    table.require("flow_ls", "head_m", *(() if table.has(efficiency) else ("power_kw",)))
    flows, heads = (column_of(table, name, gaps=False) for name in ("flow_ls", "head_m"))
    powers, shares, speeds = (column_of(table, name) for name in ("power_kw", efficiency, "speed_rpm"))
    shares = np.where(shares * flows > 0, shares / (100 if (shares > 1).any() else 1), np.nan)
    powers = np.where(np.isnan(powers), hydraulic_power(flows / 1000, heads) / shares, powers)
    if not table.rows:
        raise InputError(tr("{table} has no rows. Add its readings.", table=table.name))
    return CurvePoints(flows / 1000, heads, np.where(speeds > 0, speeds, speed), powers)


def read_inflow(table: Table, progress: Progress) -> Record:
    return by_minute(read_times(table), inflows_of(table), table.name, progress)


def inflows_of(table: Table) -> np.ndarray:
    """In m³/s, and NaN where the cell is empty."""
    column = "inflow_ls" if table.has("inflow_ls") else "flow_ls"
    table.require(column)
    return column_of(table, column) / 1000


def read_tariff(table: Table) -> np.ndarray:
    """The price of a kWh in each minute of a day."""
    table.require("price")
    times = read_times(table)
    if len(np.unique(times % 1440)) < len(times):
        raise InputError(
            tr(
                "{table} gives two prices for one time of day. Give the start of each period once.",
                table=table.name,
            )
        )
    return daily_prices(times, column_of(table, "price", gaps=False))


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
