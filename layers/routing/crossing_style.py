"""The places where routes cross roads, rivers and the like."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsVectorLayer

from ...engine.palette import part_colour
from ..vectors.symbols import distinct_values, marker

_SHAPES = ("circle", "diamond", "square", "triangle", "pentagon")


def style_crossings(layer: QgsVectorLayer) -> None:
    """A shape and a colour for each `criterion`."""
    categories = [
        QgsRendererCategory(name, marker(_SHAPES[rank % len(_SHAPES)], 2.2, part_colour(rank)), str(name))
        for rank, name in enumerate(distinct_values(layer, "criterion"))
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("criterion", categories))
