"""The symbols, colours and lettering that the styles are built from."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ..qgis_compat import attribute_value

INK = "#222222"


def distinct_values(layer: QgsVectorLayer, field: str) -> list[Any]:
    """In order, without NULL. Empty if the layer has no such field."""
    index = layer.fields().lookupField(field)
    values = map(attribute_value, layer.uniqueValues(index)) if index >= 0 else ()
    return sorted(value for value in values if value is not None)


def ramp(stops: Sequence[str], count: int) -> list[str]:
    """`count` colours spread over `stops`; the middle one if there is only one."""
    channels = np.array([QColor(stop).getRgb()[:3] for stop in stops]).T
    places = np.linspace(0, 1, count) if count > 1 else [0.5] * count
    mixed = [np.interp(places, np.linspace(0, 1, len(stops)), channel) for channel in channels]
    return [QColor(*map(round, colour)).name() for colour in zip(*mixed)]


def line(colour: str, width: float, pen: str = "solid") -> QgsLineSymbol:
    """`width` is in millimetres."""
    shape = {"capstyle": "round", "joinstyle": "round", "line_style": pen}
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), **shape})


def cased_line(colour: str, width: float) -> QgsLineSymbol:
    """A line with a white edge, which shows on any ground. The edges go under all the lines."""
    symbol, core = line("#ffffff", width + 0.5), line(colour, width)
    symbol.appendSymbolLayer(core.symbolLayer(0).clone())
    symbol.symbolLayer(1).setRenderingPass(1)
    return symbol


def marker(shape: str, size: float, colour: str, outline: str | None = INK) -> QgsMarkerSymbol:
    edge = {"outline_color": outline, "outline_width": "0.25"} if outline else {"outline_style": "no"}
    return QgsMarkerSymbol.createSimple({"name": shape, "size": str(size), "color": colour, **edge})


def rule_renderer(rules: Sequence[tuple[str, str, QgsSymbol]]) -> QgsRuleBasedRenderer:
    """Rules of a label, a filter and a symbol."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    return QgsRuleBasedRenderer(root)


def lettering(size: float, halo: bool = True) -> QgsTextFormat:
    text = QgsTextFormat()
    # Without a display Qt's default names a font that is not installed, and QGIS warns of it on loading.
    text.setFont(QFont(QFontInfo(QFont()).family()))
    text.setSize(size)
    text.setColor(QColor(INK))
    text.buffer().setEnabled(halo)
    text.buffer().setSize(0.8)
    text.buffer().setColor(QColor("#ffffff"))
    return text


def label_with(layer: QgsVectorLayer, text: str, priority: str = "9") -> None:
    """Label points. `text` and `priority` are expressions."""
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression, labels.dist = text, True, 2.6
    labels.setFormat(lettering(9))
    labels.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.Priority, QgsProperty.fromExpression(priority)
    )
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
