"""One design on a sheet of A3: its map, key figures, legend and profile."""

from __future__ import annotations

import base64
import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...engine.errors import InputError
from ...engine.messages import is_right_to_left, tr
from ...layers.charts.axis import round_step
from ...layers.rasters.projections import crs_name
from ...layers.vectors.records import Records, memory_layer
from ..desktop.widgets import directed
from .lasting import make_lasting, scratch_layer
from .layout_items import font, label, legend, place, scale_bar, show_extent

# Millimetres on the page.
_PAGE_WIDTH, _PAGE_HEIGHT, _MARGIN = 420, 297, 12
_WIDTH = _PAGE_WIDTH - 2 * _MARGIN
_TOP, _BOTTOM = 34, 280
_COLUMN, _GUTTER, _ROW = 76, 9, 5.2
PROFILE_SIZE = (_WIDTH, 58)
_ROOM = 1.16  # around the pipes, for their labels
_SCALES = (1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7.5, 10)
_MOST_KEYS = 4  # of a layer of the backdrop, for it to be in the legend
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"


@dataclass(frozen=True)
class DesignMap:
    """`backdrop` is top first. `profile` is SVG of `PROFILE_SIZE`, or empty."""

    name: str
    title: str
    subtitle: str
    pipes: Records
    nodes: Records
    backdrop: Sequence[QgsMapLayer]
    figures: Sequence[tuple[str, str]]
    profile: bytes
    caption: str
    note: str


def add_design_map(project: QgsProject, content: DesignMap, folder: Path | None) -> QgsPrintLayout:
    """The layout has its own copy of the design, saved in `folder`, in a group that is switched off."""
    extent = memory_layer(content.pipes).extent()
    if extent.isNull() or not max(extent.width(), extent.height()) > 0:
        raise InputError(tr("The network has no coordinates, so it has no map."))
    extent.grow((_ROOM - 1) / 2 * max(extent.width(), 0.6 * extent.height()))
    names = itertools.chain([content.name], (f"{content.name} ({count})" for count in itertools.count(2)))
    name = next(each for each in names if project.layoutManager().layoutByName(each) is None)
    own = [scratch_layer(project, each) for each in (content.nodes, content.pipes, _veil(content, extent))]
    group = project.layerTreeRoot().addGroup(name)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    for layer in own:
        make_lasting(project, layer, folder)
        group.addLayer(layer).setExpanded(False)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(name)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(_PAGE_WIDTH, _PAGE_HEIGHT))
    layout.undoStack().blockCommands(True)
    _Composer(layout, content).compose(own, extent)
    layout.undoStack().blockCommands(False)
    project.layoutManager().addLayout(layout)
    return layout


def _veil(content: DesignMap, extent: QgsRectangle) -> Records:
    """Thin white over the backdrop, so that the pipes stand out whatever its colours."""
    box = extent.buffered(3 * max(extent.width(), extent.height()))
    west, south, east, north = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    corners = [(west, south), (east, south), (east, north), (west, north)]

    def style(layer: QgsVectorLayer) -> None:
        symbol = QgsFillSymbol.createSimple({"color": "255,255,255,90", "outline_style": "no"})
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    return Records(tr("Veil"), "polygon", content.pipes.crs, {"id": int}, [(corners, (1,))], style)


