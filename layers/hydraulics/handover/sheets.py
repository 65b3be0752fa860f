"""Plan-and-profile sheets as a QGIS layout. A layout is a graphics scene, so it needs the main thread."""

from __future__ import annotations

import itertools
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont

from ....engine.errors import InputError
from ....engine.messages import tr
from ....engine.progress import Progress
from ...qgis_compat import set_label_font
from ...rasters.projections import crs_name
from .drawing import round_up, shortened
from .main_lines import Handover, chainage_text
from .sheet_drawing import KEY_WIDTH, PLAN_BOTTOM, TITLE_HEIGHT, key_drawing, sheet_drawing
from .sheet_layers import KEY, PAGE_PITCH, TYPEFACE, open_sheet_layers, write_sheet_layers
from .sheet_plan import BORDER, PAGE_HEIGHT, PAGE_WIDTH, PLAN_HEIGHT, Sheet, plan_sheets

_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_BODY = (BORDER, BORDER + TITLE_HEIGHT, PAGE_WIDTH - 2 * BORDER, PAGE_HEIGHT - 2 * BORDER - TITLE_HEIGHT)
_OVERHANG = 4.0  # mm of plan beyond each end of its profile

Box = tuple[float, float, float, float]
"""Left, bottom, width and height (mm)."""


@dataclass(frozen=True)
class SheetSet:
    """`package` holds the layers."""

    handover: Handover
    sheets: list[Sheet]
    crs: QgsCoordinateReferenceSystem
    package: Path


def draw_sheets(
    handover: Handover, crs: QgsCoordinateReferenceSystem, package: Path, progress: Progress
) -> SheetSet:
    """All that can be done in any thread."""
    sheets = plan_sheets(handover.lines)
    pages = [
        key_drawing(handover, sheets),
        *(sheet_drawing(each, sheets) for each, _ in progress.each(sheets)),
    ]
    write_sheet_layers(package, handover, sheets, pages)
    return SheetSet(handover, sheets, crs, package)


def print_sheets(drawn: SheetSet, pdf: Path, progress: Progress) -> None:
    project = QgsProject()
    layers = open_sheet_layers(drawn.package, drawn.crs)
    project.addMapLayers(list(layers.values()), False)
    layout = QgsPrintLayout(project)
    try:
        _Composer(layout, drawn, layers).compose(progress.part(0, 0.3))
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.forceVectorOutput, settings.appendGeoreference, settings.exportMetadata = True, False, False
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        result = QgsLayoutExporter(layout).exportToPdf(str(pdf), settings)
    finally:
        # The layout must go before its project, and the layers must let go of the scratch folder.
        sip.delete(layout)
        sip.delete(project)
    if result != QgsLayoutExporter.ExportResult.Success or b"%%EOF" not in pdf.read_bytes()[-32:]:
        raise InputError(
            tr("The sheets cannot be printed. Check that the disk of {folder} has room.", folder=pdf.parent)
        )


def leave_in_project(drawn: SheetSet, project: QgsProject) -> str:
    """Add the layout, and return its name. Its layers are attached to the project, so they are saved in
    it.
    """
    title = tr("Sheets of design {design}", design=drawn.handover.number)
    names = itertools.chain([title], (f"{title} ({count})" for count in itertools.count(2)))
    name = next(each for each in names if project.layoutManager().layoutByName(each) is None)
    package = project.createAttachedFile("sheets.gpkg")
    shutil.copyfile(drawn.package, package)
    layers = open_sheet_layers(package, drawn.crs)
    project.addMapLayers(list(layers.values()), False)
    group = project.layerTreeRoot().addGroup(name)
    for layer in layers.values():
        group.addLayer(layer)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    layout = QgsPrintLayout(project)
    layout.setName(name)
    _Composer(layout, drawn, layers).compose(Progress())
    project.layoutManager().addLayout(layout)
    return name


