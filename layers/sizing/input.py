"""The tables that say what a network must do: node limits, fixed pipes and loadings."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.sizing.brief import FixedPipe, Loading
from ..tables import Quantity, Table
from ..tables.keys import keyed_rows
from ..tables.units import SPEED
from ..tables.vocabulary import DEMAND, DIAMETER, MAX_PRESSURE, MIN_PRESSURE, NODE

LIMIT_COLUMNS = (NODE, MIN_PRESSURE, MAX_PRESSURE)
PIPE = Quantity("pipe", "pipe id, link, link id, لوله")
FIXED_COLUMNS = (PIPE, DIAMETER, "existing", "duplicate")
LOADING_COLUMNS = (
    Quantity("loading", "loading case, load case, scenario, case, بارگذاری"),
    Quantity("multiplier", "demand multiplier, peak factor, factor, ضریب"),
    Quantity("hour", "ساعت"),
    NODE,
    replace(DEMAND, symbols=f"{DEMAND.symbols}, fire flow, extra demand"),
    MIN_PRESSURE,
    Quantity("max_velocity_ms", "max velocity, maximum velocity, vmax, حداکثر سرعت", SPEED, "m/s"),
)
_SETTINGS = {
    "multiplier": "multiplier",
    "hour": "hour",
    "min_pressure_m": "min_pressure",
    "max_velocity_ms": "max_velocity",
}


def read_node_limits(table: Table | None) -> dict[str, tuple[float | None, float | None]]:
    if table is None:
        return {}
    if not table.has("max_pressure_m"):
        table.require("min_pressure_m")
    return {
        name: (row.optional_number("min_pressure_m"), row.optional_number("max_pressure_m"))
        for name, row in keyed_rows(table, "node")
    }


def read_fixed_pipes(table: Table | None) -> dict[str, FixedPipe]:
    """A pipe that is given a diameter is taken to be new, and so counts in the cost, unless it says
    otherwise.
    """
    fixed = {}
    for name, row in keyed_rows(table, "pipe") if table else ():
        diameter, duplicate = row.optional_number("diameter_mm"), row.flag("duplicate", False)
        if diameter is not None and diameter < 1:
            raise InputError(
                tr(
                    "{where}: 'diameter_mm' is {value:g}. Give it in millimetres, or leave it empty.",
                    where=row.where,
                    value=diameter,
                )
            )
        existing = row.flag("existing", diameter is None or duplicate)
        fixed[name] = FixedPipe(diameter and diameter / 1000, existing, duplicate)
    return fixed


def read_loadings(table: Table | None) -> tuple[Loading, ...]:
    """The rows of one loading each add a demand at a node. Its other values may stand in any of them."""
    if table is None:
        return ()
    table.require("loading")
    cases: dict[str, dict[str, Any]] = {}
    for row in table.rows:
        if not row.text("loading"):
            raise InputError(tr("{where} has no '{column}'. Fill it in.", where=row.where, column="loading"))
        case = cases.setdefault(row.text("loading"), {"extra": {}})
        for column, key in _SETTINGS.items():
            if (value := row.optional_number(column)) is None:
                continue
            if case.setdefault(key, value) != value:
                raise InputError(
                    tr(
                        "{where}: '{column}' differs from an earlier row of this loading. Give it once.",
                        where=row.where,
                        column=column,
                    )
                )
            if value < 0 or (value == 0 and key == "max_velocity"):
                raise InputError(
                    tr(
                        "{where}: '{column}' is {value:g}. Enter a number above 0.",
                        where=row.where,
                        column=column,
                        value=value,
                    )
                )
        if node := row.text("node"):
            case["extra"][node] = case["extra"].get(node, 0) + row.number("demand_ls") / 1000
        elif row.optional_number("demand_ls"):
            raise InputError(tr("{where} has no '{column}'. Fill it in.", where=row.where, column="node"))
    return tuple(Loading(name, **case) for name, case in cases.items())
