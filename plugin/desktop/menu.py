"""The menu and the toolbar, and the windows that they open."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QAction, QMenu
from qgis.utils import OverrideCursor

from ...engine.errors import InputError, MissingDependencyError, present
from ...engine.messages import tr
from ...layers.charts.stored_front import has_designs
from ...processing_algorithms.framework.algorithm import dialog_makers
from ..editor.window import StudyEditor
from ..explorer.dock import ParetoDock
from ..explorer.shown import remembered
from ..runs.desk import RunsDesk
from .dialogs import close_dialogs, filled_dialog, open_dialog
from .examples import add_models, add_sample_study
from .install_offer import InstallOffer
from .manual import Manual
from .running import Run, cancel_all
from .widgets import Notice, directed, follow_language, icon, zoom_to

# In the order of the work.
_ALGORITHMS = (
    ("ahpweights", "costsurface", "routes", "corridor", "routesensitivity"),
    (
        "planpipeline",
        "designmain",
        "layoutnetwork",
        "importnetwork",
        "sizenetwork",
        "exportdesign",
        "deepenwells",
        "designgas",
    ),
    ("placesensors", "schedulepump", "predictpumpspeed"),
)


class Desktop:
    """The editor and the dock are made when they are first opened."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.editor: StudyEditor | None = None
        self.dock: ParetoDock | None = None
        self.manual: Manual | None = None
        self.offer, self._notice = InstallOffer(Notice(iface.messageBar())), Notice(iface.messageBar())
        self.runs = RunsDesk(iface, self.study_editor, self._show_layers)
        dialog_makers.append(filled_dialog)
        self.menu = QMenu(tr("Qanat"), iface.mainWindow())
        self.menu.setObjectName("qanatMenu")
        follow_language(self.menu)
        self.toolbar = iface.addToolBar(tr("Qanat"))
        self.toolbar.setObjectName("qanatToolbar")
        self.toolbar.addActions(
            [
                self._add("editor", tr("Study editor"), self.open_editor),
                self._add("steering", tr("Steer on the map"), lambda: self.open_editor().steer()),
                self._add("explorer", tr("Pareto explorer"), self.open_explorer),
                self._add("runs", tr("Runs"), self.runs.open_dock),
                self._add("sample", tr("Open the sample study"), self.open_sample),
            ]
        )
        for group in _ALGORITHMS:
            self.menu.addSeparator()
            for name in group:
                if (
                    algorithm := QgsApplication.processingRegistry().algorithmById(f"qanat:{name}")
                ) is not None:
                    self._add(name, algorithm.displayName() + "…", partial(self._open_algorithm, name))
        self.menu.addSeparator()
        self._add("processingModel", tr("Add the example models to the toolbox"), self._add_models)
        self._add("installdependencies", tr("Install dependencies"), self.offer.install)
        check = "checkinstallation"
        self._add(check, tr("Check the installation") + "…", partial(open_dialog, check))
        self._add("mActionHelpContents", tr("Help"), self.open_manual)
        iface.mainWindow().menuBar().insertMenu(iface.firstRightStandardMenu().menuAction(), self.menu)
        # A project's layers must not be replaced while it is still being read.
        self._resuming = QTimer(self.menu)
        self._resuming.setSingleShot(True)
        self._resuming.timeout.connect(self._resume)
        iface.projectRead.connect(self._resuming.start)
        QgsProject.instance().cleared.connect(cancel_all)
        if not self.offer.offer_if_needed():
            self._resuming.start()
            self.offer.compiler.start_if_needed()

    def study_editor(self) -> StudyEditor:
        if self.editor is None:
            self.editor = StudyEditor(self._iface, self.offer)
            self.runs.attend(self.editor)
            self.editor.run_page.finished.connect(self._show_results)
        return self.editor

    def open_editor(self) -> StudyEditor:
        editor = self.study_editor()
        editor.show()
        editor.raise_()
        editor.activateWindow()
        return editor

    def open_explorer(self, layer: QgsMapLayer | None = None, number: int | None = None) -> ParetoDock:
        if self.dock is None:
            self.dock = ParetoDock(self._iface)
            self.dock.take_place()
        self.dock.explore(layer, number)
        return self.dock

    def open_manual(self) -> None:
        self.manual = self.manual or Manual(self._iface.mainWindow())
        self.manual.show()
        self.manual.raise_()

    def open_sample(self) -> None:
        if not self._iface.newProject(True):
            return
        project = QgsProject.instance()
        try:
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                draft = add_sample_study(project)
        except (InputError, MissingDependencyError, ImportError, OSError) as error:
            if not self.offer.offer_if_needed():
                self._notice.show(str(error), Qgis.MessageLevel.Critical)
            return
        # QGIS zooms to a project's first layers itself, a moment later.
        QgsApplication.processEvents()
        zoom_to(self._iface.mapCanvas(), [project.mapLayer(draft.settings["DEM"])])
        self.open_editor().edit(draft)

    def remove(self) -> None:
        self._iface.projectRead.disconnect(self._resuming.start)
        self._resuming.stop()
        QgsProject.instance().cleared.disconnect(cancel_all)
        if self.editor is not None:
            self.editor.release()
        close_dialogs()
        dialog_makers.remove(filled_dialog)
        cancel_all()
        self.runs.release()
        self.offer.compiler.stop()
        self.offer.notice.remove()
        self._notice.remove()
        if self.dock is not None:
            self.dock.release()
            self._iface.removeDockWidget(self.dock)
        window = self._iface.mainWindow()
        window.menuBar().removeAction(self.menu.menuAction())
        window.removeToolBar(self.toolbar)
        for widget in (self.editor, self.dock, self.manual, self.toolbar, self.menu):
            if widget is not None:
                widget.deleteLater()

    def _add(self, name: str, text: str, slot: Callable[[], object]) -> QAction:
        action = self.menu.addAction(icon(name), directed(text))
        action.setObjectName(f"qanat_{name}")
        action.triggered.connect(lambda: slot())
        return action

    def _open_algorithm(self, name: str) -> None:
        self.offer.offer_if_needed()
        open_dialog(name)

    def _add_models(self) -> None:
        add_models()
        self._iface.messageBar().pushSuccess(
            "Qanat", tr("The models are in the toolbox, under Models > Qanat.")
        )

    def _show_results(self, run: Run) -> None:
        editor = present(self.editor)
        if editor.run_page.isVisible():
            editor.hide()  # It would cover the results.
        self._show_layers(run.layers)

    def _show_layers(self, layers: list[QgsMapLayer]) -> None:
        if (front := next(filter(has_designs, layers), None)) is not None:
            self.open_explorer(front).zoom_to_design()
            return
        root = QgsProject.instance().layerTreeRoot()
        zoom_to(
            self._iface.mapCanvas(), [layer for layer in layers if root.findLayer(layer.id()).isVisible()]
        )

    def _resume(self) -> None:
        project = QgsProject.instance()
        if (shown := remembered(project)) is not None:
            was_changed = project.isDirty()
            self.open_explorer(*shown)
            project.setDirty(was_changed)
