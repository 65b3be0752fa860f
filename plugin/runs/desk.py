"""What is done with runs in the window: following them, and the commands of their dock."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, Callable

from qgis.core import Qgis, QgsLayerTree, QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QObject, Qt, QTimer

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...layers.charts.stored_front import has_designs
from ...processing_algorithms.framework import loading
from ..desktop.widgets import confirmed, stand_right
from ..editor.draft import stored_draft
from ..editor.places import results_folder
from ..editor.window import StudyEditor
from .banner import RunBanner, open_file
from .belongings import shared_files
from .deleting import delete_run, readers
from .dock import RunsDock
from .opening import opened_group
from .record import KeptRun, folder_of, group_of, kept_runs, read_run
from .restoring import restored_study


class RunsDesk(QObject):
    """`editor` gives the study's editor without showing it, and `show` brings a run's layers forward."""

    def __init__(
        self, iface: Any, editor: Callable[[], StudyEditor], show: Callable[[list[QgsMapLayer]], None]
    ) -> None:
        super().__init__()
        self._iface, self._editor, self._show = iface, editor, show
        self._project, self.banner = QgsProject.instance(), RunBanner(iface.messageBar())
        self.dock: RunsDock | None = None
        self._arrived: list[str] = []
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._show_arrived)
        self._links = [
            (self._project.cleared, self._forget),
            (self._project.layerTreeRoot().nameChanged, self._follow_name),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        loading.watchers.append(self._await)

    def attend(self, editor: StudyEditor) -> None:
        page = editor.run_page
        page.started.connect(self.banner.follow)
        page.told.connect(self._tell)
        page.finished.connect(self._list_new)

    def open_dock(self) -> RunsDock:
        if self.dock is None:
            self.dock = RunsDock(self._iface, self.runs)
            self.dock.asked.connect(self._do)
            self.dock.renamed.connect(self._rename, Qt.ConnectionType.QueuedConnection)
            stand_right(self._iface, self.dock)
        self.dock.setUserVisible(True)
        self.dock.refresh()
        return self.dock

    def runs(self) -> list[KeptRun]:
        """A project that has no folder would list the runs of every other such project."""
        chosen = None
        with suppress(InputError):
            chosen = stored_draft(self._project).settings.get("FOLDER")
        runs = kept_runs(
            self._project, results_folder(chosen) if chosen or self._project.homePath() else None
        )
        for run in (each for each in runs if not each.study):
            if (group := group_of(run, self._project)) is not None:
                run.name = group.name()
        return runs

    def release(self) -> None:
        loading.watchers.remove(self._await)
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._soon.stop()
        self.banner.remove()
        if self.dock is not None:
            self.dock.release()
            self._iface.removeDockWidget(self.dock)
            self.dock.deleteLater()

    def _tell(self, text: str) -> None:
        if not self._editor().isVisible():
            self.banner.show(text, Qgis.MessageLevel.Warning)

    def _forget(self) -> None:
        self.banner.remove()
        if self.dock is not None:
            self.dock.forget()

    def _await(self, group: QgsLayerTreeGroup) -> None:
        """Whoever loads a run's layers has more to do before the map may change."""
        self._arrived = group.findLayerIds()
        for other in self._project.layerTreeRoot().findGroups() if folder_of(group) else ():
            if folder_of(other):
                other.setExpanded(other is group)
        self._soon.start()

    def _show_arrived(self) -> None:
        layers = [layer for layer in map(self._project.mapLayer, self._arrived) if layer is not None]
        if any(map(has_designs, layers)):
            self._show(layers)

    def _list_new(self) -> None:
        """The dock opens by itself when there is first something to compare."""
        self._soon.stop()
        runs = self.runs()
        if self.dock is None and len(runs) > 1:
            self.open_dock()
        if self.dock is not None and runs:
            self.dock.refresh(runs[0].folder)

    @contextmanager
    def _telling(self) -> Iterator[Progress]:
        progress = Progress()
        try:
            yield progress
        except InputError as error:
            self.banner.show(str(error), Qgis.MessageLevel.Critical)
        if self.dock is not None:
            self.dock.soon.start()

    def _do(self, command: str, run: KeptRun) -> None:
        with self._telling() as progress:
            if command == "show":
                group = opened_group(run, self._project)
                self._soon.stop()
                group.setItemVisibilityChecked(True)
                self._show([node.layer() for node in group.findLayers() if node.layer() is not None])
            elif command == "restore":
                self._restore(run, progress)
            elif command == "delete":
                self._delete(run)
            else:
                open_file(run.source("REPORT") if command == "report" else run.folder)

    def _rename(self, run: KeptRun, name: str) -> None:
        with self._telling():
            if name := name.strip():
                run.name = name
                run.save()
                if (group := group_of(run, self._project)) is not None:
                    group.setName(name)

    def _follow_name(self, node: QgsLayerTreeNode, name: str) -> None:
        """Renaming a run's group renames the run."""
        folder = folder_of(node) if QgsLayerTree.isGroup(node) else None
        if (run := read_run(folder) if folder else None) is not None and run.name != name:
            self._rename(run, name)

    def _restore(self, run: KeptRun, progress: Progress) -> None:
        question = tr(
            "Make the study what it was at '{name}'? Criteria and settings that you have changed since the "
            "last run are lost. Your layers stay as they are.",
            name=run.name,
        )
        if confirmed(self._iface.mainWindow(), question):
            editor = self._editor()
            editor.edit(restored_study(run, editor.draft, progress))
            text = " ".join([tr("The study is as it was at '{name}'.", name=run.name), *progress.warnings])
            self.banner.show(
                text, Qgis.MessageLevel.Warning if progress.warnings else Qgis.MessageLevel.Success
            )

    def _delete(self, run: KeptRun) -> None:
        question = tr(
            "Delete '{name}', with the files that it wrote in {folder}? This cannot be undone.",
            name=run.name,
            folder=run.folder,
        )
        group = group_of(run, self._project)
        own = [] if group is None else group.findLayerIds()
        if others := [layer.name() for layer in readers(run, self._project) if layer.id() not in own]:
            question += "\n" + tr("These layers read them, and go too: {names}.", names=listed(others))
        if shared := [file.name for file in shared_files(run)]:
            question += "\n" + tr(
                "These files stay, as they may hold other work: {names}.", names=listed(shared)
            )
        if run.project not in ("", self._project.baseName()):
            question += "\n" + tr(
                "It was made in the project '{name}', which may still use it.", name=run.project
            )
        if confirmed(self._iface.mainWindow(), question):
            self.banner.remove()
            self._iface.mapCanvas().stopRendering()
            delete_run(run, self._project)
