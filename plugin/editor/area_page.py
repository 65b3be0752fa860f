"""The ground, the source and the delivery points."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.qgis_compat import layer_filters
from ...layers.routing.terminals import TERMINAL_COLUMNS, read_terminals
from ...layers.tables import Table
from ...processing_algorithms.framework.loading import OUTPUT_PROPERTY
from ..desktop.widgets import Note, button, row
from ..steering.point_layer import choose_points
from .draft import usable_layer
from .page import Page
from .settings_form import SettingsForm

_FIELDS = {"NAME_FIELD": "name", "ORDER_FIELD": "order", "DEMAND_FIELD": "demand_ls"}
_MOST_TERMINALS = 500  # that are read to describe them


class AreaPage(Page):
    steering_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.layers = {"DEM": QgsMapLayerComboBox(), "TERMINALS": QgsMapLayerComboBox()}
        self.fields = {name: QgsFieldComboBox() for name in _FIELDS}
        self.summary = Note()
        self._settings = SettingsForm("CELL_SIZE", "DEM_IN_FEET", "KEEP_DEM_BORDER")
        self.draw = button(tr("Draw new points"), self._draw, "mActionCapturePoint")
        self.layers["DEM"].setFilters(layer_filters("RasterLayer"))
        self.layers["TERMINALS"].setFilters(layer_filters("PointLayer"))
        for name, combo in self.layers.items():
            combo.setAllowEmptyLayer(True)
            combo.activated.connect(partial(self._choose_layer, name))
        for name, combo in self.fields.items():
            combo.setAllowEmptyFieldName(True)
            combo.activated.connect(lambda _, name=name: self._set(name, self.fields[name].currentField()))
        self._settings.edited.connect(self._set)
        self._lay_out()

    def refresh(self) -> None:
        self._guess()
        settings = self.draft.settings
        for name, combo in self.layers.items():
            combo.setLayer(usable_layer(settings.get(name)))
        terminals = self.layers["TERMINALS"].currentLayer()
        usual = Table("", [] if terminals is None else terminals.fields().names(), [])
        usual.expect(TERMINAL_COLUMNS, Progress())
        for name, combo in self.fields.items():
            combo.setLayer(terminals)
            combo.setField(settings.get(name) or usual.header(_FIELDS[name]))
        self._settings.fill(settings)
        self._describe()

    def _guess(self) -> None:
        """Offer the only likely layer where none was ever chosen, and never a result of Qanat's."""
        nodes = QgsProject.instance().layerTreeRoot().findLayers()
        layers = [node.layer() for node in nodes if node.layer() and not node.customProperty(OUTPUT_PROPERTY)]
        for name, is_likely in (("DEM", _may_be_dem), ("TERMINALS", _may_be_terminals)):
            found = [layer for layer in layers if layer.isValid() and is_likely(layer)]
            if name not in self.draft.settings and len({layer.source() for layer in found}) == 1:
                self.draft.settings[name] = found[0].id()

    def _lay_out(self) -> None:
        form = self._settings.form
        form.insertRow(0, tr("Elevation model (DEM)"), self.layers["DEM"])
        points = row(self.layers["TERMINALS"], self.draw)
        points.setStretch(0, 1)
        form.addRow(Note())
        form.addRow(tr("Source and delivery points"), points)
        labels = tr("Name"), tr("Order (the first is the source)"), tr("Demand (L/s, unless its name says)")
        for label, combo in zip(labels, self.fields.values()):
            form.addRow(label, combo)
        self.per_head = self._settings.add("DEMAND_PER_HEAD", tr("Not used"))
        form.addRow("", self.summary)
        layout = QVBoxLayout(self)
        layout.addWidget(Note(tr("Choose layers of this project, in any CRS. The DEM sets the study area.")))
        layout.addSpacing(8)
        layout.addWidget(self._settings)
        layout.addStretch()

    def _choose_layer(self, name: str, _: int = 0) -> None:
        layer = self.layers[name].currentLayer()
        if name == "TERMINALS":
            choose_points(self.draft, layer)
        self._set(name, None if layer is None else layer.id())
        self.refresh()

    def _set(self, name: str, value: Any) -> None:
        self.draft.settings[name] = value
        self._describe()
        self.changed.emit()

    def _describe(self) -> None:
        layer = self.layers["TERMINALS"].currentLayer()
        if layer is None or layer.featureCount() > _MOST_TERMINALS:
            self.summary.say("")
            return
        settings, progress = self.draft.settings, Progress()
        fields: dict[str, Any] = {name.lower(): settings.get(name) or "" for name in _FIELDS}
        fields["demand_per_head"] = settings.get("DEMAND_PER_HEAD")
        try:
            source, *others = read_terminals(
                layer, layer.crs(), None, QgsProject.instance().transformContext(), progress, **fields
            )
        except InputError as error:
            self.summary.say(str(error), alert=True)
            return
        demand = 1000 * sum(each.demand for each in others)
        text = tr(
            "The source is '{source}'. Delivery points: {count}, which draw {demand:,.1f} L/s.",
            source=source.name,
            count=len(others),
            demand=demand,
        )
        advice = (
            [] if demand else [tr("Press Steer on the map, to choose the points and type their demands.")]
        )
        self.summary.say("\n".join([text, *progress.warnings, *advice]), alert=not demand)

    def _draw(self) -> None:
        choose_points(self.draft, None)
        self.changed.emit()
        self.steering_asked.emit()


def _may_be_dem(layer: QgsMapLayer) -> bool:
    """Classes usually come as bytes."""
    is_file = isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"
    return is_file and layer.bandCount() == 1 and layer.dataProvider().dataTypeSize(1) > 1


def _may_be_terminals(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and min(map(layer.fields().lookupField, _FIELDS.values())) >= 0
