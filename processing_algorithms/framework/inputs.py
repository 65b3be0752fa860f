"""The values that a run was given, checked and typed."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSource,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.qgis_compat import processing_source_type
from ...layers.tables import Column, Meanings, Table, read_table
from .layer_inputs import LayerOpener
from .side_files import styled_file
from .values import parameter_error, plain_value

T = TypeVar("T")
_UNBOUNDED = 1e300
_MANY = ("multilayer", "extent", "raster")
_TRUTHS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


class Inputs:
    """An optional input that was left out is None. `scratch` is a folder that is removed after the run."""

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
        self._progress = progress
        self.context = context
        self.scratch = scratch
        self.transform_context = context.transformContext()
        has_meanings = algorithm.parameterDefinition("COLUMNS") is not None
        self.meanings = Meanings.parse(self.text("COLUMNS") if has_meanings else "")
        self._opener = LayerOpener(context, progress)

    def check(self) -> None:
        """Refuse what is missing, out of range or cannot be opened."""
        readers = {
            "number": self.optional_number,
            "boolean": self.boolean,
            "enum": self.choice,
            "raster": self.raster,
            "multilayer": self.layers,
            "source": self.source,
            "extent": self.extent,
            "crs": self.crs,
            "file": self.file,
        }
        for parameter in self._algorithm.parameterDefinitions():
            name = parameter.name()
            if parameter.isDestination():
                continue
            if self._value(name) is None:
                if not parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional:
                    raise self._error(name, tr("this input is required."))
            elif isinstance(self._value(name), list) and parameter.type() not in _MANY:
                raise self._error(name, tr("several values were given. Give one."))
            elif parameter.type() in readers:
                readers[parameter.type()](name)

    def given(self, name: str) -> bool:
        """Whether the caller passed a value, be it the default."""
        return plain_value(self._parameters.get(name), self.context) is not None

    def sources(self) -> list[Any]:
        """The layers and paths that the run reads."""
        found = []
        for parameter in self._algorithm.parameterDefinitions():
            if parameter.type() in ("vector", "raster", "multilayer", "source", "file", "extent"):
                values = [
                    item for item in self._values(parameter.name()) if isinstance(item, (str, QgsMapLayer))
                ]
                found += [self._loaded(value) or value for value in values]
        return found + self._opener.files

    def table(self, name: str, expected: Sequence[Column] = ()) -> Table | None:
        """With the `expected` columns matched."""
        return None if self._value(name) is None else self.required_table(name, expected)

    def required_table(self, name: str, expected: Sequence[Column] = ()) -> Table:
        value, meanings = self._value(name), self.meanings.of_table(name)
        # A path goes to our reader as it is: QGIS would settle for a workbook's first sheet.
        if isinstance(value, str) and os.path.exists(value.partition("|")[0]):
            return read_table(value, self._progress, expected, meanings)
        layer = self._algorithm.parameterAsVectorLayer(self._parameters, name, self.context)
        if layer is None and not isinstance(value, str):
            raise self._error(name, tr("this is not a table. Choose a table or a vector layer."))
        return read_table(value if layer is None else layer, self._progress, expected, meanings)

    def spatial_layer(self, name: str, kind: str) -> QgsVectorLayer | None:
        """A table input as a layer of `point` or `line` features, if it has geometries."""
        if self._value(name) is None:
            return None
        layer = self._opener.vector(self._value(name), kind, self.meanings.of_table(name), may_be_table=True)
        if layer is None:
            layer = self._algorithm.parameterAsVectorLayer(self._parameters, name, self.context)
        is_drawn = layer is not None and layer.isValid() and layer.isSpatial() and not layer.extent().isNull()
        return layer if is_drawn else None

    def styled_layer(self, name: str) -> QgsVectorLayer:
        """A file's layer gets its saved style, which Processing would leave out."""
        value = self._value(name)
        layer = value if isinstance(value, QgsVectorLayer) else self._in_project(value)
        if layer is None and isinstance(value, str) and os.path.exists(value.partition("|")[0]):
            path = Path(value.partition("|")[0])
            if (owner := styled_file(path.with_suffix(".qml"))) not in (
                None,
                path,
            ) and path.suffix != ".gpkg":
                cause = tr("the style beside {file} is that of {owner}.", file=path.name, owner=owner)
                raise self._error(name, cause)
            layer = QgsVectorLayer(value, path.name, "ogr")
        layer = self._loaded(value) if layer is None else layer
        if not isinstance(layer, QgsVectorLayer):
            raise self._unopened(name, value, tr("a vector layer"))
        return layer

    def required_file(self, name: str) -> Path:
        return self._required(name, self.file(name))

    def required_raster(self, name: str) -> QgsRasterLayer:
        return self._required(name, self.raster(name))

    def required_source(self, name: str) -> QgsFeatureSource:
        return self._required(name, self.source(name))

    def raster(self, name: str) -> QgsRasterLayer | None:
        if self._value(name) is None:
            return None
        has_tiles = self._algorithm.parameterDefinition(f"{name}_TILES") is not None
        layer = self._opener.raster(self._values(name) + (self._values(f"{name}_TILES") if has_tiles else []))
        if layer is None or not layer.isValid():
            raise self._unopened(name, self._value(name), tr("a raster"))
        return layer

    def layers(self, name: str) -> list[QgsMapLayer]:
        """In the order given. Processing's own reader would drop one that fails, and so renumber the rest."""
        layers = []
        for value in self._values(name):
            layer = self._opener.any_layer(value)
            if not isinstance(layer, QgsMapLayer) or not layer.isValid():
                raise self._unopened(name, value, tr("a layer"))
            layers.append(layer)
        return layers

    def source(self, name: str) -> QgsFeatureSource | None:
        value = self._value(name)
        if value is None:
            return None
        # A definition carries a selection, a filter or a limit, which only Processing applies.
        if not isinstance(self._parameters.get(name), QgsProcessingFeatureSourceDefinition):
            is_points = (
                processing_source_type("point") in self._algorithm.parameterDefinition(name).dataTypes()
            )
            layer = self._opener.vector(value, "point" if is_points else "line", self.meanings.of_table(name))
            if layer is not None and layer.isValid():
                return layer
        source = self._algorithm.parameterAsSource(self._parameters, name, self.context)
        if source is None or (isinstance(value, QgsVectorLayer) and not value.isValid()):
            raise self._unopened(name, value, tr("a vector layer"))
        return source

    def number(self, name: str) -> float:
        return self._required(name, self.optional_number(name))

    def optional_number(self, name: str) -> float | None:
        value, parameter = self._value(name), self._algorithm.parameterDefinition(name)
        if value is None:
            return None
        number = _as_number(value)
        if not math.isfinite(number):
            cause = tr("'{value}' is not a number. Enter one such as 2.5, without a unit.", value=value)
        elif parameter.dataType() == QgsProcessingParameterNumber.Type.Integer and not number.is_integer():
            cause = tr("{value} is not a whole number. Enter one.", value=value)
        elif not parameter.minimum() <= number <= parameter.maximum():
            cause = _out_of_range(number, parameter.minimum(), parameter.maximum())
        else:
            return number
        raise self._error(name, cause)

    def numbers(self, name: str, least: float = -math.inf) -> list[float]:
        """A list in a text. With semicolons between the values, a comma is a decimal sign."""
        text = self.text(name)
        items = re.findall(r"[^;\s%]+", text.replace(",", "." if ";" in text else ";"))
        values = [_as_number(item) for item in items]
        if not values or not all(math.isfinite(value) for value in values):
            raise self._error(
                name, tr("'{value}' is not a list of numbers. Enter one such as 1;2.5;10.", value=text)
            )
        if min(values) < least:
            raise self._error(name, _out_of_range(min(values), least, math.inf))
        return values

    def integer(self, name: str) -> int:
        return int(self.number(name))

    def boolean(self, name: str) -> bool:
        value = self._value(name)
        truth = _TRUTHS.get(value.strip().lower()) if isinstance(value, str) else bool(value)
        if truth is None:
            raise self._error(
                name, tr("'{value}' is neither true nor false. Enter one of them.", value=value)
            )
        return truth

    def choice(self, name: str) -> int:
        """The position of the chosen option."""
        value, options = self._value(name), self._algorithm.parameterDefinition(name).options()
        position = _as_number(value)
        if position not in range(len(options)):
            offered = "; ".join(f"{index}: {option}" for index, option in enumerate(options))
            cause = tr(
                "'{value}' is not an option. Enter the number before one of these. {options}.",
                value=value,
                options=offered,
            )
            raise self._error(name, cause)
        return int(position)

    def text(self, name: str) -> str:
        """A text or a field's name, which is empty if it was left out."""
        value = self._value(name)
        return "" if value is None else str(value).strip()

    def extent(self, name: str) -> tuple[QgsRectangle, QgsCoordinateReferenceSystem] | None:
        """The CRS is invalid where neither the extent nor a project names one."""
        value = self._value(name)
        if value is None:
            return None
        rectangle = self._algorithm.parameterAsExtent(self._parameters, name, self.context)
        crs = self._algorithm.parameterAsExtentCrs(self._parameters, name, self.context)
        named = value.rpartition("[")[2].strip("] ") if isinstance(value, str) and "[" in value else ""
        unknown_crs = (
            named and not QgsCoordinateReferenceSystem(named).isValid() and not os.path.exists(value)
        )
        if rectangle.isEmpty() or not rectangle.isFinite() or unknown_crs:
            cause = tr("'{value}' is not an area. Write it as xmin,xmax,ymin,ymax [EPSG:code].", value=value)
            raise self._error(name, cause)
        return rectangle, crs

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        value = self._value(name)
        if value is None:
            return None
        crs = self._algorithm.parameterAsCrs(self._parameters, name, self.context)
        if not crs.isValid() and isinstance(value, str) and value != "ProjectCrs":
            raise self._error(name, tr("'{value}' is not a CRS. Enter one such as EPSG:32640.", value=value))
        return crs if crs.isValid() else None

    def file(self, name: str) -> Path | None:
        value = self._value(name)
        if value is None:
            return None
        if not os.path.isfile(value):
            raise self._error(name, tr("there is no file {path}. Check the path.", path=value))
        return Path(value).absolute()

    def _required(self, name: str, value: T | None) -> T:
        if value is None:
            raise self._error(name, tr("this input is required."))
        return value

    def _in_project(self, value: Any) -> QgsMapLayer | None:
        project = self.context.project()
        return project.mapLayer(value) if project and isinstance(value, str) else None

    def _value(self, name: str) -> Any:
        parameter = self._algorithm.parameterDefinition(name)
        if parameter is None:
            raise KeyError(name)
        given = self._parameters[name] if self.given(name) else parameter.defaultValue()
        return plain_value(given, self.context)

    def _values(self, name: str) -> list[Any]:
        value = self._value(name)
        return [] if value is None else value if isinstance(value, list) else [value]

    def _loaded(self, value: Any) -> QgsMapLayer | None:
        return (
            QgsProcessingUtils.mapLayerFromString(value, self.context, False)
            if isinstance(value, str)
            else None
        )

    def _unopened(self, name: str, value: Any, kind: str) -> InputError:
        shown = value.name() if isinstance(value, QgsMapLayer) else value
        cause = tr("'{value}' cannot be opened as {kind}. Check its path and format.", value=shown, kind=kind)
        return self._error(name, cause)

    def _error(self, name: str, cause: str) -> InputError:
        return parameter_error(self._algorithm.parameterDefinition(name), cause)


def _as_number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return math.nan


def _out_of_range(number: float, minimum: float, maximum: float) -> str:
    if maximum > _UNBOUNDED:
        return tr("{value:.12g} is too small. Enter at least {minimum:.12g}.", value=number, minimum=minimum)
    if minimum < -_UNBOUNDED:
        return tr("{value:.12g} is too large. Enter at most {maximum:.12g}.", value=number, maximum=maximum)
    return tr(
        "{value:.12g} is out of range. Enter a value from {minimum:.12g} to {maximum:.12g}.",
        value=number,
        minimum=minimum,
        maximum=maximum,
    )
