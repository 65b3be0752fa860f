"""A design's figures, each beside its difference from the recommended design's."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...engine.hydraulics.design import Design
from ...engine.hydraulics.stored import StoredMain
from ...engine.messages import tr
from ...engine.surge.schedule import estimate_text
from ...engine.surge.wording import shortfall_text
from ...layers.charts.stored_front import StoredFront
from ...reports.markup import number as formatted
from ..desktop.widgets import directed


def figure_titles(front: StoredFront) -> dict[str, tuple[str, int]]:
    """The title and the decimals of each column that the front has."""
    currency = front.designs.basis.currency if isinstance(front.designs, StoredMain) else ""
    unit = f" ({currency})" if currency else ""
    titles = {
        "route": (tr("Route"), 0),
        "length_km": (tr("Length (km)"), 1),
        "lifecycle_cost": (tr("Life-cycle cost") + unit, 0),
        "capital_cost": (tr("Capital cost") + unit, 0),
        "pipe_cost": (tr("Pipe cost") + unit, 0),
        "land_cost": (tr("Land cost"), 0),
        "energy_kwh_yr": (tr("Energy (kWh a year)"), 0),
        "energy_cost": (tr("Present value of energy"), 0),
        "resilience": (tr("Network resilience"), 3),
        "todini": (tr("Todini's index"), 3),
        "headloss_m": (tr("Head loss (m)"), 1),
        "min_pressure_m": (tr("Least pressure (m)"), 1),
        "max_velocity_ms": (tr("Greatest velocity (m/s)"), 2),
        "stations": (tr("Pump stations"), 0),
        "tanks": (tr("Break-pressure tanks"), 0),
    }
    known = figures_of(front, 1)
    return {name: title for name, title in titles.items() if name in known}


def figures_of(front: StoredFront, number: int) -> dict[str, Any]:
    """The front's columns, and for a main the length of its route."""
    figures = front.figures(number)
    if isinstance(front.designs, StoredMain):
        figures["length_km"] = front.designs.alignments[figures["route"]].length / 1000
    elif front.x.field == "capital_cost":  # A network without pumps has no other cost.
        for name in ("energy_kwh_yr", "energy_cost", "lifecycle_cost"):
            figures.pop(name, None)
    return figures


class FigureList(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setRootIsDecorated(False)
        self.setHeaderLabels(["", tr("Value"), directed(tr("Against ★"))])
        self.headerItem().setToolTip(2, tr("The difference from the recommended design."))
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def show_design(self, front: StoredFront, number: int) -> None:
        own, best = figures_of(front, number), figures_of(front, front.recommended)
        self.clear()
        for name, (title, decimals) in figure_titles(front).items():
            value, other = own[name], best[name]
            if value is None:
                continue
            is_compared = other and value != other and name not in ("route", "stations", "tanks")
            change = f"\u200e{(value - other) / abs(other):+,.1%}" if is_compared else ""
            item = QTreeWidgetItem(self, [title, formatted(value, decimals), change])
            item.setToolTip(0, title)
            for column in (1, 2):
                item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)


def doubts(design: Design, charted: float) -> str:
    """What the figures hide: that the `charted` capital was an estimate, and the worst of the surge."""
    worst = max(design.surge.shortfalls if design.surge else (), key=lambda each: each.excess, default=None)
    return (
        f"{estimate_text(design, charted)} {shortfall_text(worst, design.alignment) if worst else ''}".strip()
    )
