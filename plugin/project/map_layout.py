"""A printable map: a title above it, and the scale bar and legend below."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...layers.files.gdal_calls import gdal_silenced
from .layout_items import label, legend, place, scale_bar, show_extent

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
    place(layout, label(layout, project.title(), 22, bold=True), _MARGIN, 8, _WIDTH, 11)
    place(layout, label(layout, note, 11), _MARGIN, 19, _WIDTH, 5.5)
    height = min(_WIDTH * extent.height() / extent.width(), _HIGHEST_MAP)
    view = QgsLayoutItemMap(layout)
    place(layout, view, _MARGIN, _MAP_TOP, _WIDTH, height)
    view.setCrs(project.crs())
    show_extent(view, extent)
    place(layout, scale_bar(view, 10), _MARGIN, _MAP_TOP + height + 1)
    keys, top = legend(view, explained, 10), _MAP_TOP + height + 14
    keys.setColumnCount(_LEGEND_COLUMNS)
    keys.setColumnSpace(18)
    size = QgsLegendRenderer(keys.model(), keys.legendSettings()).minimumSize()
    place(layout, keys, _MARGIN, top, size.width(), size.height())
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(_PAGE_WIDTH, top + size.height() + _MARGIN))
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
