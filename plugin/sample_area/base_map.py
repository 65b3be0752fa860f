"""The sample area's layers, styled to stay in the background of the results."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QPainter

from ...engine.messages import tr
from ...layers.vectors.symbols import INK, lettering, line, marker
from ..project import Entry
from . import SampleArea, land

_HEIGHT_TINTS = {1100: "#eef2e2", 1300: "#f6f1dc", 1600: "#e6d3b0", 2200: "#c9ad8c"}
_LAND_COLOURS = ("#ece8c8", "#f5eee2", "#e2d77c", "#a8cc7a", "#6fa06b", "#b8a8a8")
_ROCK_COLOURS = ("#f7f0c0", "#cfd9b0", "#a9c8de", "#e3a9a4")


def terminals_entry(area: SampleArea, visible: bool = False) -> Entry:
    """Usually hidden, since a design's nodes show the same places."""
    layer = QgsVectorLayer(str(area.terminals), tr("Source and towns"))
    layer.setRenderer(QgsSingleSymbolRenderer(marker("square", 3.5, "#ffffff")))
    _label_names(layer, INK, 9)
    return Entry(layer, visible)


def base_map(area: SampleArea) -> list[Entry]:
    """The vector layers, top first."""

    def entry(table: str, name: str, style: QgsSymbol | QgsFeatureRenderer, visible: bool = True) -> Entry:
        layer = QgsVectorLayer(f"{area.layers}|layername={table}", name)
        layer.setRenderer(QgsSingleSymbolRenderer(style) if isinstance(style, QgsSymbol) else style)
        return Entry(layer, visible)

    village = marker("circle", 1.6, "#777777", "#ffffff")
    roads = {"highway": line("#707070", 0.6), "main": line("#808080", 0.38), "local": line("#909090", 0.2)}
    river = line("#7fb2d6", 0.3)
    width = QgsProperty.fromExpression("0.12 + sqrt(catchment_km2) / 45")
    river.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width)
    reserve = QgsFillSymbol.createSimple({"color": "70,140,80,70", "outline_color": "#4c8a55"})
    protected = entry("protected_areas", tr("Protected areas (barrier)"), reserve)
    _label_names(protected.layer, "#2f6637", 8)
    return [
        entry("villages", tr("Villages"), village),
        entry("roads", tr("Roads"), _categories("class", roads)),
        entry("power_lines", tr("Power lines"), line("#9a86b5", 0.25, "dash dot")),
        entry("faults", tr("Faults"), line("#a5735a", 0.3, "dash")),
        entry("rivers", tr("Rivers"), river),
        protected,
        entry("land_use", tr("Land use"), _fills("class", dict(zip(land.LAND_USES, _LAND_COLOURS))), False),
        entry("geology", tr("Geology"), _fills("rock", dict(zip(land.ROCKS, _ROCK_COLOURS))), False),
    ]


def town_entries(area: SampleArea) -> list[Entry]:
    """What a town's network is laid out from, top first."""
    house = QgsFillSymbol.createSimple({"color": "#a89088", "outline_style": "no"})
    entries = []
    for table, name, symbol in (
        ("inlet", tr("Town's inlet"), marker("circle", 1.6, "#0072b2", "#ffffff")),
        ("buildings", tr("Buildings"), house),
        ("streets", tr("Streets"), line("#909090", 0.2)),
    ):
        layer = QgsVectorLayer(f"{area.town}|layername={table}", name)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        entries.append(Entry(layer))
    return entries


def hillshade_entry(area: SampleArea) -> Entry:
    """Shading that darkens whichever layers lie under it."""
    layer = QgsRasterLayer(str(area.dem), tr("Hillshade"))
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    renderer.setZFactor(1.6)
    layer.setRenderer(renderer)
    layer.brightnessFilter().setBrightness(60)
    layer.renderer().setOpacity(0.7)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    return Entry(layer, in_legend=False)


def elevation_entry(area: SampleArea) -> Entry:
    layer = QgsRasterLayer(str(area.dem), tr("Elevation (m)"))
    ramp = QgsColorRampShader(min(_HEIGHT_TINTS), max(_HEIGHT_TINTS))
    ramp.setColorRampItemList(
        [ramp.ColorRampItem(height, QColor(tint), str(height)) for height, tint in _HEIGHT_TINTS.items()]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    return Entry(layer, in_legend=False)


def _categories(field: str, symbols: Mapping[str, QgsSymbol]) -> QgsCategorizedSymbolRenderer:
    return QgsCategorizedSymbolRenderer(
        field, [QgsRendererCategory(value, symbol, value) for value, symbol in symbols.items()]
    )


def _fills(field: str, colours: Mapping[str, str]) -> QgsCategorizedSymbolRenderer:
    fills = {
        value: QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"})
        for value, colour in colours.items()
    }
    return _categories(field, fills)


def _label_names(layer: QgsVectorLayer, colour: str, points: int) -> None:
    text = lettering(points)
    text.setColor(QColor(colour))
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.dist = "name", 2.6
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
