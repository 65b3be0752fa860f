"""What the editor's pages have in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..runs.filling import design_results
from .draft import Draft


class Page(QWidget):
    """It edits `draft` in place. `told` gives a message, and whether it is of a fault."""

    changed = pyqtSignal()
    told = pyqtSignal(str, bool)

    def __init__(self) -> None:
        super().__init__()
        self.draft = Draft()

    def refresh(self) -> None:
        """Show the draft, which another page may have changed."""
        raise NotImplementedError

    def thin_pickers(self) -> None:
        """A design's results leave the lists of layers, but for its nodes and those that the study uses."""
        results, used = design_results(QgsProject.instance()), self.draft.layer_ids
        hidden = [layer for layer, output in results if output != "NODES" and layer.id() not in used]
        for picker in self.findChildren(QgsMapLayerComboBox):
            picker.setExceptedLayerList(hidden)

    @contextmanager
    def telling(self) -> Iterator[Progress]:
        """Shows the warnings and the fault of what runs inside."""
        try:
            yield Progress(on_warning=lambda text: self.told.emit(text, True))
        except InputError as error:
            self.told.emit(str(error), True)

    def file_to_open(self, title: str) -> Path | None:
        kinds = tr("Tables") + " (*.csv *.tsv *.txt *.xlsx *.ods *.gpkg)"
        name, _ = QFileDialog.getOpenFileName(self, title, QgsProject.instance().homePath(), kinds)
        return Path(name) if name else None
