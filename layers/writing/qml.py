"""A style as QML text, the form in which it is saved and passes between threads."""

from __future__ import annotations

from qgis.core import QgsMapLayer
from qgis.PyQt.QtXml import QDomDocument

from ..vectors.records import Style


def styled_qml(layer: QgsMapLayer, style: Style | None) -> str:
    """Style `layer` and return the QML, which is empty without a style."""
    if style is None:
        return ""
    style(layer)
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return document.toString()


def apply_qml(layer: QgsMapLayer, qml: str) -> None:
    document = QDomDocument()
    document.setContent(qml)
    layer.importNamedStyle(document)
    layer.triggerRepaint()
