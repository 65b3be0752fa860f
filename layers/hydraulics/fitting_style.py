"""Air valves and washouts."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...engine.hydraulics.details.fittings import FittingKind
from ...engine.messages import tr
from ..vectors.symbols import marker, rule_renderer


def style_fittings(layer: QgsVectorLayer) -> None:
    marks = (
        (tr("Air valve"), FittingKind.AIR_VALVE, marker("circle", 1.5, "#ffffff")),
        (tr("Washout"), FittingKind.WASHOUT, marker("square", 1.4, "#8a6d3b")),
    )
    layer.setRenderer(
        rule_renderer([(label, f"\"kind\" = '{kind.value}'", mark) for label, kind, mark in marks])
    )
