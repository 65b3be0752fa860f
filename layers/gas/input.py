"""The nodes, tables and existing pipes of a gas network."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...engine.errors import InputError
from ...engine.gas.case import Size
from ...engine.gas.tables import MOST_STATIONS
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.routing.lines import between, plan_length, project
from ..tables import Quantity, Row, Table
from ..tables.keys import Shaped, keyed_rows, within
from ..tables.units import FLOW, LENGTH, PRICE_OF_LENGTH, PRICE_OF_VOLUME
from ..tables.vocabulary import DEMAND_NAMES, DIAMETER, FROM_NAME, NAME, PRICE_NAMES, TO_NAME

_DEMAND = Quantity("demand_mcmd", "", FLOW, "Mm³/day", f"{DEMAND_NAMES}, gas demand")
_CAPACITY = Quantity("capacity_mcmd", "", FLOW, "Mm³/day", "capacity, max supply, supply, production, ظرفیت")
_PRICE = Quantity("price", f"{PRICE_NAMES}, gas price", PRICE_OF_VOLUME, "/Mm³")
_LIMITS = Quantity("min_bar", "min pressure bar"), Quantity("max_bar", "max pressure bar")
NODE_COLUMNS = (NAME, Quantity("role", "نقش"), _DEMAND, _CAPACITY, _PRICE, *_LIMITS)
SIZE_COLUMNS = (NAME, DIAMETER, Quantity("cost_per_km", PRICE_NAMES, PRICE_OF_LENGTH, "/km"))
DEMAND_COLUMNS = (Quantity("name", "node, city, نام"), Quantity("period", "دوره"), _DEMAND)
SOURCE_COLUMNS = (Quantity("name", "node, source, نام"), _CAPACITY, _PRICE)
LINE_COLUMNS = (
    FROM_NAME,
    TO_NAME,
    DIAMETER,
    Quantity("length_km", "", LENGTH, "km", "length, distance, طول"),
    Quantity("stations", "compressor stations, ایستگاه"),
    Quantity("units", "compressor units, واحد"),
)
_ROLES = ("supply", "demand", "transit")
_USUAL_PERIODS, _MOST_PERIODS = 12, 600
_ON_THE_LINE = 0.005  # of its length
_INSIDE = 1e-4  # of its length; a station at a node stands this far into a line


@dataclass(frozen=True, eq=False)
class GasNodes:
    """By node. `capacities` is 0 where there is no source. `towns` have the role 'demand'."""

    names: list[str]
    points: np.ndarray
    demands: np.ndarray
    capacities: np.ndarray
    costs: np.ndarray
    towns: tuple[int, ...] = ()

    def index(self, row: Row, column: str) -> int:
        if row.text(column) not in self.names:
            raise InputError(
                tr(
                    "{where}: there is no node '{name}'. Check its spelling.",
                    where=row.where,
                    name=row.text(column),
                )
            )
        return self.names.index(row.text(column))


@dataclass(frozen=True, eq=False)
class GasLine:
    """A pipe that stands. `points` is None in a table.

    Its `stations`, of `units` each, are at these fractions of it.
    """

    start: int
    end: int
    diameter: float
    length: float | None
    points: np.ndarray | None
    stations: tuple[float, ...]
    units: int


def read_gas_nodes(rows: Shaped, sources: Table | None, price: float, progress: Progress) -> GasNodes:
    names, figures, roles = [], [], {}
    for row, _ in rows:
        name, role, demand = (
            row.text("name"),
            row.text("role").lower(),
            within(row, "demand_mcmd", 0, 5000, 0.0),
        )
        if not name or name in names:
            raise InputError(tr("{where} needs a 'name' of its own.", where=row.where))
        if role not in _ROLES or (role == "transit" and demand):
            raise InputError(
                tr(
                    "{where}: the role is '{role}'. Give supply, demand, or transit with no demand.",
                    where=row.where,
                    role=role,
                )
            )
        names.append(name)
        roles[name] = role
        figures.append((demand, *(_source(row, math.inf, price) if role == "supply" else (0, 0))))
    nodes = GasNodes(names, np.array([points[0] for _, points in rows]), *np.transpose(figures).astype(float))
    if drawing := [name for name, demand in zip(names, nodes.demands) if demand and roles[name] == "supply"]:
        progress.warn(
            tr(
                "The sources {names} have a 'demand_mcmd', which is drawn there. What they can give belongs "
                "in 'capacity_mcmd'.",
                names=listed(drawing),
            )
        )
    for _, row in keyed_rows(sources, "name") if sources else ():
        if roles[names[node := nodes.index(row, "name")]] != "supply":
            raise InputError(
                tr("{where}: '{name}' does not have the role 'supply'.", where=row.where, name=names[node])
            )
        nodes.capacities[node], nodes.costs[node] = _source(row, nodes.capacities[node], nodes.costs[node])
    return replace(nodes, towns=tuple(node for node, name in enumerate(names) if roles[name] == "demand"))


def _source(row: Row, capacity: float, price: float) -> tuple[float, float]:
    """An empty cell keeps what is given."""
    return within(row, "capacity_mcmd", 0, 1e5, capacity), within(row, "price", 0, 1e15, price)


def read_node_limits(rows: Shaped) -> np.ndarray:
    """Each node's least and greatest pressure (bar), or NaN."""
    return np.array([[within(row, each.key, 0, 1000, math.nan) for each in _LIMITS] for row, _ in rows])


