"""A raster of costs."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ..qgis_compat import provider_of
from ..rasters.overview import sampled_values
from ..vectors.symbols import ramp

# Muted, so that routes stand out on it.
CHEAP_TO_DEAR = ("#cfe8c4", "#f4f4cf", "#f3d9a4", "#d9a878", "#a1765c")
FORBIDDEN = "#9aa0a8"
_QUANTILES = (0, 0.15, 0.35, 0.55, 0.75, 0.92, 1)
_SAMPLE_SIDE = 512


def style_cost(layer: QgsRasterLayer) -> None:
    """Colours at quantiles, so that a few very dear cells do not flatten the rest. NoData is grey."""
    values = sampled_values(layer, side=_SAMPLE_SIDE)
    if values.size == 0:
        return
    stops = np.unique(np.quantile(values, _QUANTILES))
    if len(stops) < 3:
        distinct = np.unique(values)
        stops = np.unique(np.quantile(distinct, np.linspace(0, 1, min(len(distinct), len(_QUANTILES)))))
    colours = QgsColorRampShader(stops[0], stops[-1])
    colours.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(stop, QColor(colour), label)
            for stop, colour, label in zip(stops.tolist(), ramp(CHEAP_TO_DEAR, len(stops)), _labels(stops))
        ]
    )
    # A continuous legend would squeeze uneven stops into one end.
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)
    colours.setLegendSettings(legend)
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(colours)
    renderer = QgsSingleBandPseudoColorRenderer(provider_of(layer), 1)
    renderer.setClassificationMin(stops[0])
    renderer.setClassificationMax(stops[-1])
    renderer.setShader(shader)
    renderer.setNodataColor(QColor(FORBIDDEN))
    layer.setRenderer(renderer)


def _labels(stops: np.ndarray) -> list[str]:
    """With just enough digits to tell the stops apart."""
    for digits in range(3, 9):
        labels = [f"{float(f'{stop:.{digits}g}'):,.12g}" for stop in stops]
        if len(set(labels)) == len(labels):
            break
    return labels
