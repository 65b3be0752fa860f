"""The Pareto chart's points, and its axes, lettering and legend."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbol,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...engine.messages import tr
from ..vectors.symbols import INK, lettering, line, marker, rule_renderer


@dataclass(frozen=True)
class Mark:
    """An entry of the legend: the points that meet `condition`. Higher levels are drawn on top."""

    label: str
    condition: str
    colour: str
    level: int
    shape: str = "circle"
    size: float = 1.9
    faded: bool = False

    def symbol(self) -> QgsMarkerSymbol:
        colour = _faded(self.colour) if self.faded else self.colour
        symbol = marker(self.shape, self.size, colour, None if self.shape == "circle" else INK)
        symbol.symbolLayer(0).setRenderingPass(self.level)
        return symbol


def style_points(layer: QgsVectorLayer, marks: Sequence[Mark]) -> None:
    layer.setRenderer(rule_renderer([(mark.label, mark.condition, mark.symbol()) for mark in marks]))


def style_axes(layer: QgsVectorLayer, legend: Sequence[Mark], text_height: float) -> None:
    """`text_height` is in the layer's units, so that the lettering grows and shrinks with the chart."""
    # Translucent, so that the points still show if the layers are stacked the other way round.
    paper = QgsFillSymbol.createSimple({"color": "255,255,255,190", "outline_color": "#cccccc"})
    parts = [
        (tr("Panel"), "panel", _drawn_as("make_polygon($geometry)", "Fill", paper)),
        (tr("Grid"), "grid", line("#dddddd", 0.15)),
        (tr("Axes"), "axis", line(INK, 0.3)),
        # QGIS labels only the features that it draws.
        (tr("Text"), "text", line(INK, 0, "no")),
    ]
    for index, mark in enumerate(legend):
        parts.append(
            (mark.label, f"key {index}", _drawn_as("start_point($geometry)", "Marker", mark.symbol()))
        )
    for level, (_, _, symbol) in enumerate(parts):
        symbol.symbolLayer(0).setRenderingPass(level)
    layer.setRenderer(
        rule_renderer([(label, f"\"part\" = '{part}'", symbol) for label, part, symbol in parts])
    )
    layer.setLabeling(QgsVectorLayerSimpleLabeling(_labels(layer, text_height)))
    layer.setLabelsEnabled(True)


def _labels(layer: QgsVectorLayer, height: float) -> QgsPalLayerSettings:
    text = lettering(height, halo=False)
    text.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMapUnits)
    if layer.crs().isValid():
        # Metres keep their size when the map is shown in degrees or feet.
        metres = QgsUnitTypes.fromUnitToUnitFactor(
            layer.crs().mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
        )
        text.setSize(height * metres)
        text.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMetersInMapUnits)
    labels = QgsPalLayerSettings()
    labels.fieldName = "label"
    labels.placement = QgsPalLayerSettings.Placement.Horizontal
    labels.displayAll = True
    labels.obstacleSettings().setIsObstacle(False)
    labels.setFormat(text)
    keys = QgsPalLayerSettings.Property
    for key, expression in (
        (keys.PositionX, "x(start_point($geometry))"),
        (keys.PositionY, "y(start_point($geometry))"),
        (keys.Hali, '"align"'),
        (keys.Vali, "'Half'"),
        (keys.LabelRotation, '"rotation"'),
        (keys.Bold, '"bold" = 1'),
    ):
        labels.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    return labels


def _drawn_as(expression: str, kind: str, symbol: QgsSymbol) -> QgsLineSymbol:
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression, "SymbolType": kind})
    generator.setSubSymbol(symbol)
    drawn = QgsLineSymbol()
    drawn.changeSymbolLayer(0, generator)
    drawn.setClipFeaturesToExtent(False)
    return drawn


def _faded(colour: str) -> str:
    return QColor(*(round(0.55 * channel + 0.45 * 255) for channel in QColor(colour).getRgb()[:3])).name()
