"""The steering panel beside the map. It works only while it is in sight and no run reads its layers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication

from ...engine.messages import tr
from ..desktop.widgets import follow_language, stand_right
from ..editor.draft import Draft, usable_layer
from .areas import area_row, hide_unused_areas
from .map_tool import Mode
from .old_results import OldResults
from .own_layers import is_own
from .panel import SteeringPanel

_WIDTH = 330  # px
_PAUSE = 120  # ms after an edit elsewhere


class SteeringDock(QgsDockWidget):
    """`start` is the button that runs the study. It is disabled during a run."""

    def __init__(self, iface: Any, start: QAbstractButton) -> None:
        super().__init__(tr("Steering"))
        self.setObjectName("qanatSteering")
        self._iface, self._start, self._is_in_sight = iface, start, False
        self._results, self._is_behind = OldResults(), False
        self._watched: list[tuple[QgsMapLayer, Any, Any]] = []
        self.panel, self._soon = SteeringPanel(iface.mapCanvas()), QTimer(self)
        follow_language(self.panel)
        self.setWidget(self.panel)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._refresh)
        self.panel.design.clicked.connect(lambda: start.click())
        self.panel.changed.connect(self._fall_behind)
        self.panel.changed.connect(self._watch)
        self.panel.changed.connect(self._make_way)
        self.panel.tool.dragged.connect(lambda *_: self._make_way())
        self.visibilityChanged.connect(self._come_or_go)
        self.closed.connect(self.panel.route.worker.end)
        start.installEventFilter(self)
        self._links = [
            (iface.mapCanvas().mapCanvasRefreshed, self._catch_up),
            (QgsProject.instance().layersWillBeRemoved, self._leave_layers),
            (QApplication.instance().aboutToQuit, self.panel.route.worker.end),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    def open(self, mode: Mode) -> None:
        window = self._iface.mainWindow()
        if self.parent() is None:
            stand_right(self._iface, self)
            window.resizeDocks([self], [_WIDTH], Qt.Orientation.Horizontal)
        self.panel.tool.mode = mode
        self.setUserVisible(True)
        self._come_or_go(True)

    def edit(self, draft: Draft) -> None:
        """Another study, or the same one after a change elsewhere."""
        if draft is not self.panel.draft:
            self.panel.tool.give_up()
            self.panel.route.stop()
            self.panel.draft = self.panel.points.draft = self.panel.weights.draft = draft
            hide_unused_areas(draft)
        self._refresh_soon()

    def label_points(self) -> None:
        """Unless a design is shown, which labels the same places."""
        layer, is_alone = usable_layer(self.panel.draft.settings.get("TERMINALS")), not self._results.shown()
        if layer is not None and is_own(layer, "points") and layer.labelsEnabled() != is_alone:
            layer.setLabelsEnabled(is_alone)
            layer.triggerRepaint()

    def release(self) -> None:
        self.visibilityChanged.disconnect(self._come_or_go)
        self._start.removeEventFilter(self)
        self._is_in_sight = False
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._unwatch()
        self._results.bring_back()
        self.panel.tool.remove()
        self._soon.stop()
        self.panel.route.remove()
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.EnabledChange:
            self._come_or_go(self._is_in_sight)
        return False

    def _come_or_go(self, is_in_sight: bool) -> None:
        self._is_in_sight = is_in_sight
        self.panel.setEnabled(self._start.isEnabled())
        if is_in_sight and self._start.isEnabled():
            self.panel.use(self.panel.tool.mode)
            self._refresh()
        else:
            self._results.bring_back()
            if self._iface.mapCanvas().mapTool() is self.panel.tool:
                self._iface.actionPan().trigger()
            if not is_in_sight or self.panel.route.is_busy:
                self.panel.route.stop()
        self.label_points()

    def _fall_behind(self) -> None:
        """A drawing that is under way shows the layers as they were, and the canvas would keep it."""
        self._is_behind |= self._iface.mapCanvas().isDrawing()

    def _catch_up(self) -> None:
        was_behind, self._is_behind = self._is_behind, False
        for layer in map(usable_layer, self.panel.draft.layer_ids if was_behind else ()):
            if layer is not None and (is_own(layer, "points") or is_own(layer, "areas")):
                QTimer.singleShot(0, layer.triggerRepaint)

    def _make_way(self) -> None:
        self._results.hide()
        self.label_points()

    def _refresh_soon(self) -> None:
        self._soon.start(_PAUSE)

    def _refresh(self) -> None:
        self._soon.stop()
        if self._is_in_sight and self._start.isEnabled():
            self._watch()
            self.panel.thin_pickers()
            self.panel.refresh()

    def _watch(self) -> None:
        """For changes that are made with QGIS's own tools."""
        self._unwatch()
        draft, areas = self.panel.draft, area_row(self.panel.draft)
        scored = {draft.settings.get("DEM"), *(row.layer for row in draft.rows if row is not areas)}
        for layer in (each for each in map(usable_layer, draft.layer_ids) if each is not None):
            signals = [layer.crsChanged, layer.dataSourceChanged]
            if isinstance(layer, QgsVectorLayer):
                signals += [layer.editingStopped, layer.afterCommitChanges, layer.subsetStringChanged]
            slot = self._score_again if layer.id() in scored else self._refresh_soon
            for signal in signals:
                signal.connect(slot)
                self._watched.append((layer, signal, slot))

    def _unwatch(self) -> None:
        for layer, signal, slot in self._watched:
            if not sip.isdeleted(layer):
                signal.disconnect(slot)
        self._watched = []

    def _score_again(self) -> None:
        self.panel.route.asker.forget()
        self._refresh_soon()

    def _leave_layers(self, layers: list[Any]) -> None:
        ids = {each if isinstance(each, str) else each.id() for each in layers}
        if ids & self.panel.draft.layer_ids:
            self.panel.route.stop()
            self.panel.route.worker.leave_layers()
            self._score_again()
