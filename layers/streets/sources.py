"""A town's sources from a point layer, which may be the nodes of a planned main."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsFeatureSource

from ...engine.deferred import spatial
from ...engine.epanet.network import NodeKind
from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.streets.layout import Supply
from ..qgis_compat import geometry_kind
from ..rasters import MapGrid
from ..routing.route_lines import drawn_features, placed_parts
from ..tables import Meanings, Quantity, feature_table, unique_names
from ..tables.units import LENGTH
from ..tables.vocabulary import NAME

_HEAD = Quantity(
    "head_m", "head, total head, water level, level, hgl, hydraulic grade, تراز آب, هد", LENGTH, "m", "h"
)
_MAIN_FIELDS = ("kind", "head_m", "pressure_m", "pump_head_m")
_IN_TOWN = 300.0  # m from a consumer


def read_sources(
    source: QgsFeatureSource,
    area: MapGrid,
    chosen: str,
    consumers: np.ndarray,
    min_pressure: float,
    meanings: Meanings,
    progress: Progress,
) -> list[Supply]:
    """Those whose names are `chosen`, or else all. Of a main's nodes, the delivery points among the
    `consumers`, or else the nearest.
    """
    features = drawn_features(source, progress)
    table = feature_table(source, features)
    is_main = all(map(table.has, _MAIN_FIELDS))
    table.expect([NAME, _HEAD], progress, meanings)
    rows, points = [], []
    for row, feature, parts in zip(table.rows, features, placed_parts(source, features, area, progress)):
        if geometry_kind(feature.geometry().wkbType()) != "point":
            raise InputError(
                tr("{where} is not a point. Use a point layer, such as its centroids.", where=row.where)
            )
        if not is_main or row.text("kind") == NodeKind.DELIVERY.value:
            rows += [row] * len(parts)
            points += [part[0, :2] for part in parts]
    given = [row.text("name") or tr("Source {number}", number=n) for n, row in enumerate(rows, start=1)]
    kept = list(range(len(rows)))
    if wanted := {name.strip().casefold() for name in re.split("[;؛]", chosen) if name.strip()}:
        if missing := wanted - set(map(str.casefold, given)):
            raise InputError(
                tr(
                    "'{layer}' has no source named {missing}. Choose among {names}.",
                    layer=table.name,
                    missing=listed(sorted(missing)),
                    names=listed(given, 30),
                )
            )
        kept = [index for index in kept if given[index].casefold() in wanted]
    elif is_main and rows:
        gaps = spatial.cKDTree(consumers).query(np.array(points))[0]
        kept = np.flatnonzero(gaps <= max(_IN_TOWN, gaps.min())).tolist()
        progress.info(tr("The main feeds the town at {names}.", names=listed([given[i] for i in kept])))
    for index in kept if is_main else ():
        if (pressure := rows[index].optional_number("pressure_m") or 0.0) < min_pressure and rows[
            index
        ].value("head_m"):
            progress.warn(
                tr(
                    "The main delivers only {pressure:.0f} m at '{name}', which is under MIN_PRESSURE. "
                    "Design it with a higher DELIVERY_PRESSURE, or clear its head_m to have a tank proposed.",
                    pressure=pressure,
                    name=given[index],
                )
            )
    names = unique_names([given[index] for index in kept], table.name, progress)
    return [
        Supply(name, float(points[index][0]), float(points[index][1]), rows[index].optional_number("head_m"))
        for name, index in zip(names, kept)
    ]
