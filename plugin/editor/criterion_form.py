"""One criterion: its layer, rule, scores and prices, beside a preview."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QGridLayout,
    QLabel,
    QLineEdit,
    QWidget,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.weighting.criteria import Rule
from ...layers.qgis_compat import layer_filters
from ...layers.tables import find_column
from ..desktop.widgets import Note, button
from .draft import UNCHOSEN, Draft, DraftRow, usable_layer
from .preview import Preview
from .score_table import ScoreTable
from .suggestions import suggested_pairs, usual_rule


def rule_texts() -> dict[Rule, tuple[str, str]]:
    """Each rule's name, and what it does."""
    return {
        Rule.DISTANCE: (
            tr("Distance"),
            tr("Scores the distance to the nearest feature, from 1 (cheapest) to 9 (dearest)."),
        ),
        Rule.CLASSES: (
            tr("Classes"),
            tr("A score for each class. '*' is any other class, and 'outside' is where no feature lies."),
        ),
        Rule.VALUE: (tr("Value"), tr("Scores a number: straight between the rows, and flat beyond them.")),
        Rule.SLOPE: (tr("Slope"), tr("Scores the slope of the ground.")),
        Rule.ELEVATION: (tr("Elevation"), tr("Scores the height of the ground.")),
        Rule.RUGGEDNESS: (tr("Ruggedness"), tr("Scores how much the ground differs from that around it.")),
        Rule.BARRIER: (tr("Barrier"), tr("No route passes through these features or their buffer.")),
        Rule.CROSSING: (tr("Crossing"), tr("A charge for each crossing, in metres of score-1 ground.")),
        Rule.FOLLOW: (
            tr("Follow"),
            tr("The pipe may run along these lines. There, their score and price replace the ground's."),
        ),
    }


