"""The designs behind a Pareto layer. They travel in its style, so files and projects both keep them."""

from __future__ import annotations

import base64
import json
import math
import zlib
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer

from ...engine.errors import InputError
from ...engine.hydraulics.stored import StoredMain
from ...engine.messages import tr
from ...engine.pareto import check_number
from ...engine.sizing.stored import StoredNetwork
from ..qgis_compat import crs_wkt
from ..vectors.records import Records, Style
from .pareto import Axis, ParetoChart

PROPERTY = "qanat/designs"
_VERSION = 2
_KINDS: dict[str, Any] = {"main": StoredMain, "network": StoredNetwork}


@dataclass(frozen=True, eq=False)
class StoredFront:
    """`columns` are the Pareto layer's own, with a row for each design in the order of their numbers."""

    columns: dict[str, list[Any]]
    x: Axis
    y: Axis
    crs: QgsCoordinateReferenceSystem | None
    designs: StoredMain | StoredNetwork
    ends: dict[str, int] = field(default_factory=dict)

    @property
    def count(self) -> int:
        return len(self.columns["design"])

    @property
    def recommended(self) -> int:
        return self.columns["recommended"].index(True) + 1

    def figures(self, number: int) -> dict[str, Any]:
        check_number(number, self.count)
        return {name: values[number - 1] for name, values in self.columns.items()}


def with_designs(chart: ParetoChart, designs: StoredMain | StoredNetwork) -> Records:
    """The chart's points, with a style that also gives the layer its designs."""
    points = chart.points
    content = {
        "version": _VERSION,
        "kind": "main" if isinstance(designs, StoredMain) else "network",
        "crs": crs_wkt(points.crs) if points.crs else "",
        "axes": [asdict(chart.x), asdict(chart.y)],
        "columns": {
            name: [_plain(values[index]) for _, values in points.rows]
            for index, name in enumerate(points.fields)
        },
        "ends": dict(chart.ends),
        "designs": designs.as_json(),
    }
    packed = base64.b64encode(zlib.compress(json.dumps(content, separators=(",", ":")).encode(), 3)).decode()
    return replace(points, style=partial(_style_and_store, style=points.style, packed=packed))


def has_designs(layer: QgsMapLayer) -> bool:
    return PROPERTY in layer.customPropertyKeys()


def read_front(layer: QgsMapLayer) -> StoredFront:
    if not has_designs(layer):
        raise InputError(
            tr(
                "'{name}' holds no designs. Choose a Pareto front that Qanat wrote, with its own style.",
                name=layer.name(),
            )
        )
    try:
        content = json.loads(zlib.decompress(base64.b64decode(layer.customProperty(PROPERTY))))
        if content["version"] <= _VERSION:
            x, y = (Axis(**axis) for axis in content["axes"])
            crs = QgsCoordinateReferenceSystem.fromWkt(content["crs"]) if content["crs"] else None
            designs = _KINDS[content["kind"]].from_json(content["designs"])
            return StoredFront(content["columns"], x, y, crs, designs, content.get("ends", {}))
        cause = tr("The designs of '{name}' come from a later Qanat. Update the plugin.", name=layer.name())
    except (ValueError, KeyError, TypeError, zlib.error):
        cause = tr("The designs of '{name}' are damaged. Run the study again.", name=layer.name())
    raise InputError(cause)


def _style_and_store(layer: QgsMapLayer, style: Style | None, packed: str) -> None:
    if style is not None:
        style(layer)
    layer.setCustomProperty(PROPERTY, packed)


def _plain(value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and not math.isfinite(value) else value
