"""Wells and their collector, from tables or layers."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..engine.epanet.assembly import DrawnNode, DrawnPipe, joined
from ..engine.errors import InputError
from ..engine.messages import tr
from ..engine.progress import Progress
from ..engine.wells.field import Collector, Well
from .tables import Row, Table
from .tables.keys import Shaped, within

WELL_COLUMNS = (
    "name",
    "elevation_m",
    "depth_m",
    "bedrock_m",
    "static_level_m",
    "conductivity_ms",
    "radius_m",
)
COLLECTOR_COLUMNS = ("name", "from_name", "to_name", "length_m", "diameter_mm", "roughness")
DRILLING_COLUMNS = ("from_depth_m", "cost_per_m")


@dataclass(frozen=True)
class Aquifer:
    """What fills the cells that the wells leave empty. `sampled` is by column, and then by well.

    Its bedrock and water are elevations, unless `are_depths`. The water falls by `decline` metres in each of
    `years`.
    """

    sampled: Mapping[str, np.ndarray]
    are_depths: bool
    decline: float
    years: float


def read_wells(rows: Shaped, aquifer: Aquifer, may_shut: bool) -> list[Well]:
    wells: dict[str, Well] = {}
    for index, (row, points) in enumerate(rows):
        well = _well(row, points[0], index, aquifer, may_shut)
        if wells.setdefault(well.name, well) is not well:
            raise InputError(
                tr("{where}: '{name}' is listed twice. Keep one row.", where=row.where, name=well.name)
            )
    return list(wells.values())


def _well(row: Row, place: np.ndarray, index: int, aquifer: Aquifer, may_shut: bool) -> Well:
    def value(column: str, ground: float | None = None) -> float:
        if row.optional_number(column) is not None or column not in aquifer.sampled:
            return row.number(column)
        if math.isnan(sample := float(aquifer.sampled[column][index])):
            raise InputError(
                tr(
                    "{where} has no '{column}', and the raster has no value there. Fill it in.",
                    where=row.where,
                    column=column,
                )
            )
        return sample if ground is None or aquifer.are_depths else ground - sample

    elevation, decline = value("elevation_m"), row.optional_number("decline_m_yr")
    declined = aquifer.years * (aquifer.decline if decline is None else decline)
    level = value("static_level_m", elevation) + declined
    x, y = place if np.isfinite(place).all() else (row.optional_number(axis) for axis in "xy")
    most = row.optional_number("max_flow_ls")
    well = Well(
        row.text("name") or f"well {index + 1}",
        elevation,
        within(row, "depth_m", 0, 5000, 0.0),
        value("bedrock_m", elevation),
        level,
        within(row, "conductivity_ms", 1e-9, 0.05),
        within(row, "radius_m", 0.02, 5),
        within(row, "riser_diameter_mm", 20, 2000, 152.4) / 1000,
        within(row, "riser_roughness", 20, 200, 100),
        math.inf if most is None else within(row, "max_flow_ls", 0.01, 1e5) / 1000,
        within(row, "opening_cost", 0, 1e18, 0.0),
        row.flag("may_shut", may_shut or not row.optional_number("depth_m")),
        row.flag("may_deepen", True),
        math.nan if x is None else float(x),
        math.nan if y is None else float(y),
        declined,
    )
    if not (0 <= level < 5000 and 0 < well.bedrock < 5000 and well.depth <= well.bedrock + 0.5):
        raise InputError(
            tr(
                "{where}: the depth is {depth:g} m, the water {level:.6g} m and the bedrock {bedrock:.6g} m. "
                "All are measured down from the ground, and no well passes the bedrock.",
                where=row.where,
                depth=well.depth,
                level=level,
                bedrock=well.bedrock,
            )
        )
    return well


def read_collector(
    rows: Shaped, wells: Sequence[Well], tolerance: float, progress: Progress
) -> tuple[list[Collector], list[np.ndarray]]:
    """The pipes and their lines. Lines with no names at their ends are joined where they meet."""
    pipes = [
        DrawnPipe(
            row.text("name") or str(count),
            points,
            within(row, "diameter_mm", 10, 20_000, 0.0) / 1000,
            within(row, "roughness", 20, 200, 120),
            within(
                row,
                "length_m",
                0.01,
                1e7,
                float(np.hypot(*np.diff(points, axis=0).T).sum()) if len(points) > 1 else None,
            ),
        )
        for count, (row, points) in enumerate(rows, start=1)
    ]
    ends = [(row.text("from_name"), row.text("to_name")) for row, _ in rows]
    if not all(map(all, ends)):
        if not all(math.isfinite(well.x) for well in wells) or not all(
            len(pipe.points) > 1 for pipe in pipes
        ):
            where = next(row.where for (row, _), names in zip(rows, ends) if not all(names))
            raise InputError(
                tr(
                    "{where} needs 'from_name' and 'to_name', unless wells and pipes are both layers.",
                    where=where,
                )
            )
        nodes, pieces = joined(
            [DrawnNode(well.name, well.x, well.y) for well in wells], pipes, tolerance, progress
        )
        pipes, ends = _named(nodes, len(wells), pieces, progress)
    found = [
        Collector(pipe.name, *names, pipe.length or 0, pipe.diameter or 0, pipe.roughness or 0)
        for pipe, names in zip(pipes, ends)
    ]
    return found, [pipe.points for pipe in pipes]


def _named(
    nodes: Sequence[DrawnNode], wells: int, pieces: Sequence[tuple[DrawnPipe, int, int]], progress: Progress
) -> tuple[list[DrawnPipe], list[tuple[str, str]]]:
    """The pieces, each with a name of its own, and the names of their ends. The wells are the first nodes."""
    names, seen, pipes = [node.name for node in nodes], Counter[str](), []
    uses = Counter(node for _, *ends in pieces for node in ends)
    if len(free := [node for node in range(wells, len(nodes)) if uses[node] == 1]) > 1:
        places = "; ".join(f"{names[node]} ({nodes[node].x:.0f}, {nodes[node].y:.0f})" for node in free)
        progress.warn(tr("The collector has several free ends: {places}.", places=places))
    elif free and "reservoir" not in names:
        names[free[0]] = "reservoir"
    for pipe, _, _ in pieces:
        seen[pipe.name] += 1
        pipes.append(pipe if seen[pipe.name] == 1 else replace(pipe, name=f"{pipe.name}_{seen[pipe.name]}"))
    return pipes, [(names[start], names[end]) for _, start, end in pieces]


def read_drilling(table: Table | None, price: float) -> tuple[tuple[float, float], ...]:
    """`price` holds above the first band."""
    bands = {0.0: price}
    for row in table.rows if table else ():
        bands[within(row, "from_depth_m", 0, 5000)] = within(row, "cost_per_m", 0, 1e18)
    return tuple(sorted(bands.items()))
