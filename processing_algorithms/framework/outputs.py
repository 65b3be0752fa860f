"""A run's results, held back until all of it has succeeded."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...engine.errors import CancelledError, InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.vectors.records import Records, Style, memory_layer
from ...layers.writing.geopackage import PackageLayer, first_layer, has_one_raster
from ...layers.writing.qml import apply_qml, records_qml, styled_qml
from ...layers.writing.raster_files import translate_raster
from ...layers.writing.vector_files import write_vector
from .destinations import Destination, belongs_to, find_destinations, same_file, unwritable
from .loading import Loader
from .main_thread import in_main_thread
from .open_files import OpenFiles
from .protection import ProtectedFiles
from .side_files import marked_style, other_owner
from .staging import Stage

_COMPANION = "_axes"
_WHOLE_WITHOUT_SIDE_FILES = (".csv", ".tsv")
_SHAPEFILE_INDEXES = (".qix", ".sbn", ".sbx", ".qpj", ".prj")


@dataclass(frozen=True)
class _Layer:
    """A finished layer: in the file `path`, or else in `memory`. A companion has its own title."""

    destination: Destination
    kind: str
    qml: str
    path: Path | None = None
    table: str = ""
    memory: QgsVectorLayer | None = None
    companion: str = ""


class Outputs:
    """An output that was not asked for is ignored, so only costly ones need `wanted`."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        scratch: Path,
        progress: Progress,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._progress = progress
        self._destinations = find_destinations(algorithm, parameters, context)
        self._protected = ProtectedFiles()
        self._stage = Stage(scratch)
        self._layers: list[_Layer] = []
        self._results: dict[str, Any] = {}
        self._hidden: set[str] = set()
        self._side_files: dict[Path, Path] = {}
        self._additions: list[Callable[[QgsProject], None]] = []

    def wanted(self, name: str) -> bool:
        if self._algorithm.outputDefinition(name) is None:
            raise KeyError(name)
        return name in self._destinations

    def protect(self, paths: Iterable[Any]) -> None:
        """Refuse to write over these paths or layers. The parameters' own are protected already."""
        self._protected.add(paths)
        for destination in self._destinations.values():
            if destination.path is not None and not destination.is_folder:
                self._check_not_input(destination.path, destination.table)

    def check_replaceable(self) -> None:
        """Refuse a file that something other than the project's layers holds open."""
        with OpenFiles(self._context.project(), self._progress) as open_files:
            for destination in self._destinations.values():
                if (path := destination.path) is not None and not destination.table and path.is_file():
                    try:
                        # Renaming a file to itself changes nothing, and is refused like any other renaming.
                        open_files.move(partial(path.rename, path), [path])
                    except OSError as error:
                        raise destination.error(unwritable(path, error)) from error

    def vector(
        self,
        name: str,
        records: Records,
        style: Style | None = None,
        axes: Records | None = None,
    ) -> None:
        """The `axes` of a chart are a companion layer, with their own style."""
        if not self.wanted(name):
            return
        destination = self._destinations[name]
        self._add_vector(destination, replace(records, style=style or records.style), companion=False)
        if axes is not None:
            self._add_vector(destination, axes, companion=True)

    def raster(self, name: str, geotiff: Path | str, style: Style | None = None) -> None:
        """`geotiff` is a finished file in the scratch folder. It stays there, and may still be read."""
        path = self._path(name)
        if path is None:
            return
        destination, geotiff = self._destinations[name], Path(geotiff)
        qml = styled_qml(QgsRasterLayer(str(geotiff), name, "gdal"), style)
        staged = self._stage.new_folder() / path.name
        translate_raster(geotiff, staged, self._progress, destination.table)
        if destination.table:
            self._add_to_package(path, PackageLayer(destination.table, staged))
        else:
            self._discard_raster_sidecars(path)
            self._add_data_set(staged, path)
        if not destination.named_table:
            self._add_sidecar_style(path, qml)
        self._layers.append(_Layer(destination, "raster", qml, path, destination.table))

    def text(self, name: str, text: str | bytes) -> None:
        """A file of `text` in UTF-8, or of the bytes given."""
        path = self._path(name)
        if path is not None:
            self._add_file(path, text)
            self._results[name] = str(path)

    def folder(self, name: str, files: Mapping[str, Path]) -> None:
        """Scratch `files` by the names that they get in the folder, whose other files stay."""
        path = self._path(name)
        if path is None:
            return
        self._stage.folders.append(path)
        for filename, file in files.items():
            target = path / re.sub(r'[\\/:*?"<>|\x00-\x1f]', "_", filename)
            if target in self._stage.files:
                raise InputError(tr("Two outputs are named {path}. Rename one of them.", path=target))
            self._discard_raster_sidecars(target)
            self._stage.files[target] = Path(file)
        self._results[name] = str(path)

    def scratch_folder(self) -> Path:
        """An empty folder that lasts as long as the run."""
        return self._stage.new_folder()

    def add_to_project(self, add: Callable[[QgsProject], None]) -> None:
        """If there is a project, `add` gets it in the main thread, once all files are in place."""
        self._additions.append(add)

    def hide(self, *names: str) -> None:
        """Load these outputs switched off, since they would crowd the map."""
        self._hidden.update(names)

    def value(self, name: str, value: Any) -> None:
        self._results[name] = value.item() if isinstance(value, np.generic) else value

    def commit(self) -> dict[str, Any]:
        """Put everything in place, and return the algorithm's results."""
        self._spare_other_data_sets()
        for path in self._stage.files:
            self._check_not_input(path)
        for path, layers in self._stage.packages.items():
            for item in layers:
                self._check_not_input(path, item.name)
        # A database can refuse, so it comes before the files, which are then sure to be kept.
        sources = {id(layer): self._sunk(layer) for layer in self._layers if layer.memory is not None}
        with OpenFiles(self._context.project(), self._progress) as open_files:
            self._stage.commit(open_files, self._progress)
        loader = Loader(self._context, self._algorithm, self._results)
        for layer in self._layers:
            destination = layer.destination
            source = sources[id(layer)] if layer.path is None else _source(layer, layer.path)
            name = destination.parameter.name()
            if source.startswith("GPKG:"):
                # Processing cannot open a source that is no path, but finds it among the run's layers.
                self._context.temporaryLayerStore().addMapLayer(QgsRasterLayer(source, name, "gdal"))
            if not layer.companion:
                self._results[name] = source
            if destination.project is not None:
                title = layer.companion or destination.title or destination.parameter.description()
                loader.load(
                    source, destination.project, title, name, layer.kind, layer.qml, name not in self._hidden
                )
        self._change_project(self._context.project())
        return self._results

    def _change_project(self, project: QgsProject | None) -> None:
        """The files are in place by now, so nothing here may fail the run."""
        for add in self._additions if project is not None else ():
            try:
                in_main_thread(partial(add, project), self._progress.is_cancelled)
            except CancelledError:
                return
            except OSError as error:
                self._progress.warn(tr("The project could not be added to: {cause}.", cause=error.strerror))

    def _path(self, name: str) -> Path | None:
        return self._destinations[name].path if self.wanted(name) else None

    def _add_vector(self, destination: Destination, records: Records, companion: bool) -> None:
        path, table = destination.path, destination.table
        title = records.name if companion else ""
        if path is None:
            memory = memory_layer(records, self._progress)
            qml = records_qml(memory, records)
            self._layers.append(_Layer(destination, records.kind, qml, memory=memory, companion=title))
            return
        if companion:
            if table:
                table += _COMPANION
            else:
                path = path.with_name(path.stem + _COMPANION + path.suffix)
        staged, transforms = self._stage.new_folder() / path.name, self._context.transformContext()
        qml = write_vector(records, staged, table or path.stem, transforms, self._progress)
        # A GeoPackage of one plain table and a table of styles would open as the latter.
        saved = "" if records.style is None else qml
        if table:
            self._add_to_package(path, PackageLayer(table, staged, saved))
        else:
            self._add_data_set(staged, path)
            if path.suffix.lower() == ".shp":
                self._discard(path.with_suffix(suffix) for suffix in _SHAPEFILE_INDEXES)
                if records.kind == "none":
                    self._discard([path, path.with_suffix(".shx")])
                    path = path.with_suffix(".dbf")
                elif path.with_suffix(".dbf").exists() and not path.exists():
                    raise InputError(
                        tr(
                            "{path} would replace the table {table}. Choose another name, or remove that.",
                            path=path,
                            table=path.with_suffix(".dbf").name,
                        )
                    )
            if path.suffix.lower() == ".csv":
                self._discard([path.with_suffix(".csvt")])
            self._add_sidecar_style(path, saved)
        self._layers.append(_Layer(destination, records.kind, qml, path, table, companion=title))

    def _add_to_package(self, path: Path, layer: PackageLayer) -> None:
        package = next((other for other in self._stage.packages if same_file(other, path)), path)
        self._stage.packages.setdefault(package, []).append(layer)

    def _add_data_set(self, staged: Path, path: Path) -> None:
        """The file `staged` goes to `path`, and whatever was written beside it goes along."""
        for file in sorted(staged.parent.rglob("*")):
            if file.is_file():
                target = path.parent / file.relative_to(staged.parent)
                self._stage.files[target] = file
                if target != path:
                    self._side_files[target] = path

    def _spare_other_data_sets(self) -> None:
        """Leave alone the side files that a data set of the same name reads."""
        written = {*self._stage.files, *self._stage.packages}
        for side, file in list(self._stage.files.items()):
            owner = other_owner(side, written)
            if owner is None or (side.suffix == ".qml" and not side.exists()):
                continue
            del self._stage.files[side]
            if file is None or (side.is_file() and side.read_bytes() == file.read_bytes()):
                continue
            path = self._side_files.get(side, side)
            if side.suffix != ".qml" and path.suffix.lower() not in _WHOLE_WITHOUT_SIDE_FILES:
                raise InputError(belongs_to(side, owner))
            self._progress.warn(
                tr(
                    "{side} belongs to {owner}, so {file} has none of its own, and may open with the wrong "
                    "CRS or style. Give the output another name.",
                    side=side.name,
                    owner=owner.name,
                    file=path.name,
                )
            )

    def _add_file(self, path: Path, content: str | bytes) -> None:
        file = self._stage.files[path] = self._stage.new_folder() / "content"
        file.write_bytes(content.encode() if isinstance(content, str) else content)

    def _add_sidecar_style(self, path: Path, qml: str) -> None:
        sidecar = path.with_suffix(".qml")
        if qml and sidecar not in self._stage.files and not self._protected.owns_sidecar(sidecar):
            self._add_file(sidecar, marked_style(qml, path))
            self._side_files[sidecar] = path

    def _discard_raster_sidecars(self, path: Path) -> None:
        """The statistics and overviews of an earlier raster would be shown for the new one."""
        self._discard([Path(f"{path}.aux.xml"), Path(f"{path}.ovr")])

    def _discard(self, stale: Iterable[Path]) -> None:
        for path in stale:
            self._stage.files.setdefault(path, None)

    def _check_not_input(self, path: Path, table: str = "") -> None:
        if self._protected.holds(path, table):
            raise InputError(
                tr("{path} is an input, and an output would overwrite it. Choose another name.", path=path)
            )

    def _sunk(self, layer: _Layer) -> str:
        """Hand a layer to Processing's own sink, which knows memory and databases, and return its source."""
        memory: Any = layer.memory
        shape = memory.fields(), memory.wkbType(), memory.crs()
        if layer.companion:
            sink, source = QgsProcessingUtils.createFeatureSink(
                f"memory:{layer.companion}", self._context, *shape
            )
        else:
            name = layer.destination.parameter.name()
            sink, source = self._algorithm.parameterAsSink(self._parameters, name, self._context, *shape)
        if (
            not sink.addFeatures(memory.getFeatures(), QgsFeatureSink.Flag.FastInsert)
            or not sink.flushBuffer()
        ):
            raise layer.destination.error(tr("the layer cannot be written: {cause}", cause=sink.lastError()))
        del sink
        stored = self._context.temporaryLayerStore().mapLayer(source)
        if stored is not None and stored.providerType() == "memory":
            stored.setCrs(memory.crs())
            if layer.qml:
                apply_qml(stored, layer.qml)
        return source


def _source(layer: _Layer, path: Path) -> str:
    """What opens the layer: the bare path wherever that is enough."""
    if not layer.table:
        return str(path)
    if layer.kind == "raster":
        return str(path) if has_one_raster(path) else f"GPKG:{path}:{layer.table}"
    if not layer.destination.named_table and first_layer(path) == layer.table:
        return str(path)
    return f"{path}|layername={layer.table}"
