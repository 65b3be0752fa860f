"""The samples of a profile, by how the pipe is laid there."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...engine.messages import tr
from ..vectors.symbols import distinct_values, marker, rule_renderer


def style_profile(layer: QgsVectorLayer) -> None:
    marks = {
        "surface": (tr("On the ground"), 0.9, "#e8dcc5"),
        "trench": (tr("Trench"), 0.9, "#e8dcc5"),
        "cut": (tr("Deep cut"), 1.4, "#ee7733"),
        "tunnel": (tr("Tunnel"), 1.8, "#5b2a86"),
        "existing": (tr("Existing pipe"), 0.9, "#999999"),
    }
    present = distinct_values(layer, "laying")
    rules = [
        (label, f"\"laying\" = '{laying}'", marker("circle", size, colour))
        for laying, (label, size, colour) in marks.items()
        if laying in present
    ]
    layer.setRenderer(rule_renderer(rules))
