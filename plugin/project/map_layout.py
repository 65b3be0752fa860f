"""A printable map: a title above it, and the scale bar and legend below."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QFont

from ...engine.errors import InputError
from ...engine.messages import tr
from ...layers.files.gdal_calls import gdal_silenced
from ...layers.qgis_compat import set_label_font, set_legend_font

# Millimetres on the page, which is as wide as A2 and as high as its contents.
_PAGE_WIDTH = 594
_MARGIN = 10
_WIDTH = _PAGE_WIDTH - 2 * _MARGIN
_MAP_TOP = 28
_HIGHEST_MAP = 340
_LEGEND_COLUMNS = 5


def add_map_layout(
    project: QgsProject, extent: QgsRectangle, note: str, explained: Sequence[QgsMapLayer]
) -> None:
    """Lay out the project's visible layers over `extent`, with a legend of those `explained`."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Map"))
    _add_label(layout, project.title(), _font(22, bold=True), top=8)
    _add_label(layout, note, _font(11), top=19)
    height = min(_WIDTH * extent.height() / extent.width(), _HIGHEST_MAP)
    view = QgsLayoutItemMap(layout)
    _place(layout, view, _MAP_TOP, height)
    view.setCrs(project.crs())
    # Zooming needs an extent to start from, and setting one changes the item's height.
    view.setExtent(extent)
    view.attemptResize(QgsLayoutSize(_WIDTH, height))
    view.zoomToExtent(extent)
    _add_scale_bar(layout, view, top=_MAP_TOP + height + 1)
    bottom = _add_legend(layout, view, explained, top=_MAP_TOP + height + 14)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(_PAGE_WIDTH, bottom + _MARGIN))
    project.layoutManager().addLayout(layout)


def export_map(project: QgsProject, image: Path, dpi: int = 120) -> None:
    """Save the project's first print layout in the format of the file's extension."""
    exporter = QgsLayoutExporter(project.layoutManager().printLayouts()[0])
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi, settings.exportMetadata = dpi, False
    # QGIS tries to georeference the image, and GDAL complains of the formats that cannot be.
    with gdal_silenced():
        result = exporter.exportToImage(str(image), settings)
    if result != QgsLayoutExporter.ExportResult.Success:
        raise InputError(tr("{path} cannot be written. Close it in other programs.", path=image))


def _font(points: int, bold: bool = False) -> QFont:
    font = QFont("DejaVu Sans", points)
    font.setBold(bold)
    return font


def _place(layout: QgsPrintLayout, item: QgsLayoutItem, top: float, height: float | None = None) -> None:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(_MARGIN, top))
    if height is not None:
        item.attemptResize(QgsLayoutSize(_WIDTH, height))


def _add_label(layout: QgsPrintLayout, text: str, font: QFont, top: float) -> None:
    label = QgsLayoutItemLabel(layout)
    # QGIS would evaluate what follows [% as an expression.
    label.setText(text.replace("[%", "[\u200b%"))
    set_label_font(label, font)
    _place(layout, label, top, font.pointSize() / 2)


def _add_scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap, top: float) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    bar.setUnitLabel(tr("km"))
    longest = view.scale() * _WIDTH / 1e6 / 15
    decade = 10 ** math.floor(math.log10(longest))
    bar.setUnitsPerSegment(decade * max(step for step in (1, 2, 5) if step == 1 or step * decade <= longest))
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(4)
    bar.setHeight(1.8)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(QgsTextFormat.fromQFont(_font(10)))
    bar.update()
    _place(layout, bar, top)


def _add_legend(
    layout: QgsPrintLayout, view: QgsLayoutItemMap, layers: Sequence[QgsMapLayer], top: float
) -> float:
    """Returns where the legend ends."""
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    # A layer of one symbol has no heading, and would seem to belong under the one before it.
    plain = [layer for layer in layers if isinstance(layer.renderer(), QgsSingleSymbolRenderer)]
    for layer in layers:
        if layer not in plain:
            root.addLayer(layer)
    if plain:
        group = root.addGroup(tr("Other features")) if root.children() else root
        for layer in plain:
            group.addLayer(layer)
    set_legend_font(legend, QgsLegendStyle.Style.Group, _font(10, bold=True))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 2)
    set_legend_font(legend, QgsLegendStyle.Style.Subgroup, _font(10, bold=True))
    set_legend_font(legend, QgsLegendStyle.Style.SymbolLabel, _font(10))
    legend.setColumnCount(_LEGEND_COLUMNS)
    legend.setColumnSpace(18)
    _place(layout, legend, top)
    size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
    legend.attemptResize(QgsLayoutSize(size.width(), size.height()))
    return top + size.height()
