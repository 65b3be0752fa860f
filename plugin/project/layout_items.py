"""The parts that printed maps share. Lengths are millimetres on the page."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QFont, QFontInfo

from ...engine.messages import tr
from ...layers.qgis_compat import set_label_font, set_legend_font


def font(points: int, bold: bool = False) -> QFont:
    made = QFont(QFontInfo(QFont()).family(), points)
    made.setBold(bold)
    return made


def place(layout: QgsPrintLayout, item: QgsLayoutItem, left: float, top: float, *size: float) -> None:
    layout.addLayoutItem(item)
    if size:
        item.attemptResize(QgsLayoutSize(*size))
    item.attemptMove(QgsLayoutPoint(left, top))


def label(layout: QgsPrintLayout, text: str, points: int, bold: bool = False) -> QgsLayoutItemLabel:
    made = QgsLayoutItemLabel(layout)
    # QGIS would evaluate what follows [% as an expression.
    made.setText(text.replace("[%", "[\u200b%"))
    set_label_font(made, font(points, bold))
    return made


def show_extent(view: QgsLayoutItemMap, extent: QgsRectangle) -> None:
    # Zooming needs an extent to start from, and setting one changes the item's height.
    size = view.sizeWithUnits()
    view.setExtent(extent)
    view.attemptResize(size)
    view.zoomToExtent(extent)


def scale_bar(view: QgsLayoutItemMap, points: int) -> QgsLayoutItemScaleBar:
    bar = QgsLayoutItemScaleBar(view.layout())
    bar.setLinkedMap(view)
    longest = view.scale() * view.sizeWithUnits().width() / 1e6 / 15  # km
    is_short = longest < 0.2
    units = QgsUnitTypes.DistanceUnit
    bar.setUnits(units.DistanceMeters if is_short else units.DistanceKilometers)
    bar.setUnitLabel("m" if is_short else "km")  # A Persian word would push its number off its tick.
    longest *= 1000 if is_short else 1
    decade = 10 ** math.floor(math.log10(longest))
    bar.setUnitsPerSegment(decade * max(step for step in (1, 2, 5) if step == 1 or step * decade <= longest))
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(4)
    bar.setHeight(1.8)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(QgsTextFormat.fromQFont(font(points)))
    bar.update()
    return bar


def legend(view: QgsLayoutItemMap, layers: Sequence[QgsMapLayer], points: int) -> QgsLayoutItemLegend:
    made = QgsLayoutItemLegend(view.layout())
    made.setLinkedMap(view)
    made.setAutoUpdateModel(False)
    root = made.model().rootGroup()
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
    set_legend_font(made, QgsLegendStyle.Style.Group, font(points, bold=True))
    set_legend_font(made, QgsLegendStyle.Style.Subgroup, font(points, bold=True))
    set_legend_font(made, QgsLegendStyle.Style.SymbolLabel, font(points))
    made.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, points / 5)
    return made