class _Composer:
    """Places are measured from the side where reading starts."""

    def __init__(self, layout: QgsPrintLayout, content: DesignMap) -> None:
        self._layout, self._content = layout, content
        sides = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
        self._start, self._end = sides[::-1] if is_right_to_left() else sides

    def compose(self, own: Sequence[QgsVectorLayer], extent: QgsRectangle) -> None:
        content = self._content
        self._text(content.title, 20, (_MARGIN, 10, _WIDTH, 11), bold=True)
        self._text(content.subtitle, 11, (_MARGIN, 21, _WIDTH, 7))
        bottom = _BOTTOM - (PROFILE_SIZE[1] + 9 if content.profile else 0)
        view = QgsLayoutItemMap(self._layout)
        view.setId("map")
        self._put(view, _MARGIN, _TOP, _WIDTH - _COLUMN - _GUTTER, bottom - _TOP)
        view.setCrs(own[1].crs())
        view.setLayers([*own, *content.backdrop])
        view.setKeepLayerSet(True)
        view.setFrameEnabled(True)
        view.setFrameStrokeWidth(QgsLayoutMeasurement(0.3))
        show_extent(view, extent)
        self._layout.setReferenceMap(view)
        notes = [tr("Preliminary design by Qanat. Not for construction.")]
        if own[1].crs().isValid():
            notes.append(self._orient(view))
        self._legend(view, own[1::-1], self._figures() + 2, bottom)
        if content.profile:
            self._text(content.caption, 10, (_MARGIN, bottom + 4, _WIDTH, 6), bold=True)
            source = "base64:" + base64.b64encode(content.profile).decode()
            picture = QgsLayoutItemPicture(self._layout)
            picture.setId("profile")
            picture.setPicturePath(source, QgsLayoutItemPicture.Format.FormatSVG)
            self._put(picture, _MARGIN, _BOTTOM - PROFILE_SIZE[1], *PROFILE_SIZE)
        self._text(" ".join(notes), 8, (_MARGIN, _BOTTOM + 1, _WIDTH, 4))
        self._text(content.note, 8, (_MARGIN, _BOTTOM + 5, _WIDTH, 8)).setVAlign(Qt.AlignmentFlag.AlignTop)

    def _orient(self, view: QgsLayoutItemMap) -> str:
        """Give the map a round scale, a scale bar, north and coordinates. Returns what to say of them."""
        decade = 10 ** math.floor(math.log10(view.scale()))
        view.setScale(next(step * decade for step in _SCALES if step * decade >= view.scale()))
        frame = view.mapRectToScene(view.rect())
        bar = scale_bar(view, 8)
        bar.setBackgroundEnabled(True)
        bar.setBackgroundColor(QColor(255, 255, 255, 210))
        place(self._layout, bar, frame.left() + 4, frame.bottom() - 14)
        bar.resizeToMinimumWidth()
        arrow = QgsLayoutItemPicture(self._layout)
        arrow.setId("north")
        arrow.setPicturePath(_NORTH_ARROW)
        place(self._layout, arrow, frame.right() - 16, frame.top() + 4, 12, 12)
        arrow.setLinkedMap(view)
        _add_coordinates(view)
        return tr(
            "Scale 1:{scale:,.0f} on A3. Coordinates in {crs}.", scale=view.scale(), crs=crs_name(view.crs())
        )

    def _figures(self) -> float:
        """Returns where they end."""
        left, top = _PAGE_WIDTH - _MARGIN - _COLUMN, _TOP - 1.0
        self._text(tr("Key figures"), 10, (left, top, _COLUMN, 6), bold=True)
        top += 6.5
        for row, (title, value) in enumerate(self._content.figures):
            words = self._text(title, 9, (left, top, _COLUMN, _ROW))
            words.setBackgroundEnabled(row % 2 == 0)
            words.setBackgroundColor(QColor("#eef2f5"))
            self._text(f"\u202a{value}\u202c", 9, (left + _COLUMN / 2, top, _COLUMN / 2, _ROW)).setHAlign(
                self._end
            )
            top += _ROW
        return top

    def _legend(
        self, view: QgsLayoutItemMap, own: Sequence[QgsVectorLayer], top: float, bottom: float
    ) -> None:
        """The design, and as much of the backdrop as there is room for."""
        others = [layer for layer in self._content.backdrop if _has_short_legend(layer, view)]
        for count, columns in (
            (count, columns) for count in range(len(others), -1, -1) for columns in (1, 2)
        ):
            keys = legend(view, [*own, *others[:count]], 8)
            keys.setColumnCount(columns)
            keys.setBoxSpace(1)
            keys.setSymbolHeight(3)
            keys.setSymbolAlignment(self._start)
            for part in (
                QgsLegendStyle.Style.Group,
                QgsLegendStyle.Style.Subgroup,
                QgsLegendStyle.Style.SymbolLabel,
            ):
                style = keys.style(part)
                style.setAlignment(self._start)
                keys.setStyle(part, style)
            size = QgsLegendRenderer(keys.model(), keys.legendSettings()).minimumSize()
            if size.height() <= bottom - top and size.width() <= _COLUMN + _MARGIN / 2:
                break
        self._put(keys, _PAGE_WIDTH - _MARGIN - _COLUMN, top, size.width(), size.height())

    def _text(
        self, words: str, points: int, box: tuple[float, ...], bold: bool = False
    ) -> QgsLayoutItemLabel:
        item = label(self._layout, directed(words), points, bold)
        item.setHAlign(self._start)
        item.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        item.setMarginX(1)
        self._put(item, *box)
        return item

    def _put(self, item: QgsLayoutItem, start: float, top: float, width: float, height: float) -> None:
        place(
            self._layout,
            item,
            _PAGE_WIDTH - start - width if is_right_to_left() else start,
            top,
            width,
            height,
        )


def _has_short_legend(layer: QgsMapLayer, view: QgsLayoutItemMap) -> bool:
    renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) else None
    if renderer is None or not 0 < len(renderer.legendSymbolItems()) <= _MOST_KEYS:
        return False
    request = QgsFeatureRequest().setDestinationCrs(view.crs(), view.layout().project().transformContext())
    return any(True for _ in layer.getFeatures(request.setFilterRect(view.extent()).setLimit(1)))


def _add_coordinates(view: QgsLayoutItemMap) -> None:
    """Ticks on the frame, with their values above it and on its left."""
    grid, step, kinds = view.grid(), round_step(view.extent().width() / 8), QgsLayoutItemMapGrid
    grid.setEnabled(True)
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setStyle(kinds.GridStyle.FrameAnnotationsOnly)
    grid.setFrameStyle(kinds.FrameStyle.InteriorTicks)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationPrecision(max(0, -math.floor(math.log10(step))))
    grid.setAnnotationTextFormat(QgsTextFormat.fromQFont(font(7)))
    grid.setAnnotationDirection(kinds.AnnotationDirection.Vertical, kinds.BorderSide.Left)
    for side in (kinds.BorderSide.Right, kinds.BorderSide.Bottom):
        grid.setAnnotationDisplay(kinds.DisplayMode.HideAll, side)
    view.updateBoundingRect()