class _Composer:
    def __init__(self, layout: QgsPrintLayout, drawn: SheetSet, layers: dict[str, QgsVectorLayer]) -> None:
        self._layout, self._drawn = layout, drawn
        self._plan = [layer for name, layer in layers.items() if name.startswith("plan")]
        self._paper = [layer for layer in layers.values() if layer not in self._plan]

    def compose(self, progress: Progress) -> None:
        sheets = self._drawn.sheets
        self._layout.undoStack().blockCommands(True)
        for _ in range(len(sheets) + 1):
            page = QgsLayoutItemPage(self._layout)
            page.setPageSize(QgsLayoutSize(PAGE_WIDTH, PAGE_HEIGHT))
            self._layout.pageCollection().addPage(page)
        self._key()
        for sheet, _ in progress.each(sheets):
            self._sheet(sheet)
        self._layout.undoStack().blockCommands(False)

    def _key(self) -> None:
        points = np.vstack([line.points for line in self._drawn.handover.lines])
        box = (*_BODY[:2], KEY_WIDTH, _BODY[3])
        scale = round_up(max(1000 * (np.ptp(points, axis=0) / (np.array(box[2:]) - 30)).max(), 100))
        self._plan_map(0, KEY, box, (points.min(axis=0) + points.max(axis=0)) / 2, scale, 0)
        self._frame(0, tr("Key plan, with the numbers of the sheets in brackets"), f"1:{scale:,.0f}")

    def _sheet(self, sheet: Sheet) -> None:
        page = sheet.number - 1
        for panel in sheet.panels:
            box = panel.left - _OVERHANG, PLAN_BOTTOM, panel.width + 2 * _OVERHANG, PLAN_HEIGHT
            self._plan_map(page, panel.name, box, panel.centre, panel.scale, panel.rotation)
        subjects = [
            tr(
                "Line {line} (leg {legs}), {start} to {end}",
                line=panel.line.number,
                legs=", ".join(
                    each.text for each in panel.line.legs if each.end > panel.start and each.start < panel.end
                ),
                start=chainage_text(panel.start),
                end=chainage_text(panel.end),
            )
            for panel in sheet.panels
        ]
        horizontal, *others = {panel.scale for panel in sheet.panels}
        scales = tr(
            "Horizontal {horizontal}\nVertical 1:{vertical:,.0f}",
            horizontal=f"1:{horizontal:,.0f}" if not others else tr("as shown"),
            vertical=sheet.vertical,
        )
        self._frame(page, "; ".join(subjects), scales)

    def _frame(self, page: int, subject: str, scales: str) -> None:
        """The paper's own drawing, and the title block."""
        left, bottom, width, height = _BODY
        centre = page * PAGE_PITCH + left + width / 2, bottom + height / 2
        self._map(page, f"paper {page + 1}", _BODY, centre, 1000, self._paper)
        handover = self._drawn.handover
        cells = [
            (105, 11, handover.title),
            (115, 8, subject),
            (45, 8, scales),
            (
                45,
                8,
                tr("Design {design}", design=handover.number)
                + "\n"
                + shortened(crs_name(self._drawn.crs), 75),
            ),
            (50, 9, tr("PRELIMINARY\nNot for construction")),
            (40, 11, tr("Sheet {sheet} of {count}", sheet=page + 1, count=len(self._drawn.sheets) + 1)),
        ]
        for width, points, text in cells:
            label = QgsLayoutItemLabel(self._layout)
            # A label would take a place's name in these brackets for an expression.
            label.setText(text.replace("[%", "[ %"))
            set_label_font(label, QFont(TYPEFACE, points))
            label.setMarginX(2)
            label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
            self._place(label, page, (left, BORDER, width, TITLE_HEIGHT), has_frame=True)
            left += width

    def _plan_map(self, page: int, name: str, box: Box, centre: Any, scale: float, rotation: float) -> None:
        plan = self._map(page, name, box, centre, scale, self._plan)
        plan.setMapRotation(rotation)
        arrow = QgsLayoutItemPicture(self._layout)
        arrow.setPicturePath(_NORTH_ARROW)
        self._place(arrow, page, (box[0] + 1.5, box[1] + box[3] - 10.5, 9, 9), has_frame=False)
        arrow.setLinkedMap(plan)

    def _map(
        self, page: int, name: str, box: Box, centre: Any, scale: float, layers: Sequence[QgsVectorLayer]
    ) -> QgsLayoutItemMap:
        item = QgsLayoutItemMap(self._layout)
        item.setId(name)
        item.setCrs(self._drawn.crs)
        item.setLayers(layers)
        item.setKeepLayerSet(True)
        item.setBackgroundEnabled(False)
        item.setDrawAnnotations(False)
        self._place(item, page, box, has_frame=True)
        half = np.array(box[2:]) * scale / 2000
        item.zoomToExtent(QgsRectangle(*(centre - half), *(centre + half)))
        return item

    def _place(self, item: Any, page: int, box: Box, has_frame: bool) -> None:
        left, bottom, width, height = box
        item.setFrameEnabled(has_frame)
        item.setFrameStrokeWidth(QgsLayoutMeasurement(0.3))
        item.attemptResize(QgsLayoutSize(width, height))
        item.attemptMove(QgsLayoutPoint(left, PAGE_HEIGHT - bottom - height), page=page)
        self._layout.addLayoutItem(item)
