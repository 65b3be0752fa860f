"""The layer, and the band, that a row of the criteria table names."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ..files.archives import is_reachable
from ..files.gdal_calls import no_new_sidecar
from ..rasters.opening import open_raster, raster_files
from ..tables import Meanings, find_column
from ..tables.reading import is_table_file
from ..vectors.coordinates import point_table
from ..vectors.opening import open_vector


class LayerLookup:
    """Tries `#2`, then a path from `folder`, then the names of the given layers and of the project's."""

    def __init__(
        self,
        folder: Path | None,
        layers: Sequence[QgsMapLayer],
        context: QgsProcessingContext,
        progress: Progress,
    ) -> None:
        self._progress = progress
        project = context.project()
        self._folder = folder or Path((project.homePath() if project else "") or ".").absolute()
        self._given = list(layers)
        self._in_project = list(project.mapLayers().values()) if project else []
        self._context = context
        self._found: dict[str, QgsMapLayer] = {}

    def find(self, text: str) -> QgsMapLayer:
        if text not in self._found:
            self._found[text] = _usable(self._search(text))
        return self._found[text]

    def _search(self, text: str) -> QgsMapLayer:
        if numbered := re.fullmatch(r"#\s*(\d+)", text):
            if not 1 <= int(numbered[1]) <= len(self._given):
                raise InputError(
                    tr(
                        "'{text}' stands for one of LAYERS, which holds {count}. Add the layer there.",
                        text=text,
                        count=len(self._given),
                    )
                )
            return self._given[int(numbered[1]) - 1]
        file, bar, options = text.partition("|")
        prefix = "".join(re.findall(r"^/vsi(?:zip|tar|gzip)/", file))
        spellings = file[len(prefix) :], file[len(prefix) :].replace("\\", "/")
        paths = [prefix + str(self._folder / spelling) for spelling in spellings]
        paths += [f"/vsizip/{path}" for path in paths if not prefix and re.search(r"\.zip[/\\]", path)]
        path = next(filter(is_reachable, paths), None)
        # A folder of shapefiles may well bear the name of a layer.
        if (path is None or os.path.isdir(path)) and (layer := self._named(text)) is not None:
            return layer
        if path is not None:
            return self._open(path, bar + options)
        names = dict.fromkeys(layer.name() for layer in self._given + self._in_project)
        hint = " " + tr("The loaded layers are {names}.", names=listed(names)) if names else ""
        raise InputError(
            tr(
                "There is no file {path}, and no layer named '{text}'. Correct the column 'layer'.",
                path=paths[0],
                text=text,
            )
            + hint
        )

    def _named(self, text: str) -> QgsMapLayer | None:
        for layers in (self._given, self._in_project):
            exact = [layer for layer in layers if text in (layer.name(), layer.id())]
            found = exact or [layer for layer in layers if layer.name().strip().casefold() == text.casefold()]
            if len({layer.source() for layer in found}) > 1:
                raise InputError(tr("More than one layer is named '{text}'. Rename all but one.", text=text))
            if found:
                return found[0]
        return None

    def _open(self, path: str, options: str) -> QgsMapLayer:
        source, name, progress = path + options, os.path.basename(path), self._progress
        with no_new_sidecar(source):
            layer = open_vector(source, "", self._context.transformContext(), progress)
        if is_table_file(path) and (layer is None or not layer.isSpatial()):
            points = point_table(source, Meanings(), progress)
            layer = layer if points is None else points
        if layer is None:
            return open_raster(([] if options else raster_files(path, progress)) or [source], name, progress)
        return layer


def band_number(layer: QgsRasterLayer, field: str) -> int:
    """The band that `field` gives by number or by name; the first if it is empty."""
    names = [layer.bandName(number) for number in range(1, layer.bandCount() + 1)]
    spellings = [[str(number + 1) for number in range(len(names))], names]
    spellings += [[name.partition(": ")[2] for name in names], [f"band {number}" for number in spellings[0]]]
    for options in spellings:
        if (found := find_column(options, field or "1")) is not None:
            return options.index(found) + 1
    raise InputError(
        tr(
            "The raster '{name}' has no band '{field}'. Clear 'field', or enter a number from 1 to {count}.",
            name=layer.name(),
            field=field,
            count=len(names),
        )
    )


def _usable(layer: QgsMapLayer) -> QgsMapLayer:
    if not layer.isValid() or not isinstance(layer, (QgsVectorLayer, QgsRasterLayer)):
        raise InputError(
            tr(
                "'{name}' cannot be read as a vector or raster layer. Repair or replace it.",
                name=layer.name(),
            )
        )
    if not layer.isSpatial():
        raise InputError(tr("'{name}' is a table with no geometry. Name a map layer.", name=layer.name()))
    return layer
