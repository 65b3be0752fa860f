"""How the explorer's parts share a narrow dock."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QComboBox, QSplitter, QTabWidget, QToolButton, QWidget

from ...engine.messages import tr
from ..desktop.widgets import icon
from .figures import FigureList
from .front_plot import FrontPlot
from .profile_plot import ProfilePlot
from .shortlist import Shortlist


class Panes(QSplitter):
    """The lists above the plots, or beside them where the dock is wide."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.shortlist, self.figures, self.plot, self.profile = (
            Shortlist(),
            FigureList(),
            FrontPlot(),
            ProfilePlot(),
        )
        self.lists, self.plots = QTabWidget(), QTabWidget()
        self.views, self.branches = narrow_combo(16, self.plots), narrow_combo(16, self.plots)
        self.lists.addTab(self.shortlist, tr("Worth a look"))
        self.lists.addTab(self.figures, tr("Figures"))
        self.plots.addTab(self.plot, tr("Chart"))
        self.plots.addTab(self.profile, tr("Profile"))
        for tabs, share in ((self.lists, 2), (self.plots, 3)):
            tabs.setDocumentMode(True)
            self.addWidget(tabs)
            self.setStretchFactor(self.count() - 1, share)
        self.setSizes([200, 250])
        self.plots.currentChanged.connect(self.offer_choices)

    def offer_choices(self) -> None:
        """Beside the tabs: the chart's other axes, or the profile's other branches."""
        own = self.views if self.plots.currentWidget() is self.plot else self.branches
        self.plots.setCornerWidget(own)
        for combo in (self.views, self.branches):
            combo.setVisible(combo is own and combo.count() > 1)

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_wide = self.width() > max(1.5 * self.height(), 600)
        self.setOrientation(Qt.Orientation.Horizontal if is_wide else Qt.Orientation.Vertical)
        super().resizeEvent(event)


def narrow_combo(letters: int, parent: QWidget | None = None) -> QComboBox:
    """Its texts do not widen the dock."""
    combo = QComboBox(parent)
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(letters)
    combo.currentTextChanged.connect(combo.setToolTip)
    return combo


def tool(picture: str, tip: str, action: Callable[[], object]) -> QToolButton:
    made = QToolButton()
    made.setIcon(icon(picture))
    made.setToolTip(tip)
    made.setAccessibleName(tip)
    made.setAutoRaise(True)
    made.clicked.connect(lambda: action())
    return made
