"""Alternative routes."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ...engine.messages import tr
from ...engine.palette import route_colour
from ...engine.routing.route import RouteKind
from ..vectors.symbols import cased_line, distinct_values


def style_routes(layer: QgsVectorLayer, under_pipes: bool = False) -> None:
    """A colour for each `route`, dashed for an own line. The first lies on top.

    It is also wider, unless the routes lie `under_pipes`, which show the one that was chosen.
    """
    numbers = distinct_values(layer, "route")
    has_kinds = layer.fields().lookupField("kind") >= 0
    own = {
        feature["route"]
        for feature in layer.getFeatures()
        if has_kinds and feature["kind"] == RouteKind.OWN.value
    }
    categories = []
    for rank, number in enumerate(numbers):
        symbol = cased_line(route_colour(int(number)), 0.4 if under_pipes else 0.55 if rank else 1.1)
        symbol.symbolLayer(1).setRenderingPass(len(numbers) - rank)
        if number in own:
            symbol.symbolLayer(1).setPenStyle(Qt.PenStyle.DashLine)
            symbol.symbolLayer(1).setPenCapStyle(Qt.PenCapStyle.FlatCap)
        categories.append(QgsRendererCategory(number, symbol, tr("Route {number}", number=number)))
    renderer = QgsCategorizedSymbolRenderer("route", categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
