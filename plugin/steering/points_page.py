"""The study's points, and every change to them, from the table or from the map."""

from __future__ import annotations

from collections.abc import Callable
from copy import deepcopy
from functools import partial

from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QVBoxLayout

from ...engine.errors import InputError
from ...engine.messages import tr
from ...layers.qgis_compat import layer_filters
from ..desktop.widgets import button, row
from ..editor.draft import usable_layer
from ..editor.page import Page
from ..editor.settings_form import SettingsForm
from .point_layer import choose_points, read_points, write_points
from .point_table import PointTable
from .points import Point, Points


class PointsPage(Page):
    def __init__(self) -> None:
        super().__init__()
        self.points, self.table, self.layer = Points(), PointTable(), QgsMapLayerComboBox()
        self.fault = ""
        """Why the layer cannot be read."""
        self._earlier: list[Points] = []
        self.per_head = SettingsForm()
        self.per_head.add("DEMAND_PER_HEAD", tr("Not used"))
        self.per_head.form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        self.layer.setFilters(layer_filters("PointLayer"))
        self.layer.setAllowEmptyLayer(True, tr("New points"))
        self.layer.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.layer.setToolTip(tr("Any layer of points. Your changes go into a copy of it."))
        self.up, self.down = (
            button("", partial(self._shift, -1), "mActionArrowUp"),
            button("", partial(self._shift, 1), "mActionArrowDown"),
        )
        self.delete, self.undo = (
            button("", self._delete, "symbologyRemove"),
            button("", self._undo, "mActionUndo"),
        )
        tips = (
            tr("Earlier in the chain"),
            tr("Later in the chain"),
            tr("Remove"),
            tr("Undo the last change to the points"),
        )
        for each, tip in zip((self.up, self.down, self.delete, self.undo), tips):
            each.setToolTip(tip)
            each.setFixedWidth(each.sizeHint().height() + 2)
        top, layout = row(self.layer, self.up, self.down, self.delete, self.undo), QVBoxLayout(self)
        top.setStretch(0, 1)
        top.setSpacing(2)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.addLayout(top)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.per_head)
        self.layer.activated.connect(self._choose_layer)
        self.table.edited.connect(partial(self.change, in_order=False))
        self.per_head.edited.connect(self._set)

    def refresh(self) -> None:
        try:
            points, self.fault = read_points(self.draft), ""
        except InputError as error:
            points, self.fault = Points(), str(error)
        if self.fault or repr(points) != repr(self.points):
            self.points, self._earlier = points, []
            self.table.fill(points)
        self._show()

    def change(self, action: Callable[[], object], in_order: bool = True) -> bool:
        """Whether it was done and saved. If not, the points are as they were."""
        before, points = deepcopy(self.points), self.points
        lists = list(points.counted), list(points.left_out)
        try:
            if self.fault:
                raise InputError(self.fault)
            action()
            write_points(self.draft, points)
        except InputError as error:
            points.counted, points.left_out = lists
            for point, old in zip((*lists[0], *lists[1]), (*before.counted, *before.left_out)):
                vars(point).update(vars(old))
            self.table.fill(points, in_order)
            self.told.emit(str(error), True)
            return False
        self._earlier.append(before)
        self.table.fill(points, in_order)
        self._show()
        self.changed.emit()
        return True

    def add(self, x: float, y: float, is_town: bool) -> None:
        """A town is named at once."""
        stem = tr("Source") if not self.points.counted else tr("Town") if is_town else tr("Waypoint")
        point = Point(self.points.free_name(stem), x, y)
        if self.change(partial(self.points.count, point, is_town)):
            self.table.go_to(point, to_rename=is_town)

    def _show(self) -> None:
        self.layer.setLayer(usable_layer(self.draft.settings.get("TERMINALS")))
        if not self.per_head.fields["DEMAND_PER_HEAD"].hasFocus():
            self.per_head.fill(self.draft.settings)
        self.per_head.setVisible(any(each.population for each in self.points.counted))
        self.undo.setEnabled(bool(self._earlier))

    def _set(self, name: str, value: object) -> None:
        self.draft.settings[name] = value
        self.changed.emit()

    def _choose_layer(self) -> None:
        choose_points(self.draft, self.layer.currentLayer())
        self.refresh()
        self.changed.emit()

    def _shift(self, by: int) -> None:
        for point in self.table.chosen[:1]:
            self.change(partial(self.points.shift, point, by))
            self.table.go_to(point)

    def _delete(self) -> None:
        if chosen := self.table.chosen:
            self.change(partial(self.points.remove, *chosen))

    def _undo(self) -> None:
        if self.change(partial(vars(self.points).update, vars(self._earlier[-1]))):
            del self._earlier[-2:]
            self._show()
