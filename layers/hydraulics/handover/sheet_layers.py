"""The layers that the sheets show, in one GeoPackage.

Those of the plan are in map coordinates. Those of the paper take a millimetre for a metre, with the pages
side by side.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QFont

from ....engine.messages import tr
from ...files.gdal_calls import gdal_errors
from . import drawing as pens
from .drawing import Drawing, Pen, signs
from .long_section import STATION_STEP
from .main_lines import PLACE, Handover, MainLine, chainage_text
from .ogr_shapes import add_feature, new_layer
from .sheet_plan import PAGE_WIDTH, Sheet

PAGE_PITCH = PAGE_WIDTH + 80
KEY = "key"
TYPEFACE = "Arial"
_STROKE = {"part": str, "colour": str, "width_mm": float, "dashed": int, "map": str}
_TEXT = {"text": str, "size_mm": float, "anchor": int, "angle": float}
_POINT = {"kind": str, "text": str, "map": str}
_TICK_STEPS = 5


def write_sheet_layers(
    path: Path, handover: Handover, sheets: Sequence[Sheet], pages: Sequence[Drawing]
) -> None:
    with gdal_errors(path.name):
        package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        lines, plan_lines = (
            new_layer(package, name, ogr.wkbLineString, _STROKE) for name in ("lines", "plan_lines")
        )
        symbols, points = (
            new_layer(package, name, ogr.wkbPoint, _POINT) for name in ("symbols", "plan_points")
        )
        texts = new_layer(package, "texts", ogr.wkbPoint, _TEXT)
        package.StartTransaction()
        for page, drawing in enumerate(pages):
            shift = np.array([page * PAGE_PITCH, 0])
            for pen, shape in drawing.strokes:
                add_feature(lines, shape + shift, (*pen, ""))
            for kind, *place in drawing.symbols:
                add_feature(symbols, shift + place, (kind, "", ""))
            for text in drawing.texts:
                add_feature(
                    texts, shift + text[:2], (text.text, text.size, text.anchor, -90 * text.is_upright)
                )
        for pen, shape, name in _plan_strokes(handover, sheets):
            add_feature(plan_lines, shape[:, :2], (*pen, name))
        for shape, *values in _plan_points(handover, sheets):
            add_feature(points, shape, values)
        package.CommitTransaction()
        del lines, plan_lines, symbols, points, texts, package


def across(line: MainLine, chainage: float, reach: float) -> np.ndarray:
    """The two map points at `reach` metres to the right and the left of the line."""
    along = line.point(chainage + reach / 4) - line.point(chainage - reach / 4)
    normal = np.array([-along[1], along[0]]) / (np.hypot(*along) or 1)
    return line.point(chainage) + np.outer([-reach, reach], normal)


def _plan_strokes(handover: Handover, sheets: Sequence[Sheet]) -> Iterator[tuple[Pen, np.ndarray, str]]:
    """Each with the name of the one map that shows it, or with none if all do."""
    for line in handover.lines:
        yield from ((pens.TUNNEL, line.path(each.start, each.end), "") for each in line.tunnels)
        yield pens.OTHER_PIPE, line.path(0, line.length), ""
        yield pens.INVERT._replace(width=0.5), line.path(0, line.length), KEY
    key_mm = np.ptp(np.vstack([line.points for line in handover.lines]), axis=0).max() / 230
    for sheet in sheets:
        for panel in sheet.panels:
            line, mm = panel.line, panel.scale / 1000
            yield pens.INVERT._replace(width=0.6), line.path(panel.start, panel.end), panel.name
            for at in np.arange(panel.start, panel.end, STATION_STEP * mm).tolist():
                is_named = round(at / (STATION_STEP * mm)) % _TICK_STEPS == 0
                yield pens.FRAME, across(line, at, mm * (1.8 if is_named else 0.8)), panel.name
            for at in (panel.start, panel.end):
                if 0 < at < line.length:
                    yield pens.MATCH_LINE, across(line, at, 14 * mm), panel.name
                    yield pens.FRAME, across(line, at, 2 * key_mm), KEY


def _plan_points(handover: Handover, sheets: Sequence[Sheet]) -> Iterator[tuple[np.ndarray, str, str, str]]:
    major = list(signs())[: list(signs()).index(PLACE) + 1]
    for line in handover.lines:
        for each in line.features[line.number > 1 :]:
            if each.kind in major:
                yield line.point(each.chainage), each.kind, each.name, KEY
    for sheet in sheets:
        for panel in sheet.panels:
            line, step = panel.line, _TICK_STEPS * STATION_STEP * panel.scale / 1000
            yield line.point((panel.start + panel.end) / 2), "sheet", f"[{sheet.number}]", KEY
            for at in np.arange(np.ceil(panel.start / step) * step, panel.end + 1e-6, step):
                yield line.point(at), "chainage", chainage_text(at), panel.name
            for each in line.features:
                if panel.start <= each.chainage <= panel.end:
                    yield line.point(each.chainage), each.kind, each.name, panel.name
                    for other in (handover.lines[number - 1] for number in each.branches):
                        name = tr("Line {number}", number=other.number)
                        yield other.point(min(other.length, step / 3)), "branch", name, panel.name


def open_sheet_layers(path: Path | str, crs: QgsCoordinateReferenceSystem) -> dict[str, QgsVectorLayer]:
    """By their names in the GeoPackage, styled, the topmost first."""
    titles = {
        "texts": tr("Profile text"),
        "symbols": tr("Profile symbols"),
        "lines": tr("Profile lines"),
        "plan_points": tr("Plan symbols"),
        "plan_lines": tr("Plan lines"),
    }
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layers = {
        name: QgsVectorLayer(f"{path}|layername={name}", title, "ogr", options)
        for name, title in titles.items()
    }
    for layer in layers.values():
        layer.setCrs(crs)
    for name in ("lines", "plan_lines"):
        _style_strokes(layers[name])
    for name in ("symbols", "plan_points"):
        _style_symbols(layers[name])
    _style_texts(layers["texts"])
    _label_plan(layers["plan_points"])
    _keep_labels_off(layers["plan_lines"])
    return layers


_ON_THIS_MAP = """coalesce("map", '') IN ('', @map_id)"""


def _define(target: Any, properties: Any, **expressions: str) -> None:
    for name, expression in expressions.items():
        key = getattr(properties, name, None)
        key = getattr(properties, f"Property{name}") if key is None else key
        target.setProperty(key, QgsProperty.fromExpression(expression))


def _style_strokes(layer: QgsVectorLayer) -> None:
    symbol = QgsLineSymbol.createSimple({"joinstyle": "round", "capstyle": "flat"})
    _define(
        symbol.symbolLayer(0).dataDefinedProperties(),
        QgsSymbolLayer.Property,
        StrokeColor='"colour"',
        StrokeWidth='"width_mm"',
        StrokeStyle="""if("dashed", 'dash', 'solid')""",
        LayerEnabled=_ON_THIS_MAP,
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    _keep_order(layer, "$id")


def _keep_order(layer: QgsVectorLayer, expression: str) -> None:
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(expression)]))
    layer.renderer().setOrderByEnabled(True)


def _style_symbols(layer: QgsVectorLayer) -> None:
    categories = []
    for kind, sign in signs().items():
        look = {"name": sign.shape, "color": sign.colour, "size": sign.size, "angle": sign.angle}
        look.update(outline_color=pens.INK, outline_width=0.35 if sign.shape == "cross2" else 0.15)
        symbol = QgsMarkerSymbol.createSimple({name: str(value) for name, value in look.items()})
        _define(
            symbol.symbolLayer(0).dataDefinedProperties(), QgsSymbolLayer.Property, LayerEnabled=_ON_THIS_MAP
        )
        categories.append(QgsRendererCategory(kind, symbol, sign.title))
    # Points of other kinds only bear a label, which QGIS gives to no point that lacks a symbol.
    categories.append(
        QgsRendererCategory("", QgsMarkerSymbol.createSimple({"size": "0", "outline_style": "no"}), "")
    )
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))


def _label_settings() -> QgsPalLayerSettings:
    look = QgsTextFormat()
    look.setFont(QFont(TYPEFACE))
    look.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMillimeters)
    look.setSize(pens.TEXT)
    settings = QgsPalLayerSettings()
    settings.fieldName = "text"
    settings.setFormat(look)
    return settings


def _style_texts(layer: QgsVectorLayer) -> None:
    settings = _label_settings()
    settings.displayAll = True
    _define(
        settings.dataDefinedProperties(),
        QgsPalLayerSettings.Property,
        PositionX="$x",
        PositionY="$y",
        Hali="""array('Left', 'Center', 'Right')["anchor" + 1]""",
        Vali="'Half'",
        LabelRotation='"angle"',
        Size='"size_mm"',
    )
    layer.setRenderer(QgsNullSymbolRenderer())
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _label_plan(layer: QgsVectorLayer) -> None:
    settings = _label_settings()
    settings.dist = 2.2
    settings.obstacleSettings().setIsObstacle(False)
    is_main = """"kind" IN ('place', 'station', 'booster', 'tank', 'reducing valve', 'sheet', 'branch')"""
    _define(
        settings.dataDefinedProperties(),
        QgsPalLayerSettings.Property,
        Show=f"""{_ON_THIS_MAP} AND "kind" <> 'thrust block'""",
        Priority=f"""if({is_main}, 10, if("kind" = 'chainage', 7, 3))""",
        Size=f"if({is_main}, 2.7, 2.2)",
        Bold=""""kind" = 'sheet'""",
        Color="""if("kind" IN ('sheet', 'chainage'), '#0050a0', '#000000')""",
    )
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _keep_labels_off(layer: QgsVectorLayer) -> None:
    settings = _label_settings()
    settings.drawLabels = False
    # QGIS drops a label that lies on an obstacle of more weight than its own priority.
    settings.obstacleSettings().setFactor(0.4)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
