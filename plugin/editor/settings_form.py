"""Some of `planpipeline`'s parameters, with the labels, limits and defaults of the algorithm itself."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingParameterNumber
from qgis.gui import QgsDoubleSpinBox, QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from ...engine.messages import tr

_LARGEST = 1e9


class SettingsForm(QWidget):
    """`edited` gives a parameter's name and its new value."""

    edited = pyqtSignal(str, object)

    def __init__(self, *names: str) -> None:
        super().__init__()
        self.fields: dict[str, QWidget] = {}
        self._setters: dict[str, tuple[Callable[[Any], object], Any]] = {}
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        for name in names:
            self.add(name)

    def add(self, name: str, unset: str = "") -> QWidget:
        """A row at the form's end. `unset` is what a number with no default shows while it has no value."""
        algorithm = QgsApplication.processingRegistry().algorithmById("qanat:planpipeline")
        parameter = algorithm.parameterDefinition(name)
        widget, setter = _widget(parameter, partial(self.edited.emit, name))
        widget.setToolTip(parameter.help())
        if unset and isinstance(widget, QAbstractSpinBox):
            widget.setSpecialValueText(unset)
        self.fields[name], self._setters[name] = widget, (setter, parameter.defaultValue())
        self.form.addRow("" if isinstance(widget, QCheckBox) else parameter.description(), widget)
        return widget

    def fill(self, settings: dict[str, Any]) -> None:
        self.blockSignals(True)
        for name, (setter, default) in self._setters.items():
            setter(settings.get(name, default))
        self.blockSignals(False)


def _widget(parameter: Any, tell: Callable[[Any], None]) -> tuple[QWidget, Callable[[Any], object]]:
    kind = parameter.type()
    if kind == "number":
        return _number(parameter, tell)
    if kind == "enum":
        choice = QComboBox()
        choice.addItems(parameter.options())
        choice.currentIndexChanged.connect(tell)
        return choice, choice.setCurrentIndex
    if kind == "boolean":
        box = QCheckBox(parameter.description())
        box.toggled.connect(tell)
        return box, box.setChecked
    if kind == "string":
        text = QLineEdit()
        text.textChanged.connect(tell)
        return text, lambda value: text.setText(value or "")
    file = QgsFileWidget()
    file.lineEdit().setPlaceholderText(tr("Built in, with illustrative prices"))
    file.fileChanged.connect(tell)
    return file, lambda value: file.setFilePath(value or "")


def _number(parameter: Any, tell: Callable[[Any], None]) -> tuple[QWidget, Callable[[Any], object]]:
    box, is_whole = QgsDoubleSpinBox(), parameter.dataType() == QgsProcessingParameterNumber.Type.Integer
    default, least = parameter.defaultValue(), max(parameter.minimum(), -_LARGEST)
    box.setDecimals(0 if is_whole else 4 if "PRICE" in parameter.name() else 2)
    box.setRange(least, min(parameter.maximum(), _LARGEST))
    box.setSingleStep(1 if is_whole or not default or default >= 5 else 0.1 if default >= 1 else 0.01)
    box.setClearValue(least if default is None else default, tr("Automatic") if default is None else "")
    box.valueChanged.connect(lambda value: tell(None if default is None and value == least else value))
    return box, lambda value: box.setValue(least if value is None else value)
