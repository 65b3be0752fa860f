"""Short declarations of an algorithm's parameters, all of them Processing's standard ones."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from ...engine.messages import tr
from ...layers.qgis_compat import processing_source_type

_Flag = QgsProcessingParameterDefinition.Flag
_Number = QgsProcessingParameterNumber.Type


class Form:
    """Inputs are required unless `optional` or given a default. Every output is optional."""

    def __init__(self, algorithm: QgsProcessingAlgorithm) -> None:
        self._algorithm = algorithm

    def table(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, optional: bool = False
    ) -> None:
        """A layer, a model's output, or a file, even one that QGIS cannot load."""
        self._add(
            QgsProcessingParameterVectorLayer(name, label, [processing_source_type("table")]),
            help,
            advanced,
            optional,
        )

    def raster(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, optional: bool = False
    ) -> None:
        self._add(QgsProcessingParameterRasterLayer(name, label), help, advanced, optional)

    def layers(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, optional: bool = False
    ) -> None:
        self._add(
            QgsProcessingParameterMultipleLayers(name, label, processing_source_type("any")),
            help,
            advanced,
            optional,
        )

    def tiles(self, name: str, label: str, *, advanced: bool = False) -> None:
        """`name` is that of a raster with `_TILES` after it, and these are read as one with that."""
        parameter = QgsProcessingParameterMultipleLayers(name, label, processing_source_type("raster"))
        self._add(parameter, "", advanced, optional=True)

    def column_meanings(self) -> None:
        self.text(
            "COLUMNS",
            tr("What columns mean"),
            help=tr(
                "For headers that do not say: a unit, as in flow=m3/h, or a whole header, as in "
                "Q=demand (gpm). Put ; between entries, and INFLOW: before one that is for that "
                "input alone."
            ),
            advanced=True,
            optional=True,
        )

    def points(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, optional: bool = False
    ) -> None:
        self._add(
            QgsProcessingParameterFeatureSource(name, label, [processing_source_type("point")]),
            help,
            advanced,
            optional,
        )

    def places(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, optional: bool = False
    ) -> None:
        """Points or polygons."""
        kinds = [processing_source_type("point"), processing_source_type("polygon")]
        self._add(QgsProcessingParameterFeatureSource(name, label, kinds), help, advanced, optional)

    def lines(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, optional: bool = False
    ) -> None:
        self._add(
            QgsProcessingParameterFeatureSource(name, label, [processing_source_type("line")]),
            help,
            advanced,
            optional,
        )

    def field(
        self,
        name: str,
        label: str,
        parent: str,
        default: str | None = None,
        *,
        help: str = "",
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        self._add(QgsProcessingParameterField(name, label, default, parent), help, advanced, optional)

    def number(
        self,
        name: str,
        label: str,
        default: float | None = None,
        minimum: float | None = None,
        maximum: float | None = None,
        *,
        help: str = "",
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        self._add(_number(name, label, _Number.Double, default, minimum, maximum), help, advanced, optional)

    def integer(
        self,
        name: str,
        label: str,
        default: int | None = None,
        minimum: int | None = None,
        maximum: int | None = None,
        *,
        help: str = "",
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        self._add(_number(name, label, _Number.Integer, default, minimum, maximum), help, advanced, optional)

    def boolean(
        self,
        name: str,
        label: str,
        default: bool = False,
        *,
        help: str = "",
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        self._add(QgsProcessingParameterBoolean(name, label, default), help, advanced, optional)

    def choice(
        self,
        name: str,
        label: str,
        options: Sequence[str],
        default: int = 0,
        *,
        help: str = "",
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        self._add(
            QgsProcessingParameterEnum(name, label, list(options), False, default), help, advanced, optional
        )

    def text(
        self,
        name: str,
        label: str,
        default: str | None = None,
        *,
        help: str = "",
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        self._add(QgsProcessingParameterString(name, label, default), help, advanced, optional)

    def extent(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, optional: bool = False
    ) -> None:
        self._add(QgsProcessingParameterExtent(name, label), help, advanced, optional)

    def crs(
        self,
        name: str,
        label: str,
        default: str | None = None,
        *,
        help: str = "",
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        self._add(QgsProcessingParameterCrs(name, label, default), help, advanced, optional)

    def file(
        self,
        name: str,
        label: str,
        filter: str = "",
        *,
        help: str = "",
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        self._add(QgsProcessingParameterFile(name, label, fileFilter=filter), help, advanced, optional)

    def vector_output(
        self,
        name: str,
        label: str,
        kind: str,
        *,
        help: str = "",
        advanced: bool = False,
        by_default: bool = True,
    ) -> None:
        """`kind` is `point`, `line`, `polygon` or `table`."""
        self._add_output(
            QgsProcessingParameterFeatureSink(name, label, processing_source_type(kind)),
            help,
            advanced,
            by_default,
        )

    def raster_output(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, by_default: bool = True
    ) -> None:
        self._add_output(QgsProcessingParameterRasterDestination(name, label), help, advanced, by_default)

    def file_output(
        self,
        name: str,
        label: str,
        filter: str,
        *,
        help: str = "",
        advanced: bool = False,
        by_default: bool = True,
    ) -> None:
        """`filter` is as in a file dialog: `EPANET files (*.inp)`."""
        self._add_output(
            QgsProcessingParameterFileDestination(name, label, filter), help, advanced, by_default
        )

    def html_output(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, by_default: bool = True
    ) -> None:
        self._add_output(
            QgsProcessingParameterFileDestination(name, label, tr("HTML files (*.html)")),
            help,
            advanced,
            by_default,
        )

    def folder_output(
        self, name: str, label: str, *, help: str = "", advanced: bool = False, by_default: bool = True
    ) -> None:
        self._add_output(QgsProcessingParameterFolderDestination(name, label), help, advanced, by_default)

    def keep_in_front(self, *names: str) -> None:
        """Every other input so far goes among the advanced ones."""
        for parameter in self._algorithm.parameterDefinitions():
            if parameter.name() not in names and not parameter.isDestination():
                parameter.setFlags(parameter.flags() | _Flag.FlagAdvanced)

    def number_output(self, name: str, label: str) -> None:
        self._algorithm.addOutput(QgsProcessingOutputNumber(name, label))

    def _add_output(self, parameter: Any, help: str, advanced: bool, by_default: bool) -> None:
        parameter.setCreateByDefault(by_default)
        self._add(parameter, help, advanced, optional=True)

    def _add(self, parameter: Any, help: str, advanced: bool, optional: bool) -> None:
        parameter.setHelp(help)
        if advanced:
            parameter.setFlags(parameter.flags() | _Flag.FlagAdvanced)
        if optional:
            parameter.setFlags(parameter.flags() | _Flag.FlagOptional)
        if not self._algorithm.addParameter(parameter):
            raise ValueError(f"{self._algorithm.name()} declares a parameter twice")


def _number(
    name: str, label: str, kind: Any, default: float | None, minimum: float | None, maximum: float | None
) -> QgsProcessingParameterNumber:
    parameter = QgsProcessingParameterNumber(name, label, kind, default)
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return parameter