class CriterionForm(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._draft, self._row = Draft(), DraftRow("")
        self._earlier: dict[Rule, DraftRow] = {}  # the row as it was under each rule that it has had
        self.name, self.group, self.layer = QLineEdit(), QComboBox(), QgsMapLayerComboBox()
        self.rule, self.attribute, self.buffer = QComboBox(), QComboBox(), QDoubleSpinBox()
        self.scores, self.preview, self._hint = ScoreTable(), Preview(), Note()
        self.min_angle, self._buffer_label = QDoubleSpinBox(), QLabel()
        self.refill = button(tr("Fill from the layer"), self._refill)
        self.group.setEditable(True)
        self.group.setToolTip(tr("Criteria are compared within their group, and groups with each other."))
        self.layer.setFilters(layer_filters("HasGeometry", "RasterLayer"))
        self.layer.setAllowEmptyLayer(True, tr("The DEM"))
        self.buffer.setRange(0, 1e6)
        self.buffer.setDecimals(1)
        self.buffer.setKeyboardTracking(False)
        self.min_angle.setRange(0, 90)
        self.min_angle.setDecimals(1)
        self.min_angle.setSingleStep(5)
        self.min_angle.setSpecialValueText(tr("Any angle"))
        self.min_angle.setKeyboardTracking(False)
        for rule, (title, _) in rule_texts().items():
            self.rule.addItem(title, rule.value)
        self._lay_out()
        self.name.editingFinished.connect(self._rename)
        self.group.activated.connect(self._regroup)
        self.group.lineEdit().editingFinished.connect(self._regroup)
        self.layer.activated.connect(self._choose_layer)
        self.rule.activated.connect(self._choose_rule)
        self.attribute.activated.connect(self._choose_attribute)
        self.buffer.valueChanged.connect(self._widen)
        self.min_angle.valueChanged.connect(self._set_angle)
        self.scores.edited.connect(self._score)

    def edit(self, draft: Draft, row: DraftRow | None) -> None:
        if row is not self._row:
            self._earlier = {}
        self._draft, self._row = draft, row or DraftRow("")
        self.setEnabled(row is not None)
        self._show()
        self.preview.request(row if self.isVisible() else None, draft.settings)

    @property
    def _dem(self) -> QgsMapLayer | None:
        return usable_layer(self._draft.settings.get("DEM"))

    @property
    def _source(self) -> QgsMapLayer | None:
        return usable_layer(self._row.layer) if self._row.layer else self._dem

    def _lay_out(self) -> None:
        left, right, layout = QFormLayout(), QFormLayout(), QGridLayout(self)
        for form, label, widget in (
            (left, tr("Layer"), self.layer),
            (left, tr("Rule"), self.rule),
            (left, tr("Field or band"), self.attribute),
            (right, tr("Name"), self.name),
            (right, tr("Group"), self.group),
            (right, self._buffer_label, self.buffer),
            (right, tr("Least angle (°)"), self.min_angle),
        ):
            form.addRow(label, widget)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(left, 0, 0)
        layout.addLayout(right, 0, 1)
        layout.addWidget(self._hint, 1, 0, 1, 2)
        layout.addWidget(self.scores, 2, 0)
        layout.addWidget(self.refill, 3, 0)
        layout.addWidget(self.preview, 2, 1, 2, 1)
        layout.setRowStretch(2, 1)
        layout.setColumnStretch(0, 3)
        layout.setColumnStretch(1, 3)

    def _show(self) -> None:
        row, layer = self._row, self._source
        self.name.setText(row.name)
        self.group.clear()
        self.group.addItems(list(dict.fromkeys(["", *(other.group for other in self._draft.rows)])))
        self.group.setCurrentText(row.group)
        self.layer.setLayer(layer if row.layer else None)
        if row.layer and layer is None:
            self.layer.setCurrentIndex(-1)
        self.rule.setCurrentIndex(self.rule.findData(row.rule.value))
        self._hint.say(rule_texts()[row.rule][1])
        options = _attributes(row, layer)
        self.attribute.clear()
        self.attribute.addItems(options)
        self.attribute.setCurrentIndex(
            self.attribute.findText(find_column(options, row.attribute) or row.attribute)
        )
        self.attribute.setEnabled(len(options) > 1)
        for box, value in ((self.buffer, row.buffer), (self.min_angle, row.min_angle)):
            box.blockSignals(True)
            box.setValue(value)
            box.blockSignals(False)
        self._buffer_label.setText(tr("Offset (m)") if row.rule is Rule.FOLLOW else tr("Buffer (m)"))
        self.min_angle.setEnabled(_takes_angle(row, layer) or row.min_angle > 0)
        self.buffer.setEnabled(_takes_buffer(row, layer) or row.buffer > 0)
        self.scores.fill(row.rule, row.scores, row.prices)
        self.refill.setEnabled(row.rule.reads_values or row.rule is Rule.ELEVATION)

    def _rename(self) -> None:
        if self.isEnabled() and (name := self.name.text().strip()) and name != self._row.name:
            self._draft.rename(self._row, self._draft.free_name(name, self._row))
            self.changed.emit()
        self.name.setText(self._row.name)

    def _regroup(self) -> None:
        if self._row.group != (group := self.group.currentText().strip()):
            self._draft.regroup(self._row, group)
            self.changed.emit()

    def _choose_layer(self) -> None:
        row, layer = self._row, self.layer.currentLayer()
        id = "" if layer is None else layer.id()
        if id == row.layer:
            return
        is_new = row.layer == UNCHOSEN and not (row.scores or row.prices) and row.rule is Rule.DISTANCE
        row.layer, self._earlier = id, {}
        if is_new:
            row.rule = Rule.SLOPE if layer is None or layer is self._dem else usual_rule(layer)
        self._adapt(refill=is_new or row.rule.reads_values)

    def _choose_rule(self) -> None:
        row, rule = self._row, Rule(self.rule.currentData())
        if rule is row.rule:
            return
        self._earlier[row.rule], was_of_heights = replace(row), row.rule.reads_heights
        earlier, row.rule, row.scores, row.prices = self._earlier.get(rule), rule, [], []
        if earlier is not None:
            row.layer, row.attribute, row.scores = earlier.layer, earlier.attribute, earlier.scores
            row.buffer, row.prices, row.min_angle = earlier.buffer, earlier.prices, earlier.min_angle
        elif rule.reads_heights and not isinstance(self._source, QgsRasterLayer):
            row.layer = ""
        elif was_of_heights and not rule.reads_heights and not row.layer:
            row.layer = next((each.layer for each in self._earlier.values() if each.layer), UNCHOSEN)
        self._adapt(refill=earlier is None)

    def _choose_attribute(self) -> None:
        self._row.attribute = self.attribute.currentText()
        self._refill()

    def _adapt(self, refill: bool) -> None:
        """Drop what the new layer or rule cannot have."""
        row, layer = self._row, self._source
        if row.name.startswith(tr("New criterion")) and not row.lacks_layer:
            name = rule_texts()[row.rule][0] if row.rule.reads_heights or layer is None else layer.name()
            self._draft.rename(row, self._draft.free_name(name, row))
        row.attribute = find_column(_attributes(row, layer), row.attribute) or ""
        row.buffer = row.buffer if _takes_buffer(row, layer) else 0.0
        row.min_angle = row.min_angle if _takes_angle(row, layer) else 0.0
        if refill:
            self._refill()
        else:
            self._show()
            self._announce()

    def _refill(self) -> None:
        try:
            self._row.scores, self._row.prices = suggested_pairs(self._row, self._source)
        except InputError as error:
            self._show()
            self._hint.say(str(error), alert=True)
        else:
            self._show()
        self._announce()

    def _widen(self, metres: float) -> None:
        self._row.buffer = metres
        self._announce()

    def _set_angle(self, degrees: float) -> None:
        self._row.min_angle = degrees
        self._announce()

    def _score(self, scores: list[list[str]], prices: list[list[str]]) -> None:
        self._row.scores, self._row.prices = scores, prices
        self._announce()

    def _announce(self) -> None:
        self.preview.request(self._row, self._draft.settings)
        self.changed.emit()


def _attributes(row: DraftRow, layer: QgsMapLayer | None) -> list[str]:
    if isinstance(layer, QgsVectorLayer):
        return ["", *layer.fields().names()] if row.rule.reads_values else [""]
    bands = layer.bandCount() if layer is not None and row.layer else 1
    return ["", *map(str, range(1, bands + 1))] if bands > 1 else [""]


def _takes_angle(row: DraftRow, layer: QgsMapLayer | None) -> bool:
    return row.rule is Rule.CROSSING and not isinstance(layer, QgsRasterLayer)


def _takes_buffer(row: DraftRow, layer: QgsMapLayer | None) -> bool:
    return row.rule in (Rule.DISTANCE, Rule.BARRIER) or isinstance(layer, QgsVectorLayer)
