"""The editor's window: four pages that share one draft, which the project keeps."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QDialog, QTabWidget, QVBoxLayout

from ...engine.errors import InputError
from ...engine.messages import tr
from ..desktop.install_offer import InstallOffer
from ..desktop.widgets import button, directed, follow_language, icon, row
from ..steering.dock import SteeringDock
from ..steering.map_tool import Mode
from .area_page import AreaPage
from .criteria_page import CriteriaPage
from .draft import UNCHOSEN, Draft, stored_draft, usable_layer
from .run_page import RunPage
from .weights_page import WeightsPage


class StudyEditor(QDialog):
    def __init__(self, iface: Any, offer: InstallOffer) -> None:
        super().__init__(iface.mainWindow())
        self.setObjectName("qanatEditor")
        self.setWindowTitle(tr("Study editor"))
        self.setWindowIcon(icon("editor"))
        self.resize(980, 600)
        follow_language(self)
        self._iface = iface
        self.steering: SteeringDock | None = None
        self.draft, self.messages, self.tabs = Draft(), QgsMessageBar(), QTabWidget()
        self.area_page, self.criteria_page = AreaPage(), CriteriaPage()
        self.weights_page, self.run_page = WeightsPage(), RunPage(offer)
        self._pages = self.area_page, self.criteria_page, self.weights_page, self.run_page
        for page, title in zip(
            self._pages, (tr("1. Area"), tr("2. Criteria"), tr("3. Weights"), tr("4. Run"))
        ):
            self.tabs.addTab(page, directed(title))
            page.changed.connect(self._store)
            page.told.connect(self._tell)
        self.back = button(tr("Back"), lambda: self.tabs.setCurrentIndex(self.tabs.currentIndex() - 1))
        self.next = button(tr("Next"), lambda: self.tabs.setCurrentIndex(self.tabs.currentIndex() + 1))
        self.to_map = button(tr("Steer on the map"), self.steer, "steering")
        self.area_page.steering_asked.connect(self.steer)
        layout = QVBoxLayout(self)
        layout.addWidget(self.messages)
        layout.addWidget(self.tabs, 1)
        layout.addLayout(row(self.to_map, None, self.back, self.next, button(tr("Close"), self.close)))
        self.tabs.currentChanged.connect(self._turn)
        project = QgsProject.instance()
        self._links = [
            (project.cleared, self._load),
            (iface.projectRead, self._load),
            (project.layerWasAdded, self._offer_layer),
            (project.layersRemoved, self._lose_layers),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        # The layer boxes hear of a change after the editor does.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._turn)
        self._load()

    def edit(self, draft: Draft) -> None:
        draft.store(QgsProject.instance())
        self._load()

    def steer(self) -> SteeringDock:
        """The editor makes way for the map."""
        if self.steering is None:
            dock = self.steering = SteeringDock(self._iface, self.run_page.start)
            dock.panel.changed.connect(self._take_steering)
            dock.panel.editing.clicked.connect(self.show)
            dock.panel.editing.clicked.connect(self.raise_)
            self.run_page.finished.connect(lambda _: dock.label_points())
        self.hide()
        self.steering.edit(self.draft)
        self.steering.open(Mode.MOVE if usable_layer(self.draft.settings.get("TERMINALS")) else Mode.TOWN)
        return self.steering

    def release(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._soon.stop()
        if self.steering is not None:
            self.steering.release()
        self.close()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._turn()

    def hideEvent(self, event: QHideEvent) -> None:
        self.criteria_page.form.preview.stop()
        super().hideEvent(event)

    def _load(self) -> None:
        try:
            self.draft = stored_draft(QgsProject.instance())
        except InputError as error:
            self.draft = Draft()
            self._tell(str(error), True)
        for page in self._pages:
            page.draft = self.draft
        self.run_page.forget()
        self.tabs.setCurrentIndex(0)
        self._turn()
        if self.steering is not None:
            self.steering.edit(self.draft)

    def _store(self) -> None:
        self.draft.store(QgsProject.instance())
        if self.steering is not None:
            self.steering.edit(self.draft)

    def _take_steering(self) -> None:
        self.draft.store(QgsProject.instance())
        if self.isVisible():
            self._soon.start()

    def _offer_layer(self) -> None:
        if self.area_page.isVisible():
            self._soon.start()

    def _lose_layers(self, ids: list[str]) -> None:
        lost = [each for each in self.draft.rows if each.layer in ids]
        for each in lost:
            each.layer = UNCHOSEN
        if lost or any(self.draft.settings.get(name) in ids for name in ("DEM", "TERMINALS")):
            self._soon.start()

    def _turn(self) -> None:
        index = self.tabs.currentIndex()
        self.criteria_page.form.preview.stop()
        self._pages[index].thin_pickers()
        self._pages[index].refresh()
        self.back.setEnabled(index > 0)
        self.next.setEnabled(index < len(self._pages) - 1)

    def _tell(self, text: str, is_fault: bool) -> None:
        level = Qgis.MessageLevel.Warning if is_fault else Qgis.MessageLevel.Info
        self.messages.pushMessage(html.escape(text, quote=False), level=level, duration=15 if is_fault else 6)
