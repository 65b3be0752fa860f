"""The points, the weights and the tools, above the route that follows them."""

from __future__ import annotations

from contextlib import suppress
from copy import deepcopy
from functools import partial

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QPushButton, QRadioButton, QSizePolicy, QTabWidget, QToolButton, QVBoxLayout

from ...engine.messages import tr
from ...engine.routing.options import Layout
from ..desktop.widgets import Note, directed, icon, row
from ..editor.page import Page
from .areas import add_area, area_row, remove_last_area
from .live_route import LiveRoute
from .map_tool import Mode, SteeringTool
from .point_layer import points_crs
from .points import Point
from .points_page import PointsPage
from .weight_sliders import WeightSliders


class SteeringPanel(Page):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas, self.tabs, self.hint = canvas, QTabWidget(), Note()
        self.points, self.weights, self.route = PointsPage(), WeightSliders(), LiveRoute(canvas)
        self.tool = SteeringTool(canvas, self._point_at)
        self.modes = {mode: QToolButton() for mode in Mode}
        self.unavoid = QToolButton()
        self.layouts = QRadioButton(tr("Chain")), QRadioButton(tr("Tree"))
        self.design = QPushButton(icon("mActionStart"), directed(tr("Design it")))
        self.editing = QPushButton(icon("editor"), directed(tr("Study editor")))
        self._lay_out()
        for page in (self.points, self.weights):
            page.told.connect(self.told)
            page.changed.connect(self.changed)
        self.points.changed.connect(self.follow)
        self.weights.changed.connect(lambda: self.route.follow(self.draft, self.points.points.counted, True))
        self.told.connect(self.hint.say)
        self.tool.dragged.connect(self._drag)
        self.tool.dropped.connect(self._drop)
        self.tool.clicked.connect(self._add)
        self.tool.outlined.connect(self._avoid)
        self.tool.deactivated.connect(self._show_mode)
        self.points.layer.activated.connect(
            lambda: self.use(Mode.TOWN if self.points.layer.currentLayer() is None else Mode.MOVE)
        )
        self.unavoid.clicked.connect(self._unavoid)

    def refresh(self) -> None:
        for page in (self.points, self.weights):
            page.draft = self.draft
            page.refresh()
        self.layouts[int(self.draft.settings.get("LAYOUT") or 0)].setChecked(True)
        self.follow()

    def follow(self) -> None:
        self.unavoid.setEnabled(area_row(self.draft) is not None)
        self._show_mode(self._canvas.mapTool() is self.tool)
        self.route.follow(self.draft, self.points.points.counted)
        if self.points.fault:
            self.route.remark.say(self.points.fault, alert=True)

    def use(self, mode: Mode) -> None:
        self.tool.give_up()
        self.tool.mode = mode
        self._canvas.setMapTool(self.tool)
        self._show_mode(True)

    def _lay_out(self) -> None:
        self.tabs.addTab(self.points, tr("Points"))
        self.tabs.addTab(self.weights, tr("Weights"))
        for mode, each in self.modes.items():
            each.setText(mode.texts[0])
            each.setToolTip(mode.texts[1])
            each.setCheckable(True)
            each.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            each.clicked.connect(lambda _, mode=mode: self.use(mode))
        self.unavoid.setIcon(icon("mActionDeletePart"))
        self.unavoid.setToolTip(tr("Remove the last area to avoid"))
        for position, each in enumerate(self.layouts):
            each.clicked.connect(lambda _, position=position: self._lay(position))
        tools, layout = row(*self.modes.values(), self.unavoid), QVBoxLayout(self)
        tools.setSpacing(2)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        layout.addLayout(tools)
        layout.addWidget(self.hint)
        layout.addWidget(self.tabs, 1)
        layout.addLayout(row(*self.layouts, None))
        layout.addWidget(self.route)
        layout.addLayout(row(self.design, self.editing))

    def _show_mode(self, is_in_use: bool = False) -> None:
        for mode, each in self.modes.items():
            each.setChecked(is_in_use and mode is self.tool.mode)
        self.hint.say(self.tool.mode.texts[1] if is_in_use else "")

    def _lay(self, position: int) -> None:
        self.draft.settings["LAYOUT"] = position
        self.changed.emit()
        self.follow()

    def _to_map(self) -> QgsCoordinateTransform:
        shown = self._canvas.mapSettings().destinationCrs()
        return QgsCoordinateTransform(points_crs(self.draft), shown, QgsProject.instance())

    def _from_map(self, place: QgsPointXY | None) -> tuple[float, float] | None:
        """None off the earth."""
        shown = self._canvas.mapSettings().destinationCrs()
        with suppress(QgsCsException):
            if place is not None:
                own = QgsCoordinateTransform(shown, points_crs(self.draft), QgsProject.instance()).transform(
                    place
                )
                return own.x(), own.y()
        return None

    def _point_at(self, place: QgsPointXY, reach: float) -> Point | None:
        """On a chain's line it is a new waypoint, which does not count until it is dropped."""
        to_map, points, gaps = self._to_map(), self.points.points, {}
        for point in points.counted:
            with suppress(QgsCsException):
                gaps[point] = to_map.transform(QgsPointXY(point.x, point.y)).distance(place)
        if gaps and min(gaps.values()) < reach:
            return min(gaps, key=gaps.__getitem__)
        is_chain = self.route.answer is not None and self.route.answer.layout is Layout.CHAIN
        if is_chain and self.tool.mode is Mode.MOVE and self.route.is_near(place, reach / 2):
            return Point(points.free_name(tr("Waypoint")), 0, 0)
        return None

    def _drag(self, point: Point, place: QgsPointXY) -> None:
        if (own := self._from_map(place)) is not None:
            points, point = deepcopy((self.points.points, point))
            points.move(point, *own)
            self.route.follow(self.draft, points.counted, is_passing=True)

    def _drop(self, point: Point, place: QgsPointXY | None) -> None:
        own = self._from_map(place)
        if own is None or not self.points.change(partial(self.points.points.move, point, *own)):
            self.route.follow(self.draft, self.points.points.counted)
        if point in self.points.table.rows:
            self.points.table.go_to(point)

    def _add(self, place: QgsPointXY) -> None:
        if (own := self._from_map(place)) is not None:
            self.tabs.setCurrentWidget(self.points)
            self.points.add(*own, is_town=self.tool.mode is Mode.TOWN)

    def _avoid(self, shape: QgsGeometry) -> None:
        with self.telling():
            add_area(self.draft, shape, self._canvas.mapSettings().destinationCrs())
            self.changed.emit()
            self.follow()

    def _unavoid(self) -> None:
        with self.telling():
            remove_last_area(self.draft)
            self.changed.emit()
            self.follow()
