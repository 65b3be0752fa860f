"""Corridors around the best route, and how often a place is used."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...engine.messages import tr
from ...engine.palette import SHARE_RAMP
from ..qgis_compat import provider_of
from ..vectors.symbols import distinct_values, line, ramp

_NEAR_TO_FAR = ("#084594", "#4292c6", "#9ecae1", "#deebf7")
_CLEAR = "#00000000"
_SHARES = (10, 25, 50, 75, 90, 100)


def style_excess(layer: QgsRasterLayer, best: float, percentages: Sequence[float]) -> None:
    """A class for each percentage of the `best` cost. Dearer ground is clear."""
    bounds = sorted(percentages)
    classes = [
        (best * percent / 100, colour, _within(percent))
        for percent, colour in zip(bounds, ramp(_NEAR_TO_FAR, len(bounds)))
    ]
    _classify(layer, [*classes, (math.inf, _CLEAR, tr("Dearer"))])


def style_use(layer: QgsRasterLayer) -> None:
    """Darker where more routes pass, and clear where none does."""
    classes = [
        (float(high), colour, tr("{low} to {high}% of runs", low=low, high=high))
        for low, high, colour in zip((0, *_SHARES), _SHARES, ramp(SHARE_RAMP, len(_SHARES)))
    ]
    _classify(layer, [(0.0, _CLEAR, tr("Never used")), *classes])


def style_corridors(layer: QgsVectorLayer) -> None:
    bounds = distinct_values(layer, "percent")
    categories = []
    for rank, (percent, colour) in enumerate(zip(bounds, ramp(_NEAR_TO_FAR, len(bounds)))):
        symbol = QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"})
        symbol.symbolLayer(0).setRenderingPass(len(bounds) - rank)
        categories.append(QgsRendererCategory(percent, symbol, _within(percent)))
    renderer = QgsCategorizedSymbolRenderer("percent", categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    layer.setOpacity(0.75)


def style_trials(layer: QgsVectorLayer) -> None:
    """Faint lines, which darken where they run together."""
    symbol = line(SHARE_RAMP[-1], 0.3)
    symbol.setOpacity(0.25)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _within(percent: float) -> str:
    return tr("Within {percent:g}%", percent=percent)


def _classify(layer: QgsRasterLayer, classes: Sequence[tuple[float, str, str]]) -> None:
    """Classes of an upper bound, a colour and a label."""
    top = max(bound for bound, _, _ in classes if math.isfinite(bound))
    colours = QgsColorRampShader(0, top, None, QgsColorRampShader.Type.Discrete)
    colours.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(bound, QColor(colour), label) for bound, colour, label in classes]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(colours)
    renderer = QgsSingleBandPseudoColorRenderer(provider_of(layer), 1)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(top)
    renderer.setShader(shader)
    layer.setRenderer(renderer)
