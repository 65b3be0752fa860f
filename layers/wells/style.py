"""Wells by what is to be done with them."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...engine.messages import tr
from ..vectors.symbols import distinct_values, label_with, marker, rule_renderer


def style_wells(layer: QgsVectorLayer) -> None:
    looks = {
        "deepen": (tr("Deepen"), "circle", 4.2, "#e69f00"),
        "new": (tr("New well"), "star", 5.5, "#009e73"),
        "keep": (tr("Keep as it is"), "circle", 3.6, "#0072b2"),
        "shut": (tr("Shut"), "circle", 2.6, "#999999"),
        "not drilled": (tr("Not drilled"), "circle", 2.0, "#ffffff"),
    }
    present = distinct_values(layer, "action")
    layer.setRenderer(
        rule_renderer(
            [
                (label, f"\"action\" = '{action}'", marker(shape, size, colour))
                for action, (label, shape, size, colour) in looks.items()
                if action in present
            ]
        )
    )
    label_with(
        layer,
        '"name" || if("flow_ls" > 0, \'\\n\' || round("flow_ls", 1) || \' L/s, \' || round("depth_m") || '
        "' m', '')",
    )
