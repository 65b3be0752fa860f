"""A town's pipes, nodes and connections."""

from __future__ import annotations

from qgis.core import QgsGeometryGeneratorSymbolLayer, QgsLineSymbol, QgsRuleBasedRenderer, QgsVectorLayer

from ...engine.messages import tr
from ...engine.palette import CONSUMER_COLOURS
from ..hydraulics.node_style import style_nodes
from ..hydraulics.pipe_style import style_pipes
from ..vectors.symbols import distinct_values, line, marker, rule_renderer

_JUNCTIONS_FROM = 10_000  # the denominator of the scale


def style_town_pipes(layer: QgsVectorLayer) -> None:
    """By diameter, with dashes on existing and on closed pipes."""
    style_pipes(layer)
    for field, label, colour in (
        ("existing", tr("Existing pipe"), "#ee7733"),
        ("closed", tr("Closed between zones"), "#cc3311"),
    ):
        if 1 in distinct_values(layer, field):
            dashes = line(colour, 0.5, "dash")
            dashes.symbolLayer(0).setRenderingPass(2)
            rule = QgsRuleBasedRenderer.Rule(dashes, 0, 0, f'"{field}" = 1', label)
            layer.renderer().rootRule().appendChild(rule)


def style_town_nodes(layer: QgsVectorLayer) -> None:
    """Junctions show only from near, since they would hide the pipes."""
    style_nodes(layer)
    is_shown = f"(\"kind\" <> 'junction' OR coalesce(@map_scale, 0) <= {_JUNCTIONS_FROM})"
    for rule in layer.renderer().rootRule().children():
        if not rule.isElse():
            rule.setFilterExpression(f"{rule.filterExpression()} AND {is_shown}")


def style_connections(layer: QgsVectorLayer) -> None:
    """Thin grey lines, with a dot at each consumer who needs attention."""
    rules = [(tr("Served"), "\"status\" = 'served'", line("#8c96a0", 0.15))]
    for status, label in (
        ("over pressure", tr("Above the greatest pressure")),
        ("too high", tr("Too high")),
        ("not connected", tr("Not connected")),
    ):
        if status in distinct_values(layer, "status"):
            rules.append((label, f"\"status\" = '{status}'", _dotted(CONSUMER_COLOURS[status])))
    layer.setRenderer(rule_renderer(rules))


def _dotted(colour: str) -> QgsLineSymbol:
    dot = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": "start_point($geometry)", "SymbolType": "Marker"}
    )
    dot.setSubSymbol(marker("circle", 1.5, colour, None))
    symbol = line(colour, 0.3)
    symbol.appendSymbolLayer(dot)
    return symbol