def read_demands(table: Table | None, nodes: GasNodes, periods: int | None, progress: Progress) -> np.ndarray:
    """By period and node.

    A node keeps its own demand until its first row, and each row holds until its next.
    """
    entries: dict[tuple[int, int], float] = {}
    for row in table.rows if table else ():
        period = within(row, "period", 1, _MOST_PERIODS)
        if not period.is_integer() or (key := (int(period) - 1, nodes.index(row, "name"))) in entries:
            raise InputError(
                tr("{where}: the period must be a whole number, and given once for a node.", where=row.where)
            )
        entries[key] = within(row, "demand_mcmd", 0, 5000)
    listed_periods = max((period + 1 for period, _ in entries), default=0)
    demands = np.tile(nodes.demands, (periods or listed_periods or _USUAL_PERIODS, 1))
    for (period_index, node), demand in sorted(entries.items()):
        demands[period_index:, node] = demand
    if listed_periods > len(demands):
        progress.warn(tr("PERIODS is {count}, so the demands of later periods are left out.", count=periods))
    if idle := [nodes.names[node] for node in nodes.towns if not demands[:, node].any()]:
        progress.warn(tr("These nodes have the role 'demand' but draw no gas: {names}.", names=listed(idle)))
    return demands


def read_sizes(table: Table) -> tuple[Size, ...]:
    table.require("diameter_mm", "cost_per_km")
    if not table.rows:
        raise InputError(tr("{table} lists no pipes. Add a row for each size.", table=table.name))
    return tuple(
        Size(
            row.text("name") or f"{row.number('diameter_mm'):g} mm",
            within(row, "diameter_mm", 70, 3000),
            within(row, "cost_per_km", 0, 1e18),
        )
        for row in table.rows
    )


def read_gas_lines(rows: Shaped, nodes: GasNodes, progress: Progress) -> list[GasLine]:
    """A line's end that is not named belongs to the nearest node, if that is within a tenth of its length."""
    lines = []
    for (row, points), *onward in _between_nodes(rows, nodes):
        last, is_drawn = onward[-1][0] if onward else row, len(points) > 1
        points = np.vstack([points, *(more[1:] for _, more in onward)])
        start, end = (
            _end(own, column, points, tip, nodes) if is_drawn else nodes.index(own, column)
            for own, column, tip in ((row, "from_name", 0), (last, "to_name", -1))
        )
        if start == end:
            raise InputError(tr("{where} starts and ends at one node. Correct it.", where=row.where))
        if is_drawn and math.dist(points[0], nodes.points[start]) > math.dist(
            points[-1], nodes.points[start]
        ):
            points = points[::-1]
        count, units = (
            int(within(row, "stations", 0, MOST_STATIONS // 4, 0)),
            int(within(row, "units", 1, 100, 1)),
        )
        line = GasLine(
            start,
            end,
            within(row, "diameter_mm", 70, 3000),
            within(row, "length_km", 0.001, 20_000, 0.0) or None,
            points if is_drawn else None,
            tuple((station + 1) / (count + 1) for station in range(count)),
            units,
        )
        if onward:
            reached = np.cumsum([each.number("length_km") for each in (row, *(own for own, _ in onward))])
            line = replace(line, length=float(reached[-1]), stations=tuple(reached[:-1] / reached[-1]))
        lines += (pieces := _cut_at_nodes(line, nodes))
        if passed := [nodes.names[piece.start] for piece in pieces[1:]]:
            progress.info(
                tr("{where} passes {names}, and is joined there.", where=row.where, names=listed(passed))
            )
    return lines


def _between_nodes(rows: Shaped, nodes: GasNodes) -> list[list[tuple[Row, np.ndarray]]]:
    """Each line's rows. Our own PIPES, which have a `period`, are cut at their stations."""
    runs: list[list[tuple[Row, np.ndarray]]] = []
    onward: dict[str, list[tuple[Row, np.ndarray]]] = {}
    for row, points in rows:
        if row.text("period") and row.text("from_name") not in nodes.names:
            onward.setdefault(row.text("from_name"), []).append((row, points))
        else:
            runs.append([(row, points)])
    for run in runs:
        while waiting := onward.get(run[-1][0].text("to_name")):
            bore = run[0][0].text("diameter_mm")
            at = next((at for at, (row, _) in enumerate(waiting) if row.text("diameter_mm") == bore), 0)
            run.append(waiting.pop(at))
    return runs + [[left] for waiting in onward.values() for left in waiting]


def _cut_at_nodes(line: GasLine, nodes: GasNodes) -> list[GasLine]:
    if line.points is None:
        return [line]
    whole, cuts = plan_length(line.points), []
    for node in set(range(len(nodes.names))) - {line.start, line.end}:
        along, gap = project(line.points, nodes.points[node])
        if gap <= _ON_THE_LINE * whole and 0 < along < whole:
            cuts.append((along / whole, node))
    stops = [(0.0, line.start), *sorted(dict(cuts).items()), (1.0, line.end)]
    return [
        replace(
            line,
            start=start,
            end=end,
            length=line.length and line.length * (last - first),
            points=between(line.points, first * whole, last * whole),
            stations=tuple(
                max((site - first) / (last - first), _INSIDE)
                for site in line.stations
                if first <= site < last
            ),
        )
        for (first, start), (last, end) in zip(stops, stops[1:])
    ]


def _end(row: Row, column: str, points: np.ndarray, tip: int, nodes: GasNodes) -> int:
    if row.text(column):
        return nodes.index(row, column)
    gaps = np.hypot(*(nodes.points - points[tip]).T)
    if gaps.min() > 0.1 * math.dist(points[0], points[-1]):
        raise InputError(
            tr(
                "{where} ends far from every node. Add a transit node there, or fill in '{column}'.",
                where=row.where,
                column=column,
            )
        )
    return int(gaps.argmin())
