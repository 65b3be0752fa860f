"""Opening the layers that a run is given, where Processing would refuse them or read only a part."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingUtils, QgsRasterLayer, QgsVectorLayer

from ...engine.progress import Progress
from ...layers.files.archives import is_reachable, members
from ...layers.files.gdal_calls import no_new_sidecar
from ...layers.rasters.opening import open_raster, raster_files
from ...layers.tables import Meanings
from ...layers.tables.reading import is_table_file
from ...layers.vectors.coordinates import point_table
from ...layers.vectors.opening import open_vector


class LayerOpener:
    """A layer that is loaded already is taken as the user sees it. `files` are the tiles that were opened."""

    def __init__(self, context: QgsProcessingContext, progress: Progress) -> None:
        self._context, self._progress = context, progress
        self._opened: dict[tuple[object, ...], Any] = {}
        self.files: list[str] = []

    def vector(
        self, value: Any, kind: str, meanings: Meanings, may_be_table: bool = False
    ) -> QgsVectorLayer | None:
        """None leaves it to Processing."""
        if (key := (value, kind, meanings.table)) not in self._opened:
            layer = value if isinstance(value, QgsMapLayer) else self._loaded(value)
            is_path = layer is None and isinstance(value, str) and is_reachable(value.partition("|")[0])
            own = (
                open_vector(value, kind, self._context.transformContext(), self._progress)
                if is_path
                else None
            )
            layer = own if is_path else layer
            is_plain = isinstance(layer, QgsVectorLayer) and not layer.isSpatial()
            if kind == "point" and (is_plain or (is_path and layer is None and is_table_file(value))):
                own = point_table(value if is_path else layer, meanings, self._progress, may_be_table)
            self._opened[key] = own
        return self._opened[key]

    def raster(self, values: Sequence[Any]) -> QgsRasterLayer | None:
        """Several are tiles of one."""
        if (key := tuple(values)) not in self._opened:
            tiles = [self._raster_files(value) for value in values]
            files = [file for each in tiles for file in each]
            if len(values) == 1 and (
                files in ([], values) or not isinstance(values[0], str) or self._loaded(values[0])
            ):
                layer = self._by_processing(values[0], QgsProcessingUtils.LayerHint.Raster)
            else:
                name = values[0].name() if isinstance(values[0], QgsMapLayer) else os.path.basename(values[0])
                layer = open_raster(files, name, self._progress) if all(tiles) else None
                self.files += files
            self._opened[key] = layer if isinstance(layer, QgsRasterLayer) else None
        return self._opened[key]

    def any_layer(self, value: Any) -> Any:
        file = value.partition("|")[0] if isinstance(value, str) and self._loaded(value) is None else ""
        if is_reachable(file) and (members(file) != [file] or file.lower().endswith(".shp")):
            if (key := (value, "")) not in self._opened:
                layer = open_vector(value, "", self._context.transformContext(), self._progress)
                self._opened[key] = self.raster([value]) if layer is None else layer
                if layer is not None:
                    layer.setName(os.path.splitext(os.path.basename(file))[0])
            return self._opened[key]
        return self._by_processing(value, QgsProcessingUtils.LayerHint.UnknownType)

    def _raster_files(self, value: Any) -> list[str]:
        layer = value if isinstance(value, QgsMapLayer) else self._loaded(value)
        if layer is not None:
            return [layer.source()] if isinstance(layer, QgsRasterLayer) else []
        return raster_files(str(value), self._progress)

    def _by_processing(self, value: Any, hint: Any) -> Any:
        if not isinstance(value, str):
            return value
        with no_new_sidecar(value):
            return QgsProcessingUtils.mapLayerFromString(value, self._context, True, hint)

    def _loaded(self, value: Any) -> QgsMapLayer | None:
        """A file that Processing has opened only to check it, as `qgis_process` does, is not loaded."""
        if not isinstance(value, str):
            return None
        layer = QgsProcessingUtils.mapLayerFromString(value, self._context, False)
        is_checked = (
            layer is not None and self._context.temporaryLayerStore().mapLayer(layer.id()) is not None
        )
        return None if is_checked and is_reachable(value.partition("|")[0]) else layer
