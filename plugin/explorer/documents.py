"""The files of the design in hand, which `exportdesign` writes in the background."""

from __future__ import annotations

import html
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu, QWidget

from ...engine.errors import InputError
from ...engine.messages import tr
from ...processing_algorithms.framework.destinations import same_file
from ...processing_algorithms.framework.loading import run_files
from ..desktop.running import Run, loaded
from ..desktop.widgets import confirmed, directed, file_to_save
from .folders import design_folder, folder_name, front_file

_LAYERS = ("PIPES", "NODES", "FITTINGS", "PROTECTION", "PROFILE", "QUANTITIES")
_FILES = {"REPORT": "report.html", "SHEETS": "sheets.pdf", "WORKBOOK": "schedules.xlsx", "DXF": "drawing.dxf"}


def document_titles() -> dict[str, str]:
    """By the output of `exportdesign`. Only a main has them."""
    return {
        "REPORT": tr("Report on this design"),
        "SHEETS": tr("Plan-and-profile sheets"),
        "WORKBOOK": tr("Schedules and bill"),
        "DXF": tr("CAD drawing"),
    }


def run_report(front: QgsMapLayer) -> Path | None:
    node = QgsProject.instance().layerTreeRoot().findLayer(front.id())
    return None if node is None else run_files(node.parent(), QgsProject.instance()).get("REPORT")


def show_file(path: Path) -> bool:
    return QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


def ask_for_package(parent: QWidget, front: QgsMapLayer, number: int) -> Path | None:
    package = file_to_save(parent, tr("Export a design"), f"design-{number}.gpkg", "GeoPackage (*.gpkg)")
    if package is None:
        return None
    if (own := front_file(front)) and same_file(package, own):
        raise InputError(tr("{path} holds the run's own results. Choose another file.", path=package.name))
    inp = package.with_suffix(".inp")
    return package if not inp.exists() or confirmed(parent, tr("Replace {path}?", path=inp)) else None


class Documents:
    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar = bar
        self._writing: dict[Path, Run] = {}

    def fill(self, menu: QMenu, front: QgsMapLayer, number: int, is_main: bool) -> None:
        """What can be opened. What this front lacks is greyed."""
        report, file = run_report(front), front_file(front)
        entries = [
            (title, partial(self.open, front, number, output) if is_main else None)
            for output, title in document_titles().items()
        ]
        for title, path in (
            (tr("Report of the run"), report),
            (tr("Folder of the run"), file and file.parent),
        ):
            entries.append((title, partial(self._show, path) if path else None))
        menu.clear()
        for title, slot in entries:
            action = menu.addAction(directed(title))
            action.setEnabled(slot is not None)
            action.triggered.connect(lambda _=False, slot=slot: slot())
        menu.insertSeparator(menu.actions()[-2])

    def open(self, front: QgsMapLayer, number: int, output: str) -> None:
        """It is written the first time, and then left as it is, since its reader may have edited it."""
        spare = Path(QgsProcessingUtils.tempFolder(), folder_name(front, number))
        path = (design_folder(front, number) or spare) / _FILES[output]
        if path in self._writing:
            return
        if path.exists():
            self._show(path)
            return

        def end() -> None:
            if not self._writing.pop(path).error:
                self._show(path)

        self._bar.pushInfo("Qanat", html.escape(tr("Writing {path}…", path=path)))
        self._writing[path] = self._run(front, number, {output: str(path)}, str(path))
        self._writing[path].ended.connect(end)

    def export(self, front: QgsMapLayer, number: int, package: Path) -> Run:
        """The layers go into the GeoPackage and the project, and the EPANET file beside it."""
        inp = package.with_suffix(".inp")
        outputs = {**dict.fromkeys(_LAYERS, loaded(package)), "INP": str(inp)}
        run = self._run(front, number, outputs, f"{package}, {inp.name}")
        name = tr("Export of design {number} ({file})", number=number, file=package.name)
        run.ended.connect(lambda: _put_away(run, name))
        return run

    def _run(self, front: QgsMapLayer, number: int, outputs: dict[str, Any], saved: str) -> Run:
        run, bar = Run("exportdesign", {"PARETO": front.id(), "DESIGN": number, **outputs}), self._bar
        run.feedback.told.connect(lambda text, warns: warns and bar.pushWarning("Qanat", html.escape(text)))
        run.ended.connect(
            lambda: (bar.pushCritical if run.error else bar.pushSuccess)(
                "Qanat", html.escape(run.error or tr("Saved {path}.", path=saved))
            )
        )
        run.start()
        return run

    def _show(self, path: Path) -> None:
        if not show_file(path):  # No program opens this kind.
            show_file(path.parent)


def _put_away(run: Run, name: str) -> None:
    """The explorer shows the same design, and two would double every label."""
    if (
        run.layers
        and (node := QgsProject.instance().layerTreeRoot().findLayer(run.layers[0].id())) is not None
    ):
        group = node.parent()
        group.setName(name)
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
