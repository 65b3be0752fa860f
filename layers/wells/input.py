"""Wells and their collector, from tables or layers."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.epanet.assembly import DrawnNode, DrawnPipe, joined
from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.wells.field import Collector, Well
from ..tables import Quantity, Row, Table
from ..tables.keys import Shaped, within
from ..tables.units import BORE, FLOW, HAZEN_WILLIAMS, LENGTH, MONEY, SPEED
from ..tables.vocabulary import (
    DIAMETER,
    ELEVATION,
    FROM_NAME,
    NAME,
    PIPE_LENGTH,
    PRICE_A_METRE,
    ROUGHNESS,
    TO_NAME,
)

WELL_COLUMNS = (
    Quantity("name", "well, well name, نام, چاه, نام چاه"),
    ELEVATION,
    Quantity("depth_m", "depth, well depth, total depth, current depth, عمق, عمق چاه", LENGTH, "m"),
    Quantity("bedrock_m", "bedrock, bedrock depth, depth to bedrock, سنگ کف, عمق سنگ کف", LENGTH, "m"),
    Quantity(
        "static_level_m",
        "static level, static water level, swl, static, depth to water, سطح ایستابی, سطح استاتیک",
        LENGTH,
        "m",
    ),
    Quantity("conductivity_ms", "", SPEED, "m/s", "conductivity, hydraulic conductivity, k, هدایت هیدرولیکی"),
    Quantity("radius_m", "radius, well radius, شعاع, شعاع چاه", LENGTH, "m", "r"),
    Quantity("riser_diameter_mm", "riser diameter, riser, قطر لوله آبده", BORE, "mm"),
    Quantity("riser_roughness", "riser c", HAZEN_WILLIAMS),
    Quantity("decline_m_yr", "", SPEED, "m/yr", "decline, افت سالانه"),
    Quantity("max_flow_ls", "", FLOW, "L/s", "max flow, maximum flow, max yield, max discharge, حداکثر دبی"),
    Quantity("opening_cost", "", MONEY),
    "may_shut",
    "may_deepen",
    Quantity("plan_depth_m", "plan depth, planned depth", LENGTH, "m"),
    Quantity("plan_flow_ls", "", FLOW, "L/s", "plan flow, planned flow"),
    Quantity("x", "easting, x m"),
    Quantity("y", "northing, y m"),
)
COLLECTOR_COLUMNS = (NAME, FROM_NAME, TO_NAME, PIPE_LENGTH, DIAMETER, ROUGHNESS)
DRILLING_COLUMNS = (Quantity("from_depth_m", "from depth, from, depth, از عمق", LENGTH, "m"), PRICE_A_METRE)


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
            _bore(row) / 1000,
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


def _bore(row: Row) -> float:
    """In mm. A pipe that an earlier plan doubled is the one pipe that carries as much (Hazen-Williams)."""
    bore = within(row, "diameter_mm", 10, 20_000, 0.0)
    if row.text("action") != "double" or not row.value("old_mm"):
        return bore
    share = within(row, "old_c", 20, 200, 120) / within(row, "roughness", 20, 200, 120)
    return (bore**2.63 + share * row.number("old_mm") ** 2.63) ** (1 / 2.63)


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
