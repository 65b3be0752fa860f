"""A style as QML text, the form in which it is saved and passes between threads."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..vectors.decimals import show_rounded
from ..vectors.records import Records, Style


def styled_qml(layer: QgsMapLayer, style: Style | None) -> str:
    """Style `layer` and return the QML, which is empty without a style."""
    if style is None:
        return ""
    style(layer)
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return document.toString()


def records_qml(layer: QgsVectorLayer, records: Records) -> str:
    """The style of `records` on their `layer`, with rounded numbers. Without a style it only rounds."""
    show_rounded(layer, records)
    if records.style is not None:
        return styled_qml(layer, records.style)
    document, categories = QDomDocument(), QgsMapLayer.StyleCategory
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories.Fields | categories.Forms)
    return document.toString()


def apply_qml(layer: QgsMapLayer, qml: str) -> None:
    document = QDomDocument()
    document.setContent(qml)
    layer.importNamedStyle(document)
    layer.triggerRepaint()
