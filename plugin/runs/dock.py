"""The dock that lists a study's runs, and sets two side by side."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QDateTime, QLocale, QSize, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QTextBrowser,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...engine.errors import present
from ...engine.messages import tr
from ...reports.markup import amount
from ..desktop.widgets import Note, button, directed, follow_language, row
from .lines import ComparedLines
from .outcome import Outcome, read_outcome
from .record import KeptRun
from .side_by_side import comparison, in_order

_WIDTH = 290  # px
_ROWS = 5  # of the list, before it scrolls


class _Content(QWidget):
    def sizeHint(self) -> QSize:
        return QSize(_WIDTH, 400)


class RunsDock(QgsDockWidget):
    """`asked` gives the name of one of the `buttons` and the chosen run, and `renamed` a run and a name."""

    asked = pyqtSignal(str, object)
    renamed = pyqtSignal(object, str)

    def __init__(self, iface: Any, find_runs: Callable[[], list[KeptRun]]) -> None:
        super().__init__(tr("Runs"), iface.mainWindow())
        self.setObjectName("qanatRuns")
        self._find_runs, self.lines = find_runs, ComparedLines(iface.mapCanvas())
        self.runs: list[KeptRun] = []
        self._outcomes: dict[tuple[Path, float], Outcome] = {}
        self.list, self.other, self.table = QTreeWidget(), QComboBox(), QTextBrowser()
        self.empty = Note(tr("Each run of the study editor is kept here, with its inputs."))
        self.buttons = {
            "show": self._button("show", tr("Show"), tr("Open its results on the map and in the explorer.")),
            "report": self._button("report", tr("Report"), tr("Open the report")),
            "folder": self._button("folder", tr("Folder"), tr("Open its folder.")),
            "rename": button(tr("Rename"), lambda: self.list.editItem(self.list.currentItem(), 0)),
            "restore": self._button("restore", tr("Restore…"), tr("Make the study what it was at this run.")),
            "delete": self._button(
                "delete", tr("Delete…"), tr("Delete its layers and the files that it wrote.")
            ),
        }
        self._lay_out()
        self.list.currentItemChanged.connect(self._choose)
        self.list.itemDoubleClicked.connect(self.buttons["show"].click)
        self.list.itemChanged.connect(lambda item: self.renamed.emit(self._run_of(item), item.text(0)))
        self.other.activated.connect(self._compare)
        self.other.activated.connect(self.lines.bring_into_view)
        self.soon = QTimer(self)
        self.soon.setSingleShot(True)
        self.soon.timeout.connect(self.refresh)
        self.visibilityChanged.connect(self._turn)
        self._is_seen = False
        self._links = [
            (QgsProject.instance().layerTreeRoot().layerOrderChanged, self._refresh_soon),
            (QgsProject.instance().homePathChanged, self._refresh_soon),
            (iface.mapCanvas().destinationCrsChanged, self._refresh_soon),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    @property
    def chosen(self) -> KeptRun | None:
        item = self.list.currentItem()
        return None if item is None else self._run_of(item)

    def refresh(self, folder: Path | None = None) -> None:
        """The run in `folder` becomes the chosen one."""
        self.soon.stop()
        folder = folder or (self.chosen.folder if self.chosen else None)
        self.list.blockSignals(True)
        self.list.clear()
        self.runs = self._find_runs()
        for run in self.runs:
            cost = self._outcome(run).figures.get("lifecycle_cost")
            item = QTreeWidgetItem(
                self.list, [run.name, run.folder.name, in_order(amount(cost)) if cost else ""]
            )
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            item.setTextAlignment(2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            time = QDateTime.fromSecsSinceEpoch(int(run.finished))
            item.setToolTip(0, QLocale().toString(time, QLocale.FormatType.ShortFormat))
            item.setToolTip(1, str(run.folder))
            if run.folder == folder or run is self.runs[0]:
                self.list.setCurrentItem(item)
        self.list.blockSignals(False)
        rows = max(self.list.sizeHintForRow(0), 0) * min(len(self.runs), _ROWS)
        self.list.setFixedHeight(self.list.header().sizeHint().height() + rows + 8)
        self.empty.setVisible(not self.runs)
        self._choose()

    def forget(self) -> None:
        """The project has closed."""
        self.other.clear()
        self._outcomes.clear()
        self.lines.draw([])
        self._refresh_soon()

    def release(self) -> None:
        for signal, slot in (*self._links, (self.visibilityChanged, self._turn)):
            signal.disconnect(slot)
        self.soon.stop()
        self.lines.draw([])

    def _button(self, name: str, text: str, tip: str) -> QPushButton:
        made = button(text, lambda: self.asked.emit(name, present(self.chosen)))
        made.setToolTip(tip)
        return made

    def _lay_out(self) -> None:
        self.list.setRootIsDecorated(False)
        self.list.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        self.list.setHeaderLabels([tr("Name"), tr("Folder"), tr("Cost")])
        self.list.headerItem().setToolTip(2, tr("Life-cycle cost"))
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.other.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.table.setMinimumHeight(60)
        content, grid = _Content(), QGridLayout()
        for index, each in enumerate(self.buttons.values()):
            grid.addWidget(each, *divmod(index, 3))
        against = row(QLabel(tr("Compare with")), self.other)
        against.setStretch(1, 1)
        layout = QVBoxLayout(content)
        layout.setContentsMargins(4, 2, 4, 2)
        layout.setSpacing(3)
        layout.addWidget(self.empty)
        layout.addWidget(self.list)
        layout.addLayout(grid)
        layout.addLayout(against)
        layout.addWidget(self.table, 1)
        follow_language(content)
        self.setWidget(content)

    def _run_of(self, item: QTreeWidgetItem) -> KeptRun:
        return self.runs[self.list.indexOfTopLevelItem(item)]

    def _outcome(self, run: KeptRun) -> Outcome:
        if (key := (run.folder, run.finished)) not in self._outcomes:
            self._outcomes[key] = read_outcome(run)
        return self._outcomes[key]

    def _turn(self, is_seen: bool) -> None:
        """A dock behind another's tab counts as visible to Qt, but not to this signal."""
        self._is_seen = is_seen
        self.lines.draw([])
        self._refresh_soon()

    def _refresh_soon(self) -> None:
        if self._is_seen:
            self.soon.start()

    def _choose(self) -> None:
        chosen, against = self.chosen, self.other.currentData()
        for each in self.buttons.values():
            each.setEnabled(chosen is not None)
        self.buttons["report"].setEnabled(chosen is not None and bool(chosen.source("REPORT")))
        self.other.clear()
        self.other.addItem(directed(tr("No other run")), "")
        for run in (each for each in self.runs if each is not chosen):
            self.other.addItem(run.name, str(run.folder))
        self.other.setCurrentIndex(max(self.other.findData(against), 0))
        self.other.setEnabled(self.other.count() > 1)
        self._compare()

    def _compare(self) -> None:
        runs = [run for run in self.runs if str(run.folder) == self.other.currentData()]
        runs += [self.chosen] if self.chosen else []
        outcomes, place = list(map(self._outcome, runs)), self.table.verticalScrollBar().value()
        self.table.setHtml(comparison(runs, outcomes) if runs else "")
        self.table.verticalScrollBar().setValue(place)
        self.lines.draw(outcomes if len(runs) == 2 and self._is_seen else [])
