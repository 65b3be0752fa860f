"""The few designs of a front that are worth a look, and the best of each route."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...engine.messages import tr
from ...engine.palette import route_colour
from ...layers.charts.stored_front import StoredFront
from ...reports.markup import amount
from ...reports.markup import number as formatted
from ..desktop.widgets import directed
from .figures import figure_titles, figures_of

_BUDGETS = (10, 25)  # % above the cheapest network
_NUMBER = Qt.ItemDataRole.UserRole


def best_of_routes(front: StoredFront) -> dict[int, int]:
    """By route, the number of its design of least life-cycle cost."""
    routes = front.columns["route"]
    return {
        route: _least(front, "lifecycle_cost", [at + 1 for at, each in enumerate(routes) if each == route])
        for route in sorted(set(routes))
    }


def _least(front: StoredFront, field: str, numbers: list[int]) -> int:
    """One that surge leaves unsafe comes last."""
    values, protection = front.columns[field], front.columns.get("protection", [None] * front.count)
    return min(
        numbers,
        key=lambda each: (protection[each - 1] == "unsafe", values[each - 1], each != front.recommended),
    )


def shortlist(front: StoredFront) -> dict[int, list[str]]:
    """The reasons to look at each design, by its number. The recommended one is first."""
    columns, everyone = front.columns, list(range(1, front.count + 1))
    cheapest = _least(front, "capital_cost", everyone)
    ends = {"lifecycle_cost": tr("Least life cost"), "land_cost": tr("Least land cost")}
    picks = [
        (front.recommended, tr("★ Recommended")),
        *((number, ends[field]) for field, number in front.ends.items()),
        (cheapest, tr("Least capital cost")),
    ]
    if "route" in columns:
        for route, number in best_of_routes(front).items():
            picks.append((number, tr("Best of route {number}", number=route)))
    else:
        # Every design of a network is on its front, so the dearest within a budget is the best.
        costs = dict(zip(everyone, columns[front.x.field]))
        if (first := min(everyone, key=costs.__getitem__)) != cheapest:
            picks.insert(1, (first, ends["lifecycle_cost"]))
        for percent in _BUDGETS:
            within = [each for each in everyone if costs[each] <= (1 + percent / 100) * costs[first]]
            if (best := max(within, key=costs.__getitem__)) not in dict(picks):
                picks.append((best, tr("Best for {percent}% more", percent=percent)))
        picks.append((max(everyone, key=costs.__getitem__), tr("Best at any cost")))
    reasons: dict[int, list[str]] = {}
    for number, reason in picks:
        reasons.setdefault(number, []).append(reason)
    return reasons


class Shortlist(QTreeWidget):
    chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setRootIsDecorated(False)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(20)
        self.setHeaderLabels([""])
        self.setIconSize(QSize(8, 8))
        self.rows: dict[int, QTreeWidgetItem] = {}
        self.itemSelectionChanged.connect(self._follow)

    def show_front(self, front: StoredFront | None) -> None:
        self.blockSignals(True)
        self.clear()
        self.blockSignals(False)
        self.rows = {}
        if front is None:
            return
        titles, heads = figure_titles(front), _heads(front)
        self.setColumnCount(1 + len(heads))
        self.setHeaderLabels([tr("Design"), *heads.values()])
        for column, name in enumerate(heads, start=1):
            self.headerItem().setToolTip(column, titles[name][0])
        for number, reasons in shortlist(front).items():
            figures = figures_of(front, number)
            item = self.rows[number] = QTreeWidgetItem(self, [directed(reasons[0])])
            item.setData(0, _NUMBER, number)
            item.setToolTip(0, "\n".join([tr("Design {number}", number=number), *reasons]))
            if "route" in figures:
                item.setData(1, Qt.ItemDataRole.DecorationRole, QColor(route_colour(figures["route"])))
            for column, name in enumerate(heads, start=1):
                if (value := figures[name]) is not None:
                    text = amount(value) if name.endswith("cost") else formatted(value, titles[name][1])
                    item.setText(column, f"\u200e{text}")
                    item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def mark(self, number: int) -> None:
        self.blockSignals(True)
        self.setCurrentItem(self.rows.get(number))
        self.blockSignals(False)

    def _follow(self) -> None:
        for item in self.selectedItems():
            self.chosen.emit(item.data(0, _NUMBER))


def _heads(front: StoredFront) -> dict[str, str]:
    """The figures that are listed, each under a short title."""
    if "route" not in front.columns:
        cost = tr("Cost") if front.x.field == "capital_cost" else tr("Life cost")
        return {front.x.field: cost, front.y.field: front.y.title}
    heads = {"route": tr("Route"), "lifecycle_cost": tr("Life cost"), "length_km": tr("km")}
    return {**heads, "land_cost": tr("Land")} if any(front.columns.get("land_cost", ())) else heads
