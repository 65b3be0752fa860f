"""Prices that differ from street to street: the groups of pipes, and the catalogue's rows for each."""

from __future__ import annotations

from collections import defaultdict
from copy import copy
from dataclasses import replace

from ...engine.hydraulics.catalogue import PipeType
from ...engine.hydraulics.headloss import HeadLossLaw
from ...engine.messages import tr
from ...engine.progress import Progress
from ..hydraulics.catalogue import read_catalogue
from ..tables import Quantity, Table
from ..tables.keys import keyed_rows
from .input import PIPE

GROUP = Quantity("group", "pipe group, price group, cost group, گروه")
GROUP_COLUMNS = (PIPE, GROUP)


def read_pipe_groups(table: Table | None) -> dict[str, str]:
    """A pipe whose cell is empty is in no group."""
    if table is None:
        return {}
    table.require("group")
    return {name: _group(row.value("group")) for name, row in keyed_rows(table, "pipe") if row.value("group")}


def read_catalogues(
    table: Table, law: HeadLossLaw, is_grouped: bool, progress: Progress
) -> tuple[tuple[PipeType, ...], dict[str, tuple[PipeType, ...]]]:
    """The rows without a group, and those of each group. Unless pipes are grouped, all rows are the first."""
    if not (is_grouped and table.rows):
        if any(column.casefold() == "group" for column in table.columns):
            progress.warn(
                tr(
                    "{table} has a column 'group', but no pipe has a group, so each size has its lowest "
                    "price. PIPE_GROUPS gives pipes their groups.",
                    table=table.name,
                )
            )
        return read_catalogue(table, law, progress, skip_no_pipe=True), {}
    table.require("group")
    rows, catalogues = defaultdict(list), {}
    for row in table.rows:
        rows[_group(row.value("group"))].append(row)
    for group, own in rows.items():
        part = copy(table)
        part.rows = tuple(own)
        if group or any(row.optional_number("diameter_mm") != 0 for row in own):
            pipes = read_catalogue(part, law, progress, skip_no_pipe=True)
            catalogues[group] = tuple(
                replace(each, name=f"{each.name}, {group}") if group else each for each in pipes
            )
    return catalogues.pop("", ()), catalogues


def _group(text: str) -> str:
    return " ".join(text.casefold().split())
