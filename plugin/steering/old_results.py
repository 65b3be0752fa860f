"""Earlier results make way for the live route, which they would cover and no longer match."""

from __future__ import annotations

from qgis.core import QgsLayerTreeNode, QgsProject
from qgis.PyQt import sip

from ..runs.filling import design_results


class OldResults:
    def __init__(self) -> None:
        self._hidden: list[QgsLayerTreeNode] = []

    @staticmethod
    def shown() -> list[QgsLayerTreeNode]:
        root = QgsProject.instance().layerTreeRoot()
        nodes = (root.findLayer(layer.id()) for layer, _ in design_results(QgsProject.instance()))
        return [node for node in nodes if node.isVisible() and node.layer().isSpatial()]

    def hide(self) -> None:
        """By their groups, so that each layer keeps its own tick."""
        for node in self.shown():
            if node.isVisible():
                self._hidden.append(node if node.parent().parent() is None else node.parent())
                self._hidden[-1].setItemVisibilityChecked(False)

    def bring_back(self) -> None:
        while self._hidden:
            if not sip.isdeleted(node := self._hidden.pop()):
                node.setItemVisibilityChecked(True)
