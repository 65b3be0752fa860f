"""The dock that links a front, a design's figures, its long profile and the map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QCloseEvent, QColor
from qgis.PyQt.QtWidgets import QLabel, QMenu, QSpinBox, QVBoxLayout, QWidget
from qgis.utils import OverrideCursor

from ...engine.errors import InputError, MissingDependencyError, present
from ...engine.hydraulics.design import Design
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.charts.design_layers import DesignLayers, design_layers
from ...layers.charts.stored_front import StoredFront, has_designs, read_front
from ...reports.hydraulics.long_profile import runs
from ..desktop.running import Run
from ..desktop.widgets import (
    Note,
    button,
    follow_language,
    row,
    stand_right,
    zoom_to,
)
from .documents import Documents, ask_for_package
from .figures import doubts
from .folders import design_folder
from .map_link import Mark, PickTool, chart_point, nearest_sample
from .panes import Panes, narrow_combo, tool
from .printing import make_map
from .profile_plot import profile_of
from .shown import (
    chart_layers,
    chart_nodes,
    front_layers,
    remembered,
    remove_design,
    run_outputs,
    show_chart,
    show_design,
    shown_layers,
)
from .views import views_of

_KEPT = 8  # designs
_WIDTH = 350  # px


class ParetoDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Pareto explorer"), iface.mainWindow())
        self.setObjectName("qanatExplorer")
        self._iface, self._canvas, self._project = iface, iface.mapCanvas(), QgsProject.instance()
        self._layer: QgsVectorLayer | None = None
        self._design: Design | None = None
        self._built: dict[int, DesignLayers] = {}
        self.front: StoredFront | None = None
        self.fronts, self.number, self.note = narrow_combo(6), QSpinBox(), Note()
        panes = self.panes = Panes()
        self.shortlist, self.figures, self.views = panes.shortlist, panes.figures, panes.views
        self.plot, self.profile, self.branches = panes.plot, panes.profile, panes.branches
        self.documents = Documents(iface.messageBar())
        self.zoom = tool("mActionZoomToLayer", tr("Zoom to the design"), self.zoom_to_design)
        self.pick = tool(
            "explorer", tr("Show the chart on the map, and pick designs there"), self._toggle_chart
        )
        self.pick.setCheckable(True)
        self.open = button(tr("Open"), lambda: None)
        self.export = button(tr("Export…"), self._ask_where)
        self.make_map = button(tr("Make a map"), self._make_map)
        self.tool = PickTool(self._canvas, lambda: chart_layers(self._project, self._layer))
        self.ring, self.cursor_mark = (
            Mark(self._canvas, QColor(0, 0, 0, 0)),
            Mark(self._canvas, QColor("#ff2bd1")),
        )
        self._lay_out()
        self.number.setKeyboardTracking(False)
        self.fronts.activated.connect(lambda: self._open(self._project.mapLayer(self.fronts.currentData())))
        self.views.activated.connect(self._draw_front)
        self.branches.activated.connect(self._draw_profile)
        for signal in (self.number.valueChanged, self.plot.chosen, self.shortlist.chosen, self.tool.picked):
            signal.connect(self.choose)
        self.profile.pointed.connect(self._mark_sample)
        self._closed_on = "", 0  # the front and the design
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._recover)
        self.opened.connect(self._soon.start)
        self._links = [
            (self._project.layerWillBeRemoved[str], self._forget),
            (self._project.layerTreeRoot().layerOrderChanged, self._list_fronts),
            (self._project.layerTreeRoot().nameChanged, self._list_fronts),
            (self._project.layerTreeRoot().visibilityChanged, self._mark_design),
            (self._canvas.xyCoordinates, self._follow_mouse),
            (self._canvas.destinationCrsChanged, self._mark_design),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    def take_place(self) -> None:
        stand_right(self._iface, self)
        self._iface.mainWindow().resizeDocks([self], [_WIDTH], Qt.Orientation.Horizontal)

    def explore(self, layer: QgsMapLayer | None = None, number: int | None = None) -> None:
        """Without a layer, it is the active one, or the present one, or the topmost that holds designs."""
        self.setUserVisible(True)
        self._turn_to(layer, number)

    def _turn_to(self, layer: QgsMapLayer | None = None, number: int | None = None) -> None:
        last = self._project.mapLayer(self._closed_on[0])
        candidates = layer, self._iface.activeLayer(), self._layer, last, *front_layers(self._project)
        chosen = next((each for each in candidates if each is not None and has_designs(each)), None)
        if chosen is None or chosen is not self._layer or number is not None:
            self._open(chosen, number or (self._closed_on[1] if chosen is last else None))

    def choose(self, number: int) -> None:
        if self.front is None or self._layer is None:
            return
        try:
            layers = self._layers_of(self.front, number)
        except (InputError, MissingDependencyError) as error:
            self._say(str(error), alert=True)
            return
        self._design = layers.network.design if layers.network else None
        self._say(doubts(self._design, self.front.figures(number)["capital_cost"]) if self._design else "")
        self.number.blockSignals(True)
        self.number.setValue(number)
        self.number.blockSignals(False)
        self.plot.mark(number)
        self.shortlist.mark(number)
        self.figures.show_design(self.front, number)
        self._list_branches()
        try:
            show_design(self._project, self._layer, number, layers)
        except (InputError, OSError) as error:
            self._say(str(error), alert=True)
        self._mark_design()

    def zoom_to_design(self) -> None:
        """With the run's other routes, and its chart, where those are switched on."""
        QgsApplication.processEvents()  # A dock that has just opened takes its room from the canvas.
        if self._layer is not None:
            nodes = (
                *run_outputs(self._project, self._layer, "ROUTES"),
                *chart_nodes(self._project, self._layer),
            )
            others = [node.layer() for node in nodes if node.isVisible() and node.layer() is not None]
            zoom_to(self._canvas, [*shown_layers(self._project), *others], 1.2)

    def export_to(self, package: Path) -> Run:
        return self.documents.export(present(self._layer), self.number.value(), package)

    def closeEvent(self, event: QCloseEvent) -> None:
        self._closed_on = self.fronts.currentData() or "", self.number.value()
        self._open(None)
        super().closeEvent(event)

    def release(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._soon.stop()
        self._open(None)
        self.ring.remove()
        self.cursor_mark.remove()
        self.tool.deleteLater()

    def _layers_of(self, front: StoredFront, number: int) -> DesignLayers:
        """The last few are kept, since a main's surge takes seconds to simulate."""
        if number not in self._built:
            self.profile.say_busy(tr("Building design {number}…", number=number))
            try:
                with OverrideCursor(Qt.CursorShape.WaitCursor):
                    layers = design_layers(front, number, Progress())
            finally:
                self.profile.say_busy("")
            self._built = dict([*self._built.items(), (number, layers)][-_KEPT:])
        return self._built[number]

    def _lay_out(self) -> None:
        content, menu = QWidget(), QMenu(self.open)
        menu.aboutToShow.connect(
            lambda: self.documents.fill(
                menu, present(self._layer), self.number.value(), self._design is not None
            )
        )
        self.open.setMenu(menu)
        choosing = row(self.fronts, QLabel(tr("Design")), self.number, self.zoom, self.pick)
        choosing.setStretch(0, 1)
        layout = QVBoxLayout(content)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(3)
        layout.addLayout(choosing)
        layout.addWidget(self.note)
        layout.addWidget(self.panes, 1)
        layout.addLayout(row(self.open, self.export, self.make_map))
        follow_language(content)
        self.setWidget(content)

    def _list_fronts(self) -> None:
        self.fronts.clear()
        for layer in front_layers(self._project):
            group = self._project.layerTreeRoot().findLayer(layer.id()).parent().name()
            self.fronts.addItem(group or layer.name(), layer.id())
        self.fronts.setCurrentIndex(-1 if self._layer is None else self.fronts.findData(self._layer.id()))

    def _open(self, layer: QgsVectorLayer | None, number: int | None = None) -> None:
        self._say(tr("Run Plan a pipeline, Design a main or Size a network, and choose its front here."))
        try:
            front = None if layer is None else read_front(layer)
        except (InputError, MissingDependencyError) as error:
            self._say(str(error), alert=True)
            front = None
        self._hold(layer if front else None, front)
        if front is None:
            remove_design(self._project)
            return
        self.choose(number or front.recommended)

    def _hold(self, layer: QgsVectorLayer | None, front: StoredFront | None) -> None:
        if self._layer is not None:
            self._layer.selectionChanged.disconnect(self._follow_selection)
        self._layer, self.front, self._design, self._built = layer, front, None, {}
        if layer is not None:
            layer.selectionChanged.connect(self._follow_selection)
        elif self._canvas.mapTool() is self.tool:
            self._iface.actionPan().trigger()
        for part in (self.number, self.zoom, self.pick, self.open, self.export, self.make_map, self.panes):
            part.setEnabled(front is not None)
        self.number.blockSignals(True)
        self.number.setRange(1, front.count if front else 1)
        self.number.blockSignals(False)
        self.views.clear()
        self.views.addItems([view.title for view in views_of(front)] if front else [])
        self.shortlist.show_front(front)
        self.figures.clear()
        self._list_fronts()
        self._list_branches()
        self._draw_front()
        self._mark_design()

    def _forget(self, id: str) -> None:
        if self._layer is not None and id == self._layer.id():
            self._hold(None, None)
            # The project is in the midst of removing layers, perhaps all of them.
            self._soon.start()

    def _recover(self) -> None:
        """Turn to another front, if the dock is open without one."""
        if self.front is None and remembered(self._project) is None:
            remove_design(self._project)
            if self.isVisible():  # Also behind another dock's tab.
                self._turn_to()

    def _say(self, text: str, alert: bool = False) -> None:
        self.note.say(text, alert)
        self.note.setVisible(bool(text))

    def _draw_front(self) -> None:
        self.plot.show_front(
            self.front, views_of(self.front)[self.views.currentIndex()] if self.front else None
        )
        self.plot.mark(self.number.value())

    def _list_branches(self) -> None:
        current = self.branches.currentIndex()
        self.branches.clear()
        if self._design is not None:
            legs = self._design.alignment.legs
            for run in runs(self._design.alignment):
                self.branches.addItem(
                    tr("From {start} to {end}.", start=legs[run[0]].start, end=legs[run[-1]].end), run
                )
        self.branches.setCurrentIndex(current if 0 <= current < self.branches.count() else 0)
        self.panes.offer_choices()
        self._draw_profile()

    def _draw_profile(self) -> None:
        self.panes.plots.setTabVisible(1, self._design is not None)
        self.profile.show_profile(
            profile_of(self._design, self.branches.currentData()) if self._design else None
        )
        self.cursor_mark.put(None)

    def _mark_design(self) -> None:
        layer = self._layer
        node = None if layer is None else self._project.layerTreeRoot().findLayer(layer.id())
        self.pick.setChecked(node is not None and node.isVisible())
        if layer is not None and self.pick.isChecked():
            self.ring.put(chart_point(layer, self.number.value()), layer.crs())
        else:
            self.ring.put(None)

    def _toggle_chart(self) -> None:
        is_shown = self.pick.isChecked()
        show_chart(self._project, present(self._layer), is_shown)
        if is_shown:
            self._canvas.setMapTool(self.tool)
        elif self._canvas.mapTool() is self.tool:
            self._iface.actionPan().trigger()
        self.zoom_to_design()

    def _make_map(self) -> None:
        front, number = present(self.front), self.number.value()
        try:
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                layers = self._layers_of(front, number)
                layout = make_map(
                    self._project,
                    front,
                    number,
                    layers,
                    self.profile.profile,
                    design_folder(self._layer, number),
                )
        except (InputError, OSError) as error:
            self._say(str(error), alert=True)
        else:
            self._iface.openLayoutDesigner(layout)

    def _mark_sample(self, sample: int) -> None:
        profile = self.profile.profile
        point = None if profile is None or sample < 0 else QgsPointXY(*profile.points[sample])
        self.cursor_mark.put(point, self.front.crs if self.front else None)

    def _follow_mouse(self, point: QgsPointXY) -> None:
        if self.profile.profile is not None and self.front is not None and self.isVisible():
            self.profile.point_at(
                nearest_sample(self._canvas, point, self.profile.profile.points, self.front.crs)
            )

    def _follow_selection(self) -> None:
        if self._layer is not None and self._layer.selectedFeatureCount():
            self.choose(int(next(self._layer.getSelectedFeatures())["design"]))

    def _ask_where(self) -> None:
        try:
            package = ask_for_package(self, present(self._layer), self.number.value())
        except InputError as error:
            self._say(str(error), alert=True)
        else:
            if package is not None:
                self.export_to(package)
